package nerode.theory.phrase;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.theory.grammar.Rule;

/**
 * The classes of the Chomsky hierarchy, by the form of the rules (Chomsky, "On certain formal properties of grammars",
 * 1959). Each test takes linear time. Forms do not nest as languages do: ε-rules are of type 2 but not of type 1.
 */
public final class Hierarchy {
    private Hierarchy() {}

    /**
     * The highest type whose form a grammar has.
     *
     * @param obstacle the first rule that keeps it from the next; nothing for type 3
     */
    public record Place(int type, OptionalInt obstacle) {}

    public static Place place(PhraseGrammar grammar) {
        OptionalInt obstacle = OptionalInt.empty();
        for (int type = 3; ; type--) {
            OptionalInt misfit = firstNotOfType(grammar, type);
            if (misfit.isEmpty()) {
                return new Place(type, obstacle);
            }
            obstacle = misfit;
        }
    }

    /** The first rule not of this type, 0 to 3. For type 3, the first by which the rules fit neither linear form. */
    public static OptionalInt firstNotOfType(PhraseGrammar grammar, int type) {
        return switch (type) {
            case 0 -> OptionalInt.empty();
            case 1 -> firstContracting(grammar);
            case 2 -> firstFailing(grammar, PhraseRule::isContextFree);
            case 3 -> {
                OptionalInt right = firstNotRightLinear(grammar);
                OptionalInt left = firstNotLeftLinear(grammar);
                yield right.isEmpty() || left.isEmpty()
                        ? OptionalInt.empty()
                        : OptionalInt.of(Math.max(right.getAsInt(), left.getAsInt()));
            }
            default -> throw new IllegalArgumentException("No type " + type);
        };
    }

    /** The first rule that is neither {@code A → wB} nor {@code A → w}, for a word w. */
    private static OptionalInt firstNotRightLinear(PhraseGrammar grammar) {
        return firstFailing(grammar, rule -> rule.isContextFree() && areTerminals(rule, 0, rule.right.length - 1));
    }

    /** The first rule that is neither {@code A → Bw} nor {@code A → w}, for a word w. */
    private static OptionalInt firstNotLeftLinear(PhraseGrammar grammar) {
        return firstFailing(grammar, rule -> rule.isContextFree() && areTerminals(rule, 1, rule.right.length));
    }

    private static boolean areTerminals(PhraseRule rule, int from, int to) {
        return IntStream.range(from, to).allMatch(at -> Rule.isTerminal(rule.right[at]));
    }

    private static OptionalInt firstContracting(PhraseGrammar grammar) {
        boolean startOnNoRight = grammar.rules().stream()
                .flatMapToInt(rule -> Arrays.stream(rule.right))
                .noneMatch(symbol -> symbol == grammar.start());
        return firstFailing(
                grammar,
                rule -> rule.right.length >= rule.left.length
                        || (startOnNoRight && rule.isContextFree() && rule.left[0] == grammar.start()));
    }

    private static OptionalInt firstFailing(PhraseGrammar grammar, Predicate<PhraseRule> fits) {
        return IntStream.range(0, grammar.rules().size())
                .filter(index -> !fits.test(grammar.rule(index)))
                .findFirst();
    }
}
