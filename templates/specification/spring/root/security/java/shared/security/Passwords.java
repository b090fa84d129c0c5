public final class Passwords {

    public static final PasswordEncoder ENCODER = new BCryptPasswordEncoder();

    private static final int MOST_BYTES = 72;

    private Passwords() {
    }

    /** The hash of what was typed, or the stored one if nothing was. */
    public static String replace(String field, String stored, String typed, boolean required) {
        if (typed == null) {
            if (stored == null && required) {
                throw new RuleViolation(field, "must not be blank");
            }
            return stored;
        }
        if (typed.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            throw new RuleViolation(field, "is too long");
        }
        return ENCODER.encode(typed);
    }
}
