@Configuration
class WebConfig implements WebMvcConfigurer {

    /** A datetime-local input has no zone, so it is read in the server's. */
    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(String.class, Instant.class,
                text -> text.isBlank() ? null : LocalDateTime.parse(text).atZone(ZoneId.systemDefault()).toInstant());
    }
}
