package nerode.notation.extended;

import nerode.text.Span;

/**
 * The choice in the written grammar that a plain rule stands for.
 *
 * @param owner the written nonterminal in whose rule the choice is made
 * @param text the alternative as it is written
 * @param rank its place among the choices at that point, from 0
 */
public record RuleNote(String owner, Span span, String text, Role role, int rank, Trust trust) {
    public enum Role {
        ALTERNATIVE,
        /** One more round of a repetition, or an option that is taken. */
        ENTER,
        /** The end of a repetition, or an option that is left out. */
        LEAVE,
        /** An infix or suffix alternative of an ANTLR rule that climbs by precedence. */
        OPERATOR,
        /** No choice: its one symbol takes the place of its left side. */
        LINK,
        /** The empty rule that yacc makes for an action in the middle of a rule. */
        ACTION
    }

    /** How sure it is that the written grammar allows the choice wherever the plain one does. */
    public enum Trust {
        EXACT,
        /** A predicate or a non-greedy loop has a say. */
        GUARDED,
        /** It rests on something that was passed over, so no witness may use it. */
        PASSED_OVER
    }

    public RuleNote as(Role other, int otherRank) {
        return new RuleNote(owner, span, text, other, otherRank, trust);
    }

    public RuleNote trusted(Trust level) {
        return new RuleNote(owner, span, text, role, rank, level);
    }
}
