package nerode.lsp;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.DiskFolder;
import nerode.notation.foreign.SiblingFiles;

/** The folder of an open file. A file that is open too counts as it stands in the editor, saved or not. */
final class OpenFolder implements SiblingFiles {
    private final String uri;
    private final Map<String, Snapshot> open;

    OpenFolder(String uri, Map<String, Snapshot> open) {
        this.uri = uri;
        this.open = open;
    }

    private static String folderOf(String uri) {
        return uri.substring(0, uri.lastIndexOf('/') + 1);
    }

    static String beside(String uri, String fileName) {
        return folderOf(uri)
                + URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20");
    }

    Stream<Snapshot> others() {
        return open.values().stream()
                .filter(other -> !other.uri.equals(uri) && folderOf(other.uri).equals(folderOf(uri)));
    }

    private SiblingFiles onDisk() {
        try {
            return uri.startsWith("file:") ? DiskFolder.around(Path.of(URI.create(uri))) : SiblingFiles.NONE;
        } catch (IllegalArgumentException elsewhere) {
            return SiblingFiles.NONE;
        }
    }

    @Override
    public Optional<String> text(String fileName) {
        return others().filter(other -> Snapshot.fileName(other.uri).equals(fileName))
                .findFirst()
                .map(other -> other.source.text())
                .or(() -> onDisk().text(fileName));
    }

    @Override
    public List<String> names() {
        return Stream.concat(others().map(other -> Snapshot.fileName(other.uri)), onDisk().names().stream())
                .distinct()
                .toList();
    }
}
