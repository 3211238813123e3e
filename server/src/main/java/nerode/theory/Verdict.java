package nerode.theory;

/**
 * The answer to a question that may be undecided. Unknown is never shown as yes or no.
 *
 * @param <W> what a counterexample is
 */
public sealed interface Verdict<W> {
    /** The claim holds; {@code reason} is a clause such as "it is LALR(1)". */
    record Proved<W>(String reason) implements Verdict<W> {}

    record Refuted<W>(W witness) implements Verdict<W> {}

    /** Not settled; {@code tried} is a clause that says what was done and how far it got. */
    record Unknown<W>(String tried) implements Verdict<W> {}
}
