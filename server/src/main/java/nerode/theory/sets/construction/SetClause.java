package nerode.theory.sets.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.Formula;
import nerode.theory.closure.GrammarOperations;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.LanguageSize;
import nerode.theory.regular.Nfa;
import nerode.theory.sets.Condition;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;
import nerode.theory.sets.SetBuilder;

/** A set whose condition is a conjunction. Conditions between two words are worked into its pattern, to give rows. */
record SetClause(SetBuilder set, List<Condition> members, Budget budget) {
    private static final int MOST_WRITTEN_OUT = 64;
    private static final int MOST_VARIABLES = 40;

    static List<SetClause> of(SetBuilder set, Budget budget) {
        List<SetClause> done = new ArrayList<>();
        for (Deque<SetBuilder> waiting = new ArrayDeque<>(List.of(set)); !waiting.isEmpty(); ) {
            SetBuilder next = waiting.poll();
            OutOfReach.unless(next.words().size() <= MOST_VARIABLES);
            for (List<Condition> members : next.condition()
                    .clauses(part -> part.isArithmetic() || ownerOf(part, next).isPresent(), budget)) {
                SetClause clause = new SetClause(next, members, budget);
                clause.rewritten().ifPresentOrElse(waiting::addAll, () -> done.add(clause));
                Limit.CASES.check(waiting.size() + done.size());
            }
        }
        return done;
    }

    /** The word variable, if it is the only variable of the condition. */
    private static Optional<String> ownerOf(Condition condition, SetBuilder set) {
        Set<String> names = condition.variables();
        return names.stream()
                .findFirst()
                .filter(name -> names.size() == 1 && set.words().containsKey(name));
    }

    private Condition conditionOn(String name) {
        return Condition.all(members.stream()
                .filter(member -> ownerOf(member, set).equals(Optional.of(name)))
                .toList());
    }

    private Optional<List<SetBuilder>> rewritten() {
        for (Condition member : members) {
            budget.spend(32);
            if (!member.isArithmetic() && ownerOf(member, set).isEmpty()) {
                List<Condition> rest = new ArrayList<>(members);
                rest.remove(member);
                return Optional.of(OutOfReach.attempt(
                                () -> new WordRelations(set.where(Condition.all(rest)), budget).with(member))
                        .orElseGet(() -> member.variables().stream()
                                .flatMap(name -> writtenOut(name).stream())
                                .findFirst()
                                .orElseThrow(OutOfReach::new)));
            }
        }
        for (String name : set.words().keySet()) {
            List<Boolean> uses = Piece.within(set.pattern())
                    .flatMap(piece -> piece instanceof Piece.Variable variable
                                    && variable.name().equals(name)
                            ? Stream.of(variable.reversed())
                            : Stream.empty())
                    .toList();
            if (uses.size() > 1) {
                Optional<List<SetBuilder>> cases = writtenOut(name);
                if (cases.isPresent()) {
                    return cases;
                }
                OutOfReach.unless(uses.size() == 2 && !uses.get(0).equals(uses.get(1)));
            }
        }
        return Optional.empty();
    }

    /** A case for each value of a variable that has only a few. */
    private Optional<List<SetBuilder>> writtenOut(String name) {
        List<Condition> rest = members.stream()
                .filter(member -> !ownerOf(member, set).equals(Optional.of(name)))
                .toList();
        return Optional.of(name)
                .filter(set.words()::containsKey)
                .flatMap(word -> OutOfReach.attempt(
                        () -> WordGrammars.on(set, name, budget).automaton(conditionOn(name))))
                .filter(values -> LanguageSize.isFinite(values, budget))
                .map(values -> LanguageSize.firstWords(values, MOST_WRITTEN_OUT + 1, budget))
                .filter(words -> words.size() <= MOST_WRITTEN_OUT)
                .map(words -> words.stream()
                        .map(word -> new WordRelations(set.where(Condition.all(rest)), budget)
                                .replaced(
                                        name, Piece.letters(set.symbolsOf(name).names(word))))
                        .toList());
    }

    /** @param regularOnly whether every variable must have an automaton */
    SegmentRow row(boolean regularOnly) {
        List<Condition> shared = new ArrayList<>(members.stream()
                .filter(member -> ownerOf(member, set).isEmpty())
                .toList());
        List<Piece> pieces = flattened(set.pattern());
        Tally tally = new Tally(budget);
        Map<Integer, Segment> powers = new HashMap<>();
        for (int place = 0; place < pieces.size(); place++) {
            if (pieces.get(place) instanceof Piece.Repeated repeated) {
                List<String> unit = Piece.wordOf(repeated.body())
                        .filter(word -> !word.isEmpty())
                        .orElseThrow(OutOfReach::new);
                String copies = "^" + place;
                shared.add(new Condition.Compared(
                        new Quantity.Count(List.of(), Piece.variable(copies)), true, repeated.exponent()));
                powers.put(
                        place,
                        new Segment.Counted(List.of(unit), tally.variable(new Tally.Counter(copies, List.of(), true))));
            }
        }
        Formula formula = tally.formula(Condition.all(shared));
        List<Segment> segments = new ArrayList<>();
        for (int place = 0; place < pieces.size(); place++) {
            Piece piece = pieces.get(place);
            if (!(piece instanceof Piece.Variable variable)) {
                segments.add(
                        piece instanceof Piece.Letters letters
                                ? new Segment.Fixed(letters.symbols())
                                : Objects.requireNonNull(powers.get(place)));
                continue;
            }
            String name = variable.name();
            WordGrammars own = WordGrammars.on(set, name, budget);
            Optional<Nfa> values = OutOfReach.attempt(() -> own.automaton(conditionOn(name)));
            boolean alone = pieces.stream()
                            .filter(other -> other instanceof Piece.Variable same
                                    && same.name().equals(name))
                            .count()
                    == 1;
            OutOfReach.unless(alone
                    || (tally.countersOf(name).isEmpty()
                            && pieces.stream().filter(piece::equals).count() == 1));
            if (values.isEmpty()) {
                OutOfReach.unless(
                        !regularOnly && alone && tally.countersOf(name).isEmpty());
                Cfg grammar = own.grammar(conditionOn(name));
                segments.add(new Segment.Generated(variable.reversed() ? GrammarOperations.reverse(grammar) : grammar));
                continue;
            }
            OptionalInt shortest = tally.countersOf(name).equals(List.of(new Tally.Counter(name, List.of(), true)))
                    ? freeFrom(values.get())
                    : OptionalInt.empty();
            if (shortest.isPresent()) {
                formula = formula.and(Formula.atLeast(tally.length(name), shortest.getAsInt()));
                segments.add(new Segment.Counted(
                        own.symbols().all().stream().map(List::of).toList(),
                        tally.variable(tally.countersOf(name).get(0))));
            } else {
                segments.add(new Segment.Regular(name, variable.reversed(), values.get()));
            }
        }
        return new SegmentRow(segments, formula, tally, set.alphabet(), budget);
    }

    /** The length from which a machine has every word, if it has no shorter one. */
    private static OptionalInt freeFrom(Nfa machine) {
        int state = machine.isDeterministic() && machine.alphabet().size() > 0 ? machine.starts()[0] : -1;
        for (int length = 0; state >= 0 && length < machine.stateCount() && machine.isComplete(state); length++) {
            int[] targets = IntStream.range(machine.firstMove(state), machine.endMove(state))
                    .map(machine::target)
                    .distinct()
                    .toArray();
            if (targets.length > 1 || machine.isFinal(state)) {
                return targets.length == 1 && targets[0] == state ? OptionalInt.of(length) : OptionalInt.empty();
            }
            state = targets[0];
        }
        return OptionalInt.empty();
    }

    /** With constant exponents written out. */
    private static List<Piece> flattened(List<Piece> pattern) {
        List<List<Piece>> parts = new ArrayList<>();
        for (Piece piece : pattern) {
            if (piece instanceof Piece.Repeated repeated
                    && repeated.exponent().variables().findAny().isEmpty()) {
                parts.add(Piece.letters(Piece.wordOf(List.of(piece)).orElseThrow(OutOfReach::new)));
            } else {
                parts.add(List.of(piece));
            }
        }
        return Piece.joined(parts);
    }
}
