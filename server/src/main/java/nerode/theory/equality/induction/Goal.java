package nerode.theory.equality.induction;

import java.util.List;

/** The claim that every word of a form is a word of one of some others, which are a {@link Sentential#set}. */
record Goal(Sentential form, List<Sentential> within) {
    /** The same claim about another form. */
    Goal about(Sentential other) {
        return new Goal(other, within);
    }

    /** A measure of how hard it looks. Nonterminals that the proof has made count for more than the grammar's own. */
    int size(OpenGrammar grammar) {
        int size = size(form, grammar);
        for (Sentential other : within) {
            size += Math.max(1, size(other, grammar));
        }
        return size;
    }

    private static int size(Sentential form, OpenGrammar grammar) {
        int size = 0;
        for (int symbol : form.symbols()) {
            size += grammar.bulk(symbol);
        }
        return size;
    }
}
