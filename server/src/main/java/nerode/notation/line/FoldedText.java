package nerode.notation.line;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import nerode.text.Span;

/** Text as the readers see it, each character with its place in the source. */
public final class FoldedText {
    /** Stands for LaTeX's {@code \\}, which ends a statement inside a line. */
    static final char BREAK = '\n';

    /** Stands for a LaTeX command that has no meaning here. */
    static final char UNKNOWN_COMMAND = '\r';

    private final String text;
    private final IntUnaryOperator starts;
    private final IntUnaryOperator ends;

    private FoldedText(String text, IntUnaryOperator starts, IntUnaryOperator ends) {
        this.text = text;
        this.starts = starts;
        this.ends = ends;
    }

    /** Text that stands at this offset as it is. */
    static FoldedText verbatim(String text, int offset) {
        return new FoldedText(text, at -> offset + at, at -> offset + at + 1);
    }

    public String text() {
        return text;
    }

    /** Where the characters from one index up to a later one are written. */
    public Span span(int from, int to) {
        return new Span(starts.applyAsInt(from), ends.applyAsInt(to - 1));
    }

    public FoldedText slice(int from, int to) {
        return new FoldedText(
                text.substring(from, to), at -> starts.applyAsInt(from + at), at -> ends.applyAsInt(from + at));
    }

    static final class Builder {
        private final StringBuilder text = new StringBuilder();
        private int[] starts = new int[16];
        private int[] ends = new int[16];

        void append(String folded, int start, int end) {
            int from = text.length();
            text.append(folded);
            if (text.length() > starts.length) {
                starts = Arrays.copyOf(starts, 2 * text.length());
                ends = Arrays.copyOf(ends, 2 * text.length());
            }
            Arrays.fill(starts, from, text.length(), start);
            Arrays.fill(ends, from, text.length(), end);
        }

        /** Lets the last character reach to here, as the name {@code q_{f}} reaches over its brace. */
        void extendTo(int end) {
            if (!text.isEmpty()) {
                ends[text.length() - 1] = end;
            }
        }

        boolean endsInName() {
            return !text.isEmpty() && Characters.continuesName(text.codePointBefore(text.length()));
        }

        FoldedText build() {
            int[] first = starts;
            int[] last = ends;
            return new FoldedText(text.toString(), at -> first[at], at -> last[at]);
        }
    }
}
