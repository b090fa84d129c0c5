public record NavigationItem(String label, String url, Audience audience) {
}
