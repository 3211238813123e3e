package nerode.text;

/** Replaces a span by text. */
public record Edit(Span span, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(Span.at(offset), text);
    }

    public static Edit delete(Span span) {
        return new Edit(span, "");
    }

    public Edit shifted(int by) {
        return new Edit(span.shifted(by), text);
    }
}
