package nerode.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Immutable text with an index of its lines. LF, CRLF and a lone CR each end a line. */
public final class Source {
    private final String text;
    private final int[] lineStarts;
    private final String lineEnding;

    public Source(String text) {
        this(text, "\n");
    }

    /** @param usualEnding how new lines end if the text has no line ending to follow */
    public Source(String text, String usualEnding) {
        this.text = text;
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                starts.add(i + 1);
            }
        }
        lineStarts = starts.build().toArray();
        lineEnding = lineStarts.length == 1 ? usualEnding : endingOf(0);
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    public int lineCount() {
        return lineStarts.length;
    }

    /** A line without its ending. */
    public Span line(int index) {
        int start = lineStarts[index];
        if (index + 1 == lineStarts.length) {
            return new Span(start, text.length());
        }
        int next = lineStarts[index + 1];
        return new Span(start, next - (next - 2 >= start && text.startsWith("\r\n", next - 2) ? 2 : 1));
    }

    /** How new lines end: as the first line does. */
    public String lineEnding() {
        return lineEnding;
    }

    /** Empty for the last line. */
    public String endingOf(int line) {
        return line + 1 == lineStarts.length ? "" : text.substring(line(line).end(), lineStarts[line + 1]);
    }

    public Position position(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - lineStarts[line]);
    }

    /** A position past the end of its line, or of the text, means that end. */
    public int offset(Position position) {
        if (position.line() >= lineStarts.length) {
            return text.length();
        }
        Span line = line(Math.max(0, position.line()));
        return line.start() + Math.max(0, Math.min(position.column(), line.length()));
    }

    /** Applies edits that all refer to this text and do not overlap. */
    public Source with(List<Edit> edits) {
        StringBuilder result = new StringBuilder(text.length());
        int copied = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(each -> each.span().start()))
                .toList()) {
            result.append(text, copied, edit.span().start()).append(edit.text());
            copied = edit.span().end();
        }
        return new Source(result.append(text, copied, text.length()).toString(), lineEnding);
    }

    /** The edit that gives {@code changed}, leaving alone the whole lines that begin and end both. */
    public Edit editTo(String changed) {
        int most = Math.min(text.length(), changed.length());
        int prefix = 0;
        while (prefix < most && text.charAt(prefix) == changed.charAt(prefix)) {
            prefix++;
        }
        int start = lineStarts[position(prefix).line()];
        int suffix = 0;
        while (suffix < most - start
                && text.charAt(text.length() - 1 - suffix) == changed.charAt(changed.length() - 1 - suffix)) {
            suffix++;
        }
        int end = text.length() - suffix;
        int line = position(end).line();
        if (end != lineStarts[line]) {
            end = line + 1 < lineStarts.length ? lineStarts[line + 1] : text.length();
        }
        return new Edit(new Span(start, end), changed.substring(start, changed.length() - (text.length() - end)));
    }
}
