package nerode.theory.sets.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.regular.Comparison;
import nerode.theory.regular.NfaOperations;
import nerode.theory.sets.Condition;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;
import nerode.theory.sets.SetBuilder;

/** Adds a condition between two words to a set by changing its pattern: for y = xᴿ, every y becomes xᴿ. */
record WordRelations(SetBuilder set, Budget budget) {
    /** Sets whose union has the words of this one that meet the condition too. */
    List<SetBuilder> with(Condition member) {
        if (member.variables().isEmpty()) {
            return new SetBuilder(List.of(), member, Map.of(), set.ranges(), set.alphabet()).contains(List.of(), budget)
                    ? List.of(set)
                    : List.of();
        } else if (member instanceof Condition.Same same) {
            List<Piece> left = same.word();
            List<Piece> right = same.other();
            return isFree(right, left) ? equal(right, left) : equal(left, right);
        } else if (member instanceof Condition.Has has) {
            OutOfReach.unless(isFree(has.word(), has.part()));
            String name = nameOf(has.word());
            SetBuilder wider = withVariables(name, name + "<", name + ">");
            return new WordRelations(wider, budget)
                    .equal(
                            has.word(),
                            Piece.joined(List.of(
                                    has.where() == Condition.Part.PREFIX ? List.of() : Piece.variable(name + "<"),
                                    has.part(),
                                    has.where() == Condition.Part.SUFFIX ? List.of() : Piece.variable(name + ">"))));
        } else if (member instanceof Condition.Not not && not.denied() instanceof Condition.Same same) {
            return unequal(same.word(), same.other());
        }
        OutOfReach.unless((member instanceof Condition.Not ? member.negated() : member) instanceof Condition.Places);
        Condition.Places at = (Condition.Places) member.leaves().findFirst().orElseThrow();
        OutOfReach.unless(
                Piece.lone(at.word()).isPresent() && Piece.lone(at.other()).isPresent());
        Condition bySymbol = Condition.any(set.alphabet().all().stream()
                .map(symbol -> Condition.all(List.of(
                        new Condition.Places(at.word(), at.place(), true, Piece.letters(List.of(symbol)), 1),
                        new Condition.Places(
                                at.other(), at.otherPlace(), at.equal(), Piece.letters(List.of(symbol)), 1))))
                .toList());
        return List.of(and(set, member instanceof Condition.Not ? bySymbol.negated() : bySymbol));
    }

    private static SetBuilder and(SetBuilder set, Condition more) {
        return set.where(Condition.all(List.of(set.condition(), more)));
    }

    private static String nameOf(List<Piece> word) {
        return Piece.lone(word).orElseThrow(OutOfReach::new).name();
    }

    private static boolean isFree(List<Piece> word, List<Piece> other) {
        return Piece.lone(word)
                .filter(variable -> Piece.variablesOf(other).noneMatch(variable.name()::equals))
                .isPresent();
    }

    private SetBuilder withVariables(String like, String... names) {
        Map<String, Alphabet> words = new LinkedHashMap<>(set.words());
        Arrays.stream(names).forEach(name -> words.put(name, set.symbolsOf(like)));
        return new SetBuilder(set.pattern(), set.condition(), words, set.ranges(), set.alphabet());
    }

    private List<SetBuilder> equal(List<Piece> word, List<Piece> value) {
        OutOfReach.unless(isFree(word, value) && value.stream().noneMatch(Piece.Repeated.class::isInstance));
        Piece.Variable variable = Piece.lone(word).orElseThrow();
        return Piece.symbolsOf(value).allMatch(set.symbolsOf(variable.name())::contains)
                ? List.of(replaced(variable.name(), variable.reversed() ? Piece.reversed(value) : value))
                : List.of();
    }

    /** Their lengths differ, or they differ after beginnings of one length. */
    private List<SetBuilder> unequal(List<Piece> word, List<Piece> other) {
        String one = nameOf(word);
        String two = nameOf(other);
        List<SetBuilder> cases =
                new ArrayList<>(List.of(and(set, sameLength(one, two).negated())));
        SetBuilder wider = new WordRelations(withVariables(one, one + "<", one + ">"), budget)
                .withVariables(two, two + "<", two + ">");
        for (String symbol : set.symbolsOf(one).all()) {
            for (String second : set.symbolsOf(two).all()) {
                if (!symbol.equals(second)) {
                    SetBuilder half = new WordRelations(and(wider, sameLength(one + "<", two + "<")), budget)
                            .equal(word, parted(one, symbol))
                            .get(0);
                    cases.addAll(new WordRelations(half, budget).equal(other, parted(two, second)));
                }
            }
        }
        return cases;
    }

    private static List<Piece> parted(String name, String symbol) {
        return Piece.joined(
                List.of(Piece.variable(name + "<"), Piece.letters(List.of(symbol)), Piece.variable(name + ">")));
    }

    private static Condition sameLength(String one, String other) {
        return new Condition.Compared(
                new Quantity.Count(List.of(), Piece.variable(one)),
                true,
                new Quantity.Count(List.of(), Piece.variable(other)));
    }

    /** With a pattern, whose letters are among the variable's symbols, in its place. */
    SetBuilder replaced(String name, List<Piece> value) {
        budget.spend(64);
        Alphabet symbols = set.symbolsOf(name);
        Map<String, Alphabet> words = new LinkedHashMap<>(set.words());
        words.remove(name);
        Piece.variablesOf(value)
                .forEach(inner -> words.computeIfPresent(
                        inner,
                        (key, own) -> new Alphabet(
                                own.all().stream().filter(symbols::contains).toList())));
        // A range that asks no more than the variable's symbols do is dropped, since a pattern cannot be asked about.
        Condition condition = set.condition()
                .withLeaves(leaf -> leaf instanceof Condition.In in
                                && in.word().equals(Piece.variable(name))
                                && set.ranges()
                                        .get(in.range())
                                        .automaton(budget)
                                        .filter(range -> Comparison.firstOnlyInLeft(
                                                        NfaOperations.everything(symbols), range, budget)
                                                .isEmpty())
                                        .isPresent()
                        ? Condition.all(List.of())
                        : leaf);
        return new SetBuilder(
                Piece.substituted(set.pattern(), name, value),
                condition.substituted(name, value, 0),
                words,
                set.ranges(),
                set.alphabet());
    }
}
