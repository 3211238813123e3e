package nerode.theory.equality.induction;

import java.util.BitSet;
import java.util.List;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;

/** Proves that every word of one nonterminal is a word of another. */
public final class Induction {
    private Induction() {}

    /** For a grammar in which every nonterminal has a word. False means only that no proof was found. */
    public static boolean proves(Cfg both, int smaller, int larger, Budget budget) {
        return proves(both, smaller, larger, Samples.MOST, budget);
    }

    /** With at most so many sample words of each form. However few they are, what is proved is true. */
    public static boolean proves(Cfg both, int smaller, int larger, int sampleCount, Budget budget) {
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
        return new CyclicProof(goal, grammar, new Inferences(grammar, recogniser, ends, conjectures), budget).search();
    }
}
