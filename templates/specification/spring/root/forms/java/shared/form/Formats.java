public final class Formats {

    public static final String WEB_ADDRESS = "https?://[^\\s/]+\\S*";
    public static final String PHONE = "\\+?[0-9(][0-9 ().-]{4,30}";
    public static final String COLOR = "#[0-9a-fA-F]{6}";

    private Formats() {
    }
}
