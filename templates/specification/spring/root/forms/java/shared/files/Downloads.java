public final class Downloads {

    private Downloads() {
    }

    /** Always an attachment, so that no upload runs as a page of this site. Browsers still show it in an img element. */
    public static ResponseEntity<byte[]> of(String name, byte[] content) {
        return ResponseEntity.ok()
                .contentType(name.endsWith(".js") ? MediaType.APPLICATION_OCTET_STREAM
                        : MediaTypeFactory.getMediaType(name).orElse(MediaType.APPLICATION_OCTET_STREAM))
                .header(HttpHeaders.CONTENT_DISPOSITION, ContentDisposition.attachment().filename(name).build().toString())
                .body(content);
    }

    public static byte[] csv(List<String> headings, List<List<Cell>> rows) {
        Stream<List<String>> texts = rows.stream().map(row -> row.stream().map(Cell::text).toList());
        return Stream.concat(Stream.of(headings), texts)
                .map(line -> line.stream().map(Downloads::quoted).collect(Collectors.joining(",", "", "\r\n")))
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    /** An apostrophe stops a spreadsheet from running text as a formula. */
    private static String quoted(String text) {
        String safe = text.matches("(?s)[=+@-].*") && !text.matches("-[0-9.]+") ? "'" + text : text;
        return '"' + safe.replace("\"", "\"\"") + '"';
    }
}
