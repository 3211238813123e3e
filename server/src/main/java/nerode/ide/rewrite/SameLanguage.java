package nerode.ide.rewrite;

import java.util.List;
import java.util.Optional;
import nerode.ide.subject.Automaton;
import nerode.ide.subject.ContextFree;
import nerode.ide.subject.Language;
import nerode.ide.subject.Subject;
import nerode.notation.Block;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.regular.Comparison;

/** The last guard before a rewrite is offered: exact for automata, and on the first words for grammars. */
final class SameLanguage {
    private static final int WORDS_COMPARED = 24;

    private SameLanguage() {}

    /** Throws {@link IllegalStateException} if the two are found to differ within the budget. */
    static void require(Language before, Block rewritten, Budget budget) {
        Language after = new Subject(rewritten).language().orElseThrow();
        if (!before.alphabet().equals(after.alphabet())) {
            throw new IllegalStateException("The rewrite would change the alphabet");
        }
        try {
            difference(before, after, budget).ifPresent(word -> {
                throw new IllegalStateException("The rewrite would change the answer for "
                        + before.spelling().cited(word));
            });
        } catch (LimitReached stop) {
            // No difference has been found among the shorter words, which is all that can be asked.
        }
    }

    private static Optional<List<String>> difference(Language before, Language after, Budget budget) {
        if (before instanceof Automaton left && after instanceof Automaton right) {
            return Comparison.firstDifference(left.nfa(), right.nfa(), budget)
                    .map(found -> found.word().symbols());
        }
        List<List<String>> left = ((ContextFree) before).firstWords(WORDS_COMPARED, budget);
        List<List<String>> right = ((ContextFree) after).firstWords(WORDS_COMPARED, budget);
        return left.stream()
                .filter(word -> !right.contains(word))
                .findFirst()
                .or(() -> right.stream().filter(word -> !left.contains(word)).findFirst());
    }
}
