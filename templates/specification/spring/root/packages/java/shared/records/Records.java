@Component
public class Records {

    private final Map<String, RecordSource> sources;

    Records(ObjectProvider<RecordSource> sources) {
        this.sources = sources.stream().collect(Collectors.toMap(RecordSource::entity, source -> source));
    }

    public List<Choice> choices(String entity) {
        return source(entity).choices();
    }

    /** The titles of one ID, or of a list of them. */
    public Cell cell(String entity, Object ids) {
        return Cell.of(idsIn(ids).map(id -> source(entity).title(id).orElse("(deleted)")).toList());
    }

    public void require(String field, String entity, Object ids) {
        if (idsIn(ids).anyMatch(id -> source(entity).title(id).isEmpty())) {
            throw new RuleViolation(field, "no longer exists");
        }
    }

    public void beforeDelete(String entity, UUID id) {
        sources.values().forEach(source -> source.beforeDelete(entity, id, this));
    }

    private RecordSource source(String entity) {
        RecordSource source = sources.get(entity);
        if (source == null) {
            throw new NotImplementedException("the module of " + entity);
        }
        return source;
    }

    private static Stream<UUID> idsIn(Object ids) {
        return Cell.valuesIn(ids).map(UUID.class::cast);
    }
}
