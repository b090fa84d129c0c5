@ControllerAdvice
class PageAdvice {

    private final List<NavigationItem> items;
    private final AppProperties properties;

    PageAdvice(ObjectProvider<Navigation> modules, AppProperties properties) {
        this.items = modules.stream()
                .sorted(Comparator.comparingInt(Navigation::position))
                .flatMap(module -> module.items().stream())
                .toList();
        this.properties = properties;
    }

    @ModelAttribute("frame")
    Frame frame(HttpServletRequest request) {
        return new Frame(request, items, properties.theme().mode());
    }

    /** A blank input is no value. Nothing else is trimmed, since passwords come this way too. */
    @InitBinder
    void blankIsNull(WebDataBinder binder) {
        binder.registerCustomEditor(String.class, new PropertyEditorSupport() {
            @Override
            public void setAsText(String text) {
                setValue(StringUtils.hasText(text) ? text : null);
            }
        });
    }
}
