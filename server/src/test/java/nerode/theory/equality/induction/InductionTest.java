package nerode.theory.equality.induction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.BruteForce;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Grammars;
import nerode.theory.grammar.RandomGrammars;
import nerode.theory.grammar.Rewrites;
import org.junit.jupiter.api.Test;

class InductionTest {
    /** With so few samples, false claims pass for plausible, and only the logic stands between them and a proof. */
    @Test
    void nothingFalseIsProvedHoweverBadTheGuesses() {
        Random random = new Random(161);
        int proved = 0;
        for (int round = 0; round < 1500; round++) {
            Cfg grammar = Rewrites.trim(RandomGrammars.next(random));
            if (new Facts(grammar).isFinite()) {
                continue;
            }
            List<Set<List<Integer>>> words = new ArrayList<>();
            for (int start = 0; start < grammar.nonterminals().size(); start++) {
                Cfg from = new Cfg(grammar.nonterminals(), grammar.terminals(), start, grammar.rules());
                words.add(Set.copyOf(BruteForce.words(from, 5)));
            }
            for (int smaller = 0; smaller < words.size(); smaller++) {
                for (int larger = 0; larger < words.size(); larger++) {
                    if (smaller != larger && proves(grammar, smaller, larger, 1 + round % 3)) {
                        proved++;
                        assertEquals(true, words.get(larger).containsAll(words.get(smaller)), Grammars.show(grammar));
                    }
                }
            }
        }
        assertTrue(proved > 100, "proved " + proved);
    }

    private static boolean proves(Cfg grammar, int smaller, int larger, int samples) {
        try {
            return Induction.prove(grammar, smaller, larger, samples, Budget.ofSteps(20_000))
                    .isPresent();
        } catch (LimitReached reached) {
            return false;
        }
    }
}
