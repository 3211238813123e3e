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

    // Written out, since a record's own go through method handles, which are slow until the JIT has seen to them.
    @Override
    public boolean equals(Object other) {
        return other instanceof Mention mention
                && name.equals(mention.name)
                && span.equals(mention.span)
                && quoted == mention.quoted;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * name.hashCode() + span.hashCode()) + Boolean.hashCode(quoted);
    }
}
