public enum Change {
    CREATED,
    UPDATED,
    DELETED
}
