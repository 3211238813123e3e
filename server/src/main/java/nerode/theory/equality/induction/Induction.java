package nerode.theory.equality.induction;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;

/** Proves that every word of one nonterminal is a word of another. */
public final class Induction {
    private Induction() {}

    public static Optional<Integer> prove(Cfg both, int smaller, int larger, Budget budget) {
        return prove(both, smaller, larger, Samples.MOST, budget);
    }

    static Optional<Integer> prove(Cfg both, int smaller, int larger, int sampleCount, Budget budget) {
        OpenGrammar grammar = new OpenGrammar(both, budget);
        FormRecogniser recogniser = new FormRecogniser(grammar, budget);
        Samples samples = new Samples(grammar, recogniser, sampleCount, budget);
        BitSet targets = new BitSet();
        new Facts(both)
                .graph(rule -> true).reachableFrom(larger).stream()
                        .map(grammar::symbolFor)
                        .forEach(targets::set);
        Conjectures conjectures = new Conjectures(grammar, recogniser, samples, targets, budget);
        List<Quotients> ends =
                List.of(new Quotients(grammar, End.FRONT, budget), new Quotients(grammar, End.BACK, budget));
        Goal goal = new Goal(
                new Sentential(grammar.symbolFor(smaller)), List.of(new Sentential(grammar.symbolFor(larger))));
        return new CyclicProof(goal, new Inferences(grammar, recogniser, ends, conjectures), budget)
                .search()
                .map(List::size);
    }
}
