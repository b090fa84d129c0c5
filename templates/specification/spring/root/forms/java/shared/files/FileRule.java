public record FileRule(String field, boolean required, boolean isImage, Integer width, Integer height) {

    public static FileRule file(String field, boolean required) {
        return new FileRule(field, required, false, null, null);
    }

    public static FileRule image(String field, boolean required, Integer width, Integer height) {
        return new FileRule(field, required, true, width, height);
    }
}
