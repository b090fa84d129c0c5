/** One value, ready to be shown. */
public record Cell(String text, String tone, List<String> images, List<String> files) {

    private static final DateTimeFormatter MOMENT =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());

    public static Cell of(Object value) {
        return new Cell(textOf(value), value instanceof Labelled option ? option.tone() : null, List.of(), List.of());
    }

    public static Cell image(Object names) {
        return new Cell("", null, valuesIn(names).map(Object::toString).toList(), List.of());
    }

    public static Cell file(Object names) {
        return new Cell("", null, List.of(), valuesIn(names).map(Object::toString).toList());
    }

    /** None for null, the items of a collection, or else the value itself. */
    public static Stream<Object> valuesIn(Object value) {
        return value instanceof Collection<?> many
                ? many.stream().filter(Objects::nonNull).map(Object.class::cast)
                : Stream.ofNullable(value);
    }

    private static String textOf(Object value) {
        if (value instanceof Collection<?>) {
            return valuesIn(value).map(Cell::textOf).collect(Collectors.joining("; "));
        }
        if (value instanceof Part part) {
            return valuesIn(part.parts()).map(Cell::textOf).collect(Collectors.joining(", "));
        }
        if (value instanceof Labelled option) {
            return option.label();
        }
        if (value instanceof Boolean yes) {
            return yes ? "Yes" : "No";
        }
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        return value instanceof Instant moment ? MOMENT.format(moment) : Objects.toString(value, "");
    }
}
