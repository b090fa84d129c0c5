/** An object embedded in a record. */
public interface Part extends Serializable {

    List<Object> parts();

    static <P extends Part> P orNull(P part) {
        return isBlank(part) ? null : part;
    }

    static <P extends Part> List<P> filled(List<P> parts) {
        return Stream.ofNullable(parts).flatMap(List::stream).filter(part -> !isBlank(part)).collect(Collectors.toCollection(ArrayList::new));
    }

    private static boolean isBlank(Object value) {
        return Cell.valuesIn(value).allMatch(each -> each instanceof Part part ? isBlank(part.parts()) : Boolean.FALSE.equals(each));
    }
}
