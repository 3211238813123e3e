package nerode.exchange.jflap;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import nerode.exchange.Refusal;
import nerode.notation.BlockPrinter;
import nerode.notation.BlockReader;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Characters;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.notation.line.Quoting;
import nerode.text.Source;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/** Turns a JFLAP file into our notation. The text is read back before it is given, so it means what was imported. */
public final class JflapImport {
    private JflapImport() {}

    public static boolean hasJflapEnding(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.endsWith(".jff") || name.endsWith(".jflap");
    }

    /** By its ending, or by its first line if it has been renamed. */
    public static boolean isJflap(String fileName, byte[] bytes) {
        return hasJflapEnding(fileName) || Xml.hasDeclaration(bytes);
    }

    /** @throws Refusal if the file has no meaning, or none that our notation can hold */
    public static Imported read(String fileName, byte[] bytes) {
        return read(fileName, bytes, Optional.empty());
    }

    /**
     * @param tapeInput the input symbols of a Turing machine from before JFLAP 8, which stores none and takes any;
     *     otherwise they are the symbols that it names
     */
    public static Imported read(String fileName, byte[] bytes, Optional<List<String>> tapeInput) {
        Remarks remarks = new Remarks();
        Element root = Xml.read(bytes, remarks);
        if (!root.name.equals("structure")) {
            throw new Refusal("it is XML, but not JFLAP's: its root is <" + root.name + ">, not <structure>");
        }
        try {
            Model model = root.attributes.containsKey("type")
                    ? new Version8File(root, remarks).model()
                    : new ClassicFile(root, remarks).model(tapeInput);
            String name = Remarks.oneLine(fileName.replaceFirst("\\.[^.]*$", ""));
            String block = print(model, name.isBlank() ? "Untitled" : name);
            return new Imported(
                    remarks.asComments() + block.stripTrailing() + "\n",
                    model.kind() == Kind.GRAMMAR ? "grammar" : "automaton",
                    remarks.warnings(),
                    remarks.lines);
        } catch (LimitReached stop) {
            throw new Refusal("written out in full, it would pass " + stop.limit());
        }
    }

    private static String print(Model model, String name) {
        for (String symbol : model.names()) {
            if (symbol.contains("\n")
                    || symbol.contains("\r")
                    || !Characters.composed(symbol).equals(symbol)) {
                throw new Refusal(String.format(
                        Locale.ROOT,
                        "it has U+%04X as a symbol, which Nerode's notation cannot hold",
                        symbol.codePointAt(0)));
            }
        }
        String header = model.kind().keyword() + " " + Quoting.name(name)
                + (model.kind().isOneLine() ? " = ε" : "");
        try {
            return new BlockPrinter(BlockReader.read(new Source(header), name))
                    .print(Rewritten.to(model), Optional.empty(), Budget.unlimited())
                    .source()
                    .text();
        } catch (IllegalStateException readsOtherwise) {
            throw new Refusal("Nerode cannot write it in its own notation so that it reads back the same");
        }
    }

    static Refusal otherType(String type) {
        if (type.equals("lsystem")) {
            return new Refusal("it is an L-system, and Nerode reads only automata, grammars and expressions");
        }
        return new Refusal(
                type.contains("pumping")
                        ? "it is a pumping lemma game, and Nerode reads only automata, grammars and expressions"
                        : "its type, " + Quoting.quoted(Remarks.oneLine(type)) + ", is none of JFLAP's");
    }
}
