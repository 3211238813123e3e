package nerode.exchange.jflap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.exchange.Refusal;
import nerode.ide.Document;
import nerode.ide.NotationFuzzer;
import nerode.notation.line.Model;
import nerode.text.Source;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/** Imports any bytes, and throws unless they are refused or give text that can be read. {@code bin/fuzz} drives it. */
public final class JflapFuzzer {
    private JflapFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text;
        try {
            text = JflapImport.read("test.jff", bytes).text();
        } catch (Refusal | LimitReached refused) {
            return;
        }
        Document document = Document.read("test.automaton", new Source(text));
        if (document.blocks().size() != 1 || !document.blocks().get(0).block().isWhole()) {
            throw new IllegalStateException("The imported text is not one whole block:\n" + text);
        }
        NotationFuzzer.analyse(document, Budget.ofSteps(300));
    }

    /** Exports each file in the first folder to the second, as a seed. */
    public static void main(String[] folders) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folders[0]))) {
            for (Path file : files.filter(each -> each.getFileName().toString().startsWith("seed"))
                    .toList()) {
                Optional<String> seed = Document.read("seed", new Source(Files.readString(file))).blocks().stream()
                        .filter(block -> block.block().isWhole())
                        .findFirst()
                        .flatMap(block -> exported(
                                block.block().definition().orElseThrow().model()));
                if (seed.isPresent()) {
                    Files.writeString(Path.of(folders[1]).resolve(file.getFileName()), seed.get());
                }
            }
        }
    }

    private static Optional<String> exported(Model model) {
        try {
            return Optional.of(JflapExport.of(model));
        } catch (Refusal cannotHoldIt) {
            return Optional.empty();
        }
    }
}
