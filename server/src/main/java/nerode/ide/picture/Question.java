package nerode.ide.picture;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What the preview asks for.
 *
 * @param offset the cursor's
 * @param typed a word to run, as the user typed it
 * @param symbols a word to run that is split already, as a witness is; it goes before {@code typed}
 * @param step brought into the run's range; by default a machine's first and a derivation's last
 */
public record Question(int offset, Optional<String> typed, Optional<List<String>> symbols, OptionalLong step) {}
