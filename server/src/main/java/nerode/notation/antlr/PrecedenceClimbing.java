package nerode.notation.antlr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nerode.notation.extended.ExtendedRule;
import nerode.notation.extended.Part;
import nerode.notation.extended.RuleNote;
import nerode.notation.foreign.Lowering;
import nerode.notation.grammar.Symbol;

/**
 * Plain rules for a directly left-recursive rule, with just the trees that ANTLR's precedence climbing builds (Parr,
 * Harwell and Fisher, "Adaptive LL(*) parsing", 2014, appendix C).
 *
 * <p>One layer for each operator would lose {@code n * - n} where the minus is the looser. So a copy of the rule is known
 * by three things: the infix operators that may be at its top, the prefix operators that may be open at its right end,
 * and the suffix operators that may stand along its left edge. An earlier alternative binds tighter, so each of the
 * three is "the first so many of their kind".
 */
final class PrecedenceClimbing {
    private record Level(int infix, int prefix, int suffix) {}

    /** @param between its symbols, without the operands at its ends */
    private record Operator(int place, List<Symbol> between, RuleNote note) {}

    private final Lowering lowering;
    private final ExtendedRule rule;
    private final BitSet rightAssociative;
    private final List<Operator> infix = new ArrayList<>();
    private final List<Operator> prefix = new ArrayList<>();
    private final List<Operator> suffix = new ArrayList<>();
    private final Map<Level, String> names = new HashMap<>();
    private final Deque<Level> pending = new ArrayDeque<>();

    private PrecedenceClimbing(Lowering lowering, ExtendedRule rule, BitSet rightAssociative) {
        this.lowering = lowering;
        this.rule = rule;
        this.rightAssociative = rightAssociative;
    }

    /** Defines a rule of either kind. */
    static void define(Lowering lowering, ExtendedRule rule, BitSet rightAssociative) {
        PrecedenceClimbing climbing = new PrecedenceClimbing(lowering, rule, rightAssociative);
        if (rule.body().parts().stream().anyMatch(climbing::beginsWithItself)) {
            climbing.define();
        } else {
            lowering.define(rule);
        }
    }

    private boolean beginsWithItself(Part alternative) {
        return alternative.parts().size() > 1 && isItself(alternative.parts().get(0));
    }

    private boolean isItself(Part part) {
        return part instanceof Part.Atom atom
                && atom.sort() == Part.Atom.Sort.NONTERMINAL
                && atom.name().equals(rule.name());
    }

    private void define() {
        String primary = lowering.copyOf(rule.name(), rule.left().span());
        List<Part> alternatives = rule.body().parts();
        for (int place = 0; place < alternatives.size(); place++) {
            Part alternative = alternatives.get(place);
            List<Part> parts = alternative.parts().stream().collect(Collectors.toCollection(ArrayList::new));
            boolean isOpenLeft = beginsWithItself(alternative);
            while (!parts.isEmpty()
                    && parts.get(parts.size() - 1) instanceof Part.Atom last
                    && last.sort() == Part.Atom.Sort.CODE) {
                parts.remove(parts.size() - 1);
            }
            boolean isOpenRight = parts.size() > 1 && isItself(parts.get(parts.size() - 1));
            RuleNote note = lowering.note(rule.name(), alternative, place);
            if (!isOpenLeft && !isOpenRight) {
                lowering.add(primary, lowering.row(rule.name(), alternative), note);
                continue;
            }
            List<Symbol> between = lowering.row(
                    rule.name(),
                    new Part.Sequence(
                            parts.subList(isOpenLeft ? 1 : 0, parts.size() - (isOpenRight ? 1 : 0)),
                            alternative.span()));
            // In its loop ANTLR tries every infix alternative before any suffix.
            int rank = isOpenRight ? place : place + alternatives.size();
            (!isOpenLeft ? prefix : isOpenRight ? infix : suffix)
                    .add(new Operator(place, between, isOpenLeft ? note.as(RuleNote.Role.OPERATOR, rank) : note));
        }
        Level whole = new Level(infix.size(), prefix.size(), suffix.size());
        names.put(whole, rule.name());
        pending.add(whole);
        while (!pending.isEmpty()) {
            addRules(pending.remove(), Symbol.nonterminal(primary));
        }
    }

    private void addRules(Level level, Symbol primary) {
        String left = symbolOf(level).name();
        RuleNote link = lowering.note(rule.name(), rule.left(), 0).as(RuleNote.Role.LINK, 0);
        if (level.infix() > 0) {
            Operator loosest = infix.get(level.infix() - 1);
            int place = loosest.place();
            int rightBound = rightAssociative.get(place) ? place + 1 : place;
            List<Symbol> right =
                    List.of(symbolOf(new Level(before(infix, rightBound), level.prefix(), before(suffix, rightBound))));
            Symbol leftOperand = symbolOf(new Level(
                    before(infix, rightAssociative.get(place) ? place : place + 1),
                    before(prefix, place),
                    level.suffix()));
            lowering.add(
                    left,
                    Lowering.joined(Lowering.joined(List.of(leftOperand), loosest.between()), right),
                    loosest.note());
            lowering.add(left, List.of(symbolOf(new Level(level.infix() - 1, level.prefix(), level.suffix()))), link);
            return;
        }
        lowering.add(left, List.of(primary), link);
        for (Operator operator : prefix.subList(0, level.prefix())) {
            Symbol operand = symbolOf(
                    new Level(before(infix, operator.place()), level.prefix(), before(suffix, operator.place())));
            lowering.add(left, Lowering.joined(operator.between(), List.of(operand)), operator.note());
        }
        for (Operator operator : suffix.subList(0, level.suffix())) {
            Symbol operand = symbolOf(
                    new Level(before(infix, operator.place()), before(prefix, operator.place()), level.suffix()));
            lowering.add(left, Lowering.joined(List.of(operand), operator.between()), operator.note());
        }
    }

    private static int before(List<Operator> operators, int place) {
        return (int)
                operators.stream().filter(operator -> operator.place() < place).count();
    }

    private Symbol symbolOf(Level level) {
        return Symbol.nonterminal(names.computeIfAbsent(level, unused -> {
            pending.add(level);
            return lowering.copyOf(rule.name(), rule.left().span());
        }));
    }
}
