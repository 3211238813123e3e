package nerode.theory.grammar;

/** One symbol on the right side of a rule, counted from 0. In a chain, each place's symbol is the next rule's left. */
public record Place(int rule, int position) {
    public int symbol(Cfg grammar) {
        return grammar.rule(rule).symbol(position);
    }
}
