/** Stands where the requirements do not say enough to derive the logic. None may remain at release. */
public class NotImplementedException extends RuntimeException {

    public NotImplementedException(String what) {
        super("Not implemented yet: " + what);
    }
}
