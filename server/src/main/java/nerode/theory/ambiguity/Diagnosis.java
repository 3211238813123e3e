package nerode.theory.ambiguity;

import java.util.Arrays;
import java.util.Optional;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.ParseTree;

/** Recognises a {@link Cause} in the two subtrees at which the trees of a word part. Unit rules are looked through. */
final class Diagnosis {
    private final Cfg grammar;

    Diagnosis(Cfg grammar) {
        this.grammar = grammar;
    }

    Optional<Cause> of(ParseTree first, ParseTree second) {
        if (first.length() == 0) {
            return Optional.of(new Cause.TwoWaysToEpsilon(first.symbol()));
        }
        if (goesRound(first) || goesRound(second)) {
            return Optional.of(new Cause.Cycle(first.symbol()));
        }
        ParseTree one = belowUnits(first);
        ParseTree other = belowUnits(second);
        if (one.children().size() < 2 || other.children().size() < 2) {
            return Optional.empty();
        }
        return danglingElse(one, other)
                .or(() -> danglingElse(other, one))
                .or(() -> rotation(one, other))
                .or(() -> rotation(other, one));
    }

    /** Whether a lower node with the same symbol has the whole word, which is not empty. */
    private static boolean goesRound(ParseTree tree) {
        Optional<ParseTree> below = childWithWholeWord(tree);
        while (below.isPresent() && below.get().symbol() != tree.symbol()) {
            below = childWithWholeWord(below.get());
        }
        return below.isPresent();
    }

    private static Optional<ParseTree> childWithWholeWord(ParseTree tree) {
        return tree.children().stream()
                .filter(child -> child.length() == tree.length())
                .findFirst();
    }

    /** The outer statement has no ending in {@code bare}, and has one in {@code ended}. */
    private Optional<Cause> danglingElse(ParseTree bare, ParseTree ended) {
        int[] shorter = grammar.rule(rule(bare)).right();
        int[] longer = grammar.rule(rule(ended)).right();
        int body = shorter.length - (rule(bare) == rule(ended) && last(bare).length() == 0 ? 2 : 1);
        if (body < 1 || body + 1 >= longer.length || !Arrays.equals(shorter, 0, body + 1, longer, 0, body + 1)) {
            return Optional.empty();
        }
        boolean nested = belowUnits(bare.children().get(body)).rule().equals(ended.rule())
                && belowUnits(ended.children().get(body)).rule().equals(bare.rule());
        return ended.children().stream()
                .skip(body + 1L)
                .filter(ending -> nested && ending.length() > 0)
                .findFirst()
                .map(ending -> new Cause.DanglingElse(rule(bare), rule(ended), ending.frontier()[0]));
    }

    /** One tree is x ∘ (y • z) and the other (x ∘ y) • z, where x or z may be missing. */
    private Optional<Cause> rotation(ParseTree toRight, ParseTree toLeft) {
        if (!belowUnits(last(toRight)).rule().equals(toLeft.rule())
                || !belowUnits(toLeft.children().get(0)).rule().equals(toRight.rule())) {
            return Optional.empty();
        }
        Cause.Operator earlier = operator(rule(toRight), last(toRight).symbol());
        Cause.Operator later = operator(rule(toLeft), toLeft.children().get(0).symbol());
        return Optional.of(
                earlier.rule() == later.rule()
                        ? new Cause.Associativity(earlier)
                        : new Cause.Precedence(earlier, later));
    }

    private Cause.Operator operator(int rule, int operand) {
        return Operators.of(grammar, rule, operand).orElseThrow();
    }

    private static ParseTree belowUnits(ParseTree tree) {
        ParseTree below = tree;
        while (below.children().size() == 1 && !last(below).isLeaf()) {
            below = last(below);
        }
        return below;
    }

    private static ParseTree last(ParseTree tree) {
        return tree.children().get(tree.children().size() - 1);
    }

    private static int rule(ParseTree tree) {
        return tree.rule().orElseThrow();
    }
}
