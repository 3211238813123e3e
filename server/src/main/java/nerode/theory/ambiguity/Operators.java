package nerode.theory.ambiguity;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;

/** Reads rules as operators, and knows how the familiar ones bind. */
final class Operators {
    /** Loosest first. Those that group to the right begin with "right"; the empty spelling is juxtaposition. */
    private static final List<String> CONVENTION = List.of(
            ", comma",
            "right := += -= *= /= assign",
            "<-> <=> ↔ ⇔ iff",
            "right -> => → ⇒ implies arrow",
            "right ? question",
            "or || ∨",
            "xor ⊕",
            "and && ∧",
            "| ∪",
            "& ∩",
            "= == != <> ≠ eq ne neq equals",
            "< > <= >= ≤ ≥ lt gt le ge",
            "<< >>",
            "+ - − plus minus",
            "* / % × ÷ · times star mul mult div divide slash mod",
            "",
            "right ^ ** ↑ pow power");

    static final int POWER = CONVENTION.size() - 1;

    private static final String RIGHT = "right ";

    private Operators() {}

    /** The rule as an operator on this nonterminal, if that stands at an end of it beside something else. */
    static Optional<Cause.Operator> of(Cfg grammar, int rule, int operand) {
        int[] right = grammar.rule(rule).right();
        if (right.length < 2 || (right[0] != operand && right[right.length - 1] != operand)) {
            return Optional.empty();
        }
        int from = right[0] == operand ? 1 : 0;
        int to = right.length - (right[right.length - 1] == operand ? 1 : 0);
        Cause.Fixity fixity =
                from == 0 ? Cause.Fixity.PREFIX : to == right.length ? Cause.Fixity.POSTFIX : Cause.Fixity.INFIX;
        return Optional.of(new Cause.Operator(
                rule, fixity, Arrays.stream(right, from, to).boxed().toList()));
    }

    /** How tightly a familiar infix operator binds; higher is tighter. */
    static OptionalInt rank(Cfg grammar, List<Integer> symbols) {
        // An operator may be written as several terminals, and one with an operand inside is known by its beginning.
        String spelling = symbols.stream()
                .takeWhile(Rule::isTerminal)
                .map(grammar::name)
                .collect(Collectors.joining())
                .toLowerCase(Locale.ROOT);
        return IntStream.range(0, CONVENTION.size())
                .filter(rank -> spelling.isEmpty() == symbols.isEmpty()
                        && spellings(rank).contains(spelling))
                .findFirst();
    }

    static boolean groupsRight(int rank) {
        return CONVENTION.get(rank).startsWith(RIGHT);
    }

    private static List<String> spellings(int rank) {
        return List.of(CONVENTION
                .get(rank)
                .substring(groupsRight(rank) ? RIGHT.length() : 0)
                .split(" ", -1));
    }
}
