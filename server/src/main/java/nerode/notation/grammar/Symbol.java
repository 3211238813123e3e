package nerode.notation.grammar;

/** A terminal and a nonterminal may have the same name, as {@code "S"} and {@code S} do. */
public record Symbol(String name, boolean isTerminal) {
    public static Symbol terminal(String name) {
        return new Symbol(name, true);
    }

    public static Symbol nonterminal(String name) {
        return new Symbol(name, false);
    }
}
