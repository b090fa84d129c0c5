public record Choice(String value, String label) {

    public static final List<Choice> YES_OR_NO = List.of(new Choice("true", "Yes"), new Choice("false", "No"));

    public static List<Choice> of(Labelled[] values) {
        return Arrays.stream(values).map(value -> new Choice(value.name(), value.label())).toList();
    }
}
