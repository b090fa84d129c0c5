public interface Form {

    /** Takes out the embedded objects that were left blank, before they are validated. */
    default void dropBlankParts() {
    }
}
