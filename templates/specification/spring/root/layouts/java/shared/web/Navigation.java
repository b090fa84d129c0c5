/** A module's entries in the sidebar. */
public interface Navigation {

    int position();

    List<NavigationItem> items();

    /** The routes that need no sign-in. */
    default List<String> publicRoutes() {
        return List.of();
    }
}
