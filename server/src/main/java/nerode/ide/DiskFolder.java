package nerode.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.notation.foreign.SiblingFiles;
import nerode.text.Encoding;

/** The folder of a grammar file. A name that would lead out of it, by a path or by a link, is no file of it. */
public record DiskFolder(Path folder) implements SiblingFiles {
    private static final int MOST_BYTES = 4_000_000;
    private static final int MOST_NAMES = 10_000;

    public static DiskFolder around(Path file) {
        return new DiskFolder(Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
    }

    @Override
    public Optional<String> text(String fileName) {
        try {
            Path file = folder.resolve(fileName).toRealPath();
            if (!folder.toRealPath().equals(file.getParent())
                    || !Files.isRegularFile(file)
                    || Files.size(file) > MOST_BYTES) {
                return Optional.empty();
            }
            byte[] bytes = Files.readAllBytes(file);
            return Optional.of(Encoding.of(bytes).decode(bytes));
        } catch (IOException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }

    @Override
    public List<String> names() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.limit(MOST_NAMES)
                    .map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
