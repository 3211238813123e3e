package nerode.notation.machine;

/** What a move does besides reading a symbol and changing state. */
public sealed interface Effect {
    Effect NONE = new None();

    record None() implements Effect {}

    /** A Mealy machine's. */
    record Output(String symbol) implements Effect {}
}
