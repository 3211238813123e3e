package nerode.notation.foreign;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The other files of a grammar's own folder, which are all that a reader may see. */
public interface SiblingFiles {
    SiblingFiles NONE = of(Map.of());

    /** Empty if there is no such file, or it cannot be read. */
    Optional<String> text(String fileName);

    List<String> names();

    static SiblingFiles of(Map<String, String> texts) {
        return new SiblingFiles() {
            @Override
            public Optional<String> text(String fileName) {
                return Optional.ofNullable(texts.get(fileName));
            }

            @Override
            public List<String> names() {
                return texts.keySet().stream().sorted().toList();
            }
        };
    }
}
