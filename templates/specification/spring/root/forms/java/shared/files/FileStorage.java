import java.util.Iterator;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** Keeps uploads in one folder, under random names. A record holds the name. */
@Component
public class FileStorage {

    private final Path folder;

    FileStorage(AppProperties properties) {
        this.folder = Path.of(properties.storage().folder());
    }

    /** The name of the upload, or the stored name if there is none. */
    public String replace(String stored, MultipartFile upload, FileRule rule) {
        String name = upload == null || upload.isEmpty() ? stored : store(upload, rule);
        if (name == null && rule.required()) {
            throw new RuleViolation(rule.field(), "needs a file");
        }
        return name;
    }

    public List<String> add(List<String> stored, List<MultipartFile> uploads, FileRule rule) {
        List<String> names = new ArrayList<>(stored == null ? List.<String>of() : stored);
        uploads.stream().filter(upload -> upload != null && !upload.isEmpty()).forEach(upload -> names.add(store(upload, rule)));
        if (names.isEmpty() && rule.required()) {
            throw new RuleViolation(rule.field(), "needs a file");
        }
        return names;
    }

    public byte[] read(String name) throws IOException {
        if (!name.matches("[0-9a-f-]{36}\\.[a-z0-9]{1,8}") || !Files.isRegularFile(folder.resolve(name))) {
            throw new NotFoundException("File", name);
        }
        return Files.readAllBytes(folder.resolve(name));
    }

    private String store(MultipartFile upload, FileRule rule) {
        try {
            String written = rule.isImage() ? imageFormat(upload, rule) : StringUtils.getFilenameExtension(upload.getOriginalFilename());
            String extension = Objects.toString(written, "").toLowerCase(Locale.ROOT);
            String name = UUID.randomUUID() + "." + (extension.matches("[a-z0-9]{1,8}") ? extension : "bin");
            upload.transferTo(Files.createDirectories(folder).resolve(name));
            return name;
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    private static String imageFormat(MultipartFile upload, FileRule rule) throws IOException {
        try (InputStream bytes = upload.getInputStream(); ImageInputStream input = ImageIO.createImageInputStream(bytes)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                throw new RuleViolation(rule.field(), "must be a PNG, JPEG or GIF image");
            }
            ImageReader reader = readers.next();
            reader.setInput(input);
            if (rule.width() != null && reader.getWidth(0) != rule.width()
                    || rule.height() != null && reader.getHeight(0) != rule.height()) {
                throw new RuleViolation(rule.field(), "must be " + rule.width() + " by " + rule.height() + " pixels");
            }
            return reader.getFormatName();
        }
    }
}
