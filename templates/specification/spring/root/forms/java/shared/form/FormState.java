/** A form's values and faults, as templates ask for them. */
public class FormState {

    private final BindingResult result;
    private final Records records;

    FormState(BindingResult result, Records records) {
        this.result = result;
        this.records = records;
    }

    public String value(String name) {
        return String.join(",", values(name));
    }

    public boolean holds(String name, String value) {
        return values(name).contains(value);
    }

    /** The path of each row of a list, and of one more. */
    public List<String> rows(String name) {
        int count = result.getRawFieldValue(name) instanceof Collection<?> rows ? rows.size() : 0;
        return IntStream.rangeClosed(0, count).mapToObj(index -> name + "[" + index + "]").toList();
    }

    public List<Choice> choices(String entity) {
        return records.choices(entity);
    }

    /** Adds a value that is not among the first choices, so that saving does not lose it. */
    public List<Choice> withPresent(String name, List<Choice> choices) {
        Stream<Choice> missing = values(name).stream()
                .filter(value -> choices.stream().noneMatch(choice -> choice.value().equals(value)))
                .map(value -> new Choice(value, value));
        return Stream.concat(missing, choices.stream()).toList();
    }

    public List<String> errors(String name) {
        return result.getFieldErrors(name).stream()
                .map(error -> error.isBindingFailure() ? "is not valid" : error.getDefaultMessage())
                .toList();
    }

    public List<String> generalErrors() {
        return result.getGlobalErrors().stream().map(ObjectError::getDefaultMessage).toList();
    }

    private List<String> values(String name) {
        FieldError error = result.getFieldError(name);
        Object value = error != null && error.isBindingFailure() ? error.getRejectedValue() : result.getRawFieldValue(name);
        return Cell.valuesIn(value).map(FormState::textOf).toList();
    }

    private static String textOf(Object value) {
        return value instanceof Instant moment
                ? LocalDateTime.ofInstant(moment, ZoneId.systemDefault()).truncatedTo(ChronoUnit.MINUTES).toString()
                : value.toString();
    }
}
