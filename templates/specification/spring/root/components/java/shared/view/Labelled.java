/** An enum that people see. */
public interface Labelled {

    String name();

    String label();

    /** The colour of its badge: neutral, info, success, warning or danger. */
    String tone();
}
