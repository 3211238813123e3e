package nerode.exchange;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes Graphviz's language. Every value is quoted and escaped here, so that no name can be taken for an attribute,
 * an entity or one of Graphviz's own escapes such as {@code \N}.
 */
public final class DotGraph {
    /** Graphviz refuses a quoted string of over 16 KB, but joins pieces with {@code +}. */
    private static final int LONGEST_PIECE = 2_000;

    private static final int REPLACEMENT = 0xFFFD;

    /** @param lines several only in a label */
    public record Attribute(String name, List<String> lines) {}

    private final StringBuilder text = new StringBuilder();

    public DotGraph(String name) {
        text.append("digraph ").append(quoted(List.of(name))).append(" {\n");
    }

    public static Attribute set(String name, Object value) {
        return new Attribute(name, List.of(value.toString()));
    }

    public static Attribute label(List<String> lines) {
        return new Attribute("label", lines);
    }

    /** @param id ours and never the user's; or {@code graph}, {@code node} or {@code edge}, to set defaults */
    public DotGraph node(String id, Attribute... attributes) {
        text.append("  ").append(id);
        for (int i = 0; i < attributes.length; i++) {
            text.append(i == 0 ? " [" : ", ")
                    .append(attributes[i].name())
                    .append('=')
                    .append(quoted(attributes[i].lines()));
        }
        text.append(attributes.length == 0 ? ";\n" : "];\n");
        return this;
    }

    public DotGraph edge(String from, String to, Attribute... attributes) {
        return node(from + " -> " + to, attributes);
    }

    /** The subgraph holds what {@code content} adds to this graph. */
    public DotGraph subgraph(String id, Runnable content) {
        text.append("  subgraph ").append(id).append(" {\n");
        content.run();
        text.append("  }\n");
        return this;
    }

    public String text() {
        return text + "}\n";
    }

    private static String quoted(List<String> lines) {
        String joined = lines.stream().map(DotGraph::printable).collect(Collectors.joining("\n"));
        StringBuilder quoted = new StringBuilder("\"");
        int[] characters = joined.codePoints().toArray();
        for (int i = 0; i < characters.length; i++) {
            quoted.append(i > 0 && i % LONGEST_PIECE == 0 ? "\" + \"" : "")
                    .append(
                            switch (characters[i]) {
                                case '\\' -> "\\\\";
                                case '"' -> "\\\"";
                                case '&' -> "&amp;";
                                case '\n' -> "\\n";
                                default -> Character.toString(characters[i]);
                            });
        }
        return quoted.append('"').toString();
    }

    /** Without the characters that XML, and so SVG, cannot hold. */
    private static String printable(String line) {
        StringBuilder kept = new StringBuilder();
        line.codePoints().forEach(character -> {
            boolean barred = Character.isISOControl(character)
                    || Character.getType(character) == Character.SURROGATE
                    || character == 0xFFFE
                    || character == 0xFFFF;
            kept.appendCodePoint(barred ? REPLACEMENT : character);
        });
        return kept.toString();
    }
}
