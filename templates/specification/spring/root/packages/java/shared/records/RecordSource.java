/** What an entity offers to other modules, which know it only by its slug. */
public interface RecordSource {

    int MOST_CHOICES = 500;

    String entity();

    List<Choice> choices();

    Optional<String> title(UUID id);

    /** Called before any record is deleted, to refuse that or to follow it. */
    default void beforeDelete(String target, UUID id, Records records) {
    }
}
