@Controller
class FileController {

    private final FileStorage storage;

    FileController(FileStorage storage) {
        this.storage = storage;
    }

    @GetMapping("/files/{name}")
    ResponseEntity<byte[]> download(@PathVariable String name) throws IOException {
        return Downloads.of(name, storage.read(name));
    }
}
