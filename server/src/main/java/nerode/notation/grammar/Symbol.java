package nerode.notation.grammar;

/** A terminal and a nonterminal may have the same name, as {@code "S"} and {@code S} do. */
public record Symbol(String name, boolean isTerminal) {
    public static Symbol terminal(String name) {
        return new Symbol(name, true);
    }

    public static Symbol nonterminal(String name) {
        return new Symbol(name, false);
    }

    // Written out, since a record's own go through method handles, which are slow until the JIT has seen to them.
    @Override
    public boolean equals(Object other) {
        return other instanceof Symbol symbol && name.equals(symbol.name) && isTerminal == symbol.isTerminal;
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + Boolean.hashCode(isTerminal);
    }
}
