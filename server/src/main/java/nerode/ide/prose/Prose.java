package nerode.ide.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nerode.notation.machine.Machine;
import nerode.text.English;

/** Paragraphs, listings and tables, built in order and rendered as Markdown, LaTeX or plain text. */
public final class Prose {
    private static final int MOST_LISTED = 40;

    sealed interface Part {}

    record Paragraph(List<Run> runs) implements Part {}

    record Heading(int level, String text) implements Part {}

    /** Its lines are made as they are asked for, since a trace may be longer than memory. */
    record Listing(Supplier<Stream<String>> lines) implements Part {}

    record Grid(List<String> header, List<List<String>> rows) implements Part {}

    /** A state diagram. Plain text leaves it out, so it never stands in for a table or a listing. */
    record Diagram(Machine machine, String epsilon) implements Part {}

    enum Style {
        PLAIN,
        CODE,
        STRONG
    }

    /** A stretch of a paragraph in one style. */
    public static final class Run {
        final Style style;
        final String text;

        private Run(Style style, String text) {
            this.style = style;
            this.text = text;
        }
    }

    final List<Part> parts = new ArrayList<>();

    public static Run plain(String text) {
        return new Run(Style.PLAIN, text);
    }

    public static Run strong(String text) {
        return new Run(Style.STRONG, text);
    }

    /**
     * Adds a paragraph. Each {@code {}} takes the next argument: a string is the user's and is set as code, a list is
     * such strings with commas between, and a number or a {@link Run} is set as it is.
     */
    public Prose say(String template, Object... arguments) {
        List<Run> runs = new ArrayList<>();
        String[] pieces = template.split("\\{}", -1);
        for (int i = 0; i < pieces.length; i++) {
            runs.add(plain(pieces[i]));
            if (i + 1 < pieces.length) {
                add(arguments[i], runs);
            }
        }
        parts.add(new Paragraph(runs));
        return this;
    }

    private static void add(Object argument, List<Run> runs) {
        if (argument instanceof Run run) {
            runs.add(run);
        } else if (argument instanceof Number number) {
            runs.add(plain(English.number(number.longValue())));
        } else if (argument instanceof List<?> items) {
            for (int i = 0; i < Math.min(items.size(), MOST_LISTED); i++) {
                runs.add(plain(i == 0 ? "" : ", "));
                add(items.get(i), runs);
            }
            if (items.size() > MOST_LISTED) {
                runs.add(plain(" and " + English.number(items.size() - MOST_LISTED) + " more"));
            }
            runs.add(plain(items.isEmpty() ? "none" : ""));
        } else {
            runs.add(new Run(Style.CODE, argument.toString()));
        }
    }

    public Prose heading(int level, String text) {
        parts.add(new Heading(level, text));
        return this;
    }

    /** Lines set as they are, in a fixed width. */
    public Prose listing(String text) {
        return lines(text::lines);
    }

    /** A listing that is rendered once. */
    public Prose lines(Supplier<Stream<String>> lines) {
        parts.add(new Listing(lines));
        return this;
    }

    /** A table whose cells are set as code. */
    public Prose table(List<String> header, List<List<String>> rows) {
        parts.add(new Grid(header, rows));
        return this;
    }

    /** @param epsilon how to write the empty word */
    public Prose diagram(Machine machine, String epsilon) {
        parts.add(new Diagram(machine, epsilon));
        return this;
    }

    public Prose withoutDiagrams() {
        Prose text = new Prose();
        parts.stream().filter(part -> !(part instanceof Diagram)).forEach(text.parts::add);
        return text;
    }

    /** A whole document, with a section for each. */
    public static String latex(List<Prose> all) {
        return LatexPages.of(all);
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** A diagram is a block of code in the language {@code dot}. */
    public String markdown() {
        return Markdown.of(this);
    }

    public String plainText() {
        List<String> lines = new ArrayList<>();
        writePlain(lines::add);
        return String.join("\n", lines);
    }

    /** Gives the plain text line by line. */
    public void writePlain(Consumer<String> out) {
        parts.forEach(part -> PlainText.lines(part).forEachOrdered(out));
    }
}
