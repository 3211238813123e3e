package nerode.notation.extended;

import nerode.text.Span;

/** A rule as it is written, in any format. A nonterminal may have several. */
public record ExtendedRule(Part.Atom left, Part.Choice body) {
    public String name() {
        return left.name();
    }

    public Span span() {
        return left.span().to(body.span());
    }
}
