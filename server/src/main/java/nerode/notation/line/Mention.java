package nerode.notation.line;

import nerode.text.Span;

/** A state, symbol or block, named at one place. No name is empty, so the empty name stands for ε. */
public record Mention(String name, Span span, boolean quoted) {
    public static final String EPSILON = "";

    public static Mention epsilon(Span span) {
        return new Mention(EPSILON, span, false);
    }

    public boolean isEpsilon() {
        return name.isEmpty();
    }
}
