package nerode.theory.sets;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;

/** Tries each way in which a set's pattern spells one word. Polynomial, of a degree that the pattern sets. */
public final class SetMatcher {
    /** How far a match has come, with what the exponents so far must equal. */
    private record Match(int end, Assignment values, List<Condition> exponents) {
        Match at(int position) {
            return new Match(position, values, exponents);
        }

        Match where(Quantity left, boolean equal, Quantity right) {
            return new Match(
                    end,
                    values,
                    Stream.concat(exponents.stream(), Stream.of(new Condition.Compared(left, equal, right)))
                            .toList());
        }
    }

    private final SetBuilder set;
    private final List<String> word;
    private final Budget budget;

    public SetMatcher(SetBuilder set, List<String> word, Budget budget) {
        this.set = set;
        this.word = word;
        this.budget = budget;
    }

    /** Values that spell the word and meet the set's condition. */
    public Optional<Assignment> solution() {
        ConditionSolver solver = new ConditionSolver(set, budget);
        return match(
                set.pattern(),
                true,
                new Match(0, new Assignment(), List.of()),
                match -> match.end < word.size()
                        ? Optional.empty()
                        : solver.solve(
                                Condition.all(List.of(Condition.all(match.exponents), set.condition())), match.values));
    }

    /** @param last whether the pieces must reach the end of the word */
    private Optional<Assignment> match(
            List<Piece> pieces, boolean last, Match sofar, Function<Match, Optional<Assignment>> then) {
        budget.spend(4);
        if (pieces.isEmpty()) {
            return then.apply(sofar);
        }
        Function<Match, Optional<Assignment>> rest = next -> match(pieces.subList(1, pieces.size()), last, next, then);
        Piece piece = pieces.get(0);
        if (piece instanceof Piece.Repeated repeated) {
            return counted(repeated.exponent(), 0, sofar, rest)
                    .or(() -> match(
                            repeated.body(), false, sofar, once -> copies(repeated.exponent(), sofar.end, once, rest)));
        }
        if (piece instanceof Piece.Variable variable && !sofar.values.knows(variable.name())) {
            return bound(variable, last && pieces.size() == 1, sofar, rest);
        }
        List<String> part = sofar.values.word(List.of(piece)).orElseThrow();
        budget.spend(part.size() / 8);
        return Assignment.standsAt(part, word, sofar.end)
                ? rest.apply(sofar.at(sofar.end + part.size()))
                : Optional.empty();
    }

    private Optional<Assignment> bound(
            Piece.Variable variable, boolean last, Match sofar, Function<Match, Optional<Assignment>> rest) {
        Alphabet symbols = set.symbolsOf(variable.name());
        for (int end = sofar.end; ; end++) {
            if (!last || end == word.size()) {
                List<String> value = word.subList(sofar.end, end);
                Assignment values =
                        sofar.values.with(variable.name(), variable.reversed() ? Piece.backwards(value) : value);
                Optional<Assignment> found = rest.apply(new Match(end, values, sofar.exponents));
                if (found.isPresent()) {
                    return found;
                }
            }
            if (end == word.size() || !symbols.contains(word.get(end))) {
                return Optional.empty();
            }
        }
    }

    private Optional<Assignment> copies(
            Quantity exponent, int start, Match once, Function<Match, Optional<Assignment>> rest) {
        List<String> unit = word.subList(start, once.end);
        if (unit.isEmpty()) {
            return rest.apply(once.where(Quantity.of(1), false, exponent));
        }
        for (int count = 1; ; count++) {
            int end = start + count * unit.size();
            Optional<Assignment> found = counted(exponent, count, once.at(end), rest);
            if (found.isPresent() || !Assignment.standsAt(unit, word, end)) {
                return found;
            }
        }
    }

    private Optional<Assignment> counted(
            Quantity exponent, int count, Match sofar, Function<Match, Optional<Assignment>> rest) {
        budget.spend(2);
        Optional<BigInteger> value = sofar.values.value(exponent);
        if (value.isPresent()) {
            return value.get().equals(BigInteger.valueOf(count)) ? rest.apply(sofar) : Optional.empty();
        }
        return rest.apply(
                exponent instanceof Quantity.Unknown unknown
                        ? new Match(sofar.end, sofar.values.with(unknown.name(), count), sofar.exponents)
                        : sofar.where(exponent, true, Quantity.of(count)));
    }
}
