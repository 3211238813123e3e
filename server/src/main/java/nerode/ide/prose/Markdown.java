package nerode.ide.prose;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.exchange.Dot;

/** Renders prose as GitHub-flavoured Markdown, in which no text of the user's is markup. */
final class Markdown {
    private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>#|~&$!@]|:(?=/)|(?<=www)\\.|^[-+=]");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private Markdown() {}

    static String of(Prose prose) {
        return prose.parts.stream().map(Markdown::part).collect(Collectors.joining("\n\n"));
    }

    private static String part(Prose.Part part) {
        if (part instanceof Prose.Paragraph paragraph) {
            return paragraph.runs().stream().map(Markdown::run).collect(Collectors.joining());
        }
        if (part instanceof Prose.Heading heading) {
            return "#".repeat(heading.level()) + " " + escaped(heading.text());
        }
        if (part instanceof Prose.Listing listing) {
            String text = listing.lines().get().collect(Collectors.joining("\n"));
            String fence = fence(text, 3);
            return fence + "text\n" + text + "\n" + fence;
        }
        if (part instanceof Prose.Diagram diagram) {
            String dot = new Dot(diagram.machine(), diagram.epsilon()).text("machine", state -> true);
            String fence = fence(dot, 3);
            return fence + "dot\n" + dot + fence;
        }
        Prose.Grid grid = (Prose.Grid) part;
        String rule = "|" + String.join("", Collections.nCopies(grid.header().size(), " --- |"));
        return row(grid.header()) + "\n" + rule
                + grid.rows().stream().map(cells -> "\n" + row(cells)).collect(Collectors.joining());
    }

    private static String run(Prose.Run run) {
        return switch (run.style) {
            case PLAIN -> escaped(run.text);
            case CODE -> code(run.text);
            case STRONG -> "**" + escaped(run.text) + "**";
        };
    }

    private static String row(List<String> cells) {
        return cells.stream()
                .map(cell -> code(cell).replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String escaped(String text) {
        return SPECIAL.matcher(text).replaceAll("\\\\$0");
    }

    private static String code(String text) {
        String fence = fence(text, 1);
        String padding = fence.length() > 1 ? " " : "";
        return text.isEmpty() ? "" : fence + padding + text + padding + fence;
    }

    private static String fence(String text, int shortest) {
        int longest = BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        return "`".repeat(Math.max(shortest, longest + 1));
    }
}
