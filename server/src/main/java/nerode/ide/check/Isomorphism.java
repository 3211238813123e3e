package nerode.ide.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import nerode.notation.line.Kind;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.notation.machine.Store;
import nerode.text.English;
import nerode.theory.Budget;

/**
 * Whether two deterministic machines differ only in the names of their states. The start states must correspond, and
 * that settles every state that they lead to. Only unreachable states need a search.
 */
final class Isomorphism {
    private static final int MOST_SHOWN = 40;

    /** One machine, with each state's moves by their labels. */
    private static final class Side {
        final String name;
        final Machine machine;
        final Map<String, Map<List<Object>, Move>> moves = new HashMap<>();
        final Map<String, String> partner = new HashMap<>();
        final Set<String> finals;
        final Set<String> rejects;

        Side(String name, Machine machine) {
            this.name = name;
            this.machine = machine;
            finals = Set.copyOf(machine.finals());
            rejects = machine.store() instanceof Store.Tapes tapes ? Set.copyOf(tapes.rejects()) : Set.of();
            machine.moves()
                    .forEach(move -> moves.computeIfAbsent(move.from(), from -> new LinkedHashMap<>())
                            .put(List.of(move.read(), move.effect()), move));
        }

        Map<List<Object>, Move> movesOf(String state) {
            return moves.getOrDefault(state, Map.of());
        }

        /** Whether a label and a state leave one move, which is all that the pairing needs. */
        boolean isDeterministic() {
            return machine.starts().size() == 1
                    && moves.values().stream().mapToInt(Map::size).sum()
                            == machine.moves().size();
        }

        String state(String state) {
            return English.clipped(Quoting.name(state)) + " in " + name;
        }

        String role(String state) {
            String output = machine.outputs().get(state);
            return output != null
                    ? "gives " + output
                    : finals.contains(state)
                            ? "is final"
                            : rejects.contains(state) ? "is a reject state" : "is not final";
        }
    }

    private final Side left;
    private final Side right;
    private final Budget budget;
    /** The left states that have partners, in the order in which they got them. */
    private final List<String> paired = new ArrayList<>();

    private Isomorphism(Side left, Side right, Budget budget) {
        this.left = left;
        this.right = right;
        this.budget = budget;
    }

    static Judgement judge(List<NamedLanguage> sides, List<Optional<Machine>> machines, Budget budget) {
        List<Side> both = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            String name = sides.get(i).name();
            if (machines.get(i).isEmpty()) {
                return Judgement.fails(
                        name
                                + " is not written as a machine, so it has no states to compare. Convert it, or compare the languages by ==");
            }
            both.add(new Side(name, machines.get(i).get()));
            if (!both.get(i).isDeterministic()) {
                return Judgement.undecided(
                        name + " is not deterministic, and only deterministic machines are compared state by state");
            }
        }
        return new Isomorphism(both.get(0), both.get(1), budget).judge();
    }

    private Judgement judge() {
        Optional<String> fault = unlike().or(() -> pair(
                        left.machine.starts().get(0), right.machine.starts().get(0)))
                .or(this::ofUnreachable);
        String map = paired.stream()
                        .limit(MOST_SHOWN)
                        .map(state -> Quoting.name(state) + " ↦ "
                                + Quoting.name(Objects.requireNonNull(left.partner.get(state))))
                        .collect(Collectors.joining(", "))
                + (paired.size() > MOST_SHOWN ? ", and " + English.number(paired.size() - MOST_SHOWN) + " more" : "");
        String names = left.name + " and " + right.name;
        return fault.map(reason -> Judgement.fails(names + " are not isomorphic: " + reason
                        + (paired.size() < 2 ? "" : ". Up to there the map is " + map)))
                .orElseGet(() -> Judgement.holds(names + " are isomorphic, by the map " + map));
    }

    private Optional<String> unlike() {
        UnaryOperator<Machine> stateless = machine -> machine.without(Set.copyOf(machine.states()));
        if (!stateless
                        .apply(left.machine)
                        .store()
                        .sameAs(stateless.apply(right.machine).store())
                || (left.machine.kind() == Kind.LBA) != (right.machine.kind() == Kind.LBA)
                || (left.machine.kind() != right.machine.kind()
                        && (left.machine.kind().isTransducer()
                                || right.machine.kind().isTransducer()))) {
            return Optional.of("they are machines of different kinds, or their stacks or tapes differ");
        }
        return Set.copyOf(left.machine.alphabet()).equals(Set.copyOf(right.machine.alphabet()))
                ? Optional.empty()
                : Optional.of("their alphabets differ");
    }

    /** Pairs two states and all that follows from that, or says where it breaks. */
    private Optional<String> pair(String first, String second) {
        int next = paired.size();
        link(first, second);
        for (; next < paired.size(); next++) {
            String one = paired.get(next);
            String other = Objects.requireNonNull(left.partner.get(one));
            budget.spend(1 + left.movesOf(one).size());
            if (!left.role(one).equals(right.role(other))) {
                return Optional.of(left.state(one) + " " + left.role(one) + ", but " + right.state(other)
                        + ", which must correspond to it, " + right.role(other));
            }
            Optional<String> lacking = unmatched(left, one, right, other).or(() -> unmatched(right, other, left, one));
            if (lacking.isPresent()) {
                return lacking;
            }
            for (Map.Entry<List<Object>, Move> move : left.movesOf(one).entrySet()) {
                Move match = Objects.requireNonNull(right.movesOf(other).get(move.getKey()));
                String to = move.getValue().to();
                if (!left.partner.containsKey(to) && !right.partner.containsKey(match.to())) {
                    link(to, match.to());
                } else if (!match.to().equals(left.partner.get(to))) {
                    String taken = left.partner.containsKey(to)
                            ? left.state(to) + " corresponds to " + right.state(left.partner.get(to))
                            : right.state(match.to()) + " corresponds to "
                                    + left.state(Objects.requireNonNull(right.partner.get(match.to())));
                    return Optional.of("the move " + left.machine.describe(move.getValue()) + " must correspond to "
                            + right.machine.describe(match) + ", but " + taken + " already");
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> unmatched(Side side, String state, Side other, String partner) {
        return side.movesOf(state).entrySet().stream()
                .filter(move -> !other.movesOf(partner).containsKey(move.getKey()))
                .findFirst()
                .map(move -> side.name + " has the move " + side.machine.describe(move.getValue()) + ", but "
                        + other.state(partner) + " has none like it");
    }

    private void link(String one, String other) {
        left.partner.put(one, other);
        right.partner.put(other, one);
        paired.add(one);
    }

    private void undoTo(int size) {
        while (paired.size() > size) {
            right.partner.remove(left.partner.remove(paired.remove(paired.size() - 1)));
        }
    }

    /** A choice of partner for a left state: how many were paired before it, and which right state to try next. */
    private record Guess(String state, int pairedBefore, int candidate) {}

    private Optional<String> ofUnreachable() {
        List<String> own = left.machine.states();
        List<String> others = right.machine.states();
        if (own.size() != others.size()) {
            return Optional.of(left.name + " has " + English.count(own.size(), "state") + " and " + right.name + " has "
                    + others.size() + ", counting those that no word reaches");
        }
        int reachable = paired.size();
        Deque<Guess> guesses = new ArrayDeque<>();
        boolean fits = true;
        while (!fits || paired.size() < own.size()) {
            budget.spend(fits ? own.size() : 1);
            if (fits) {
                guesses.push(new Guess(
                        own.stream()
                                .filter(state -> !left.partner.containsKey(state))
                                .findFirst()
                                .orElseThrow(),
                        paired.size(),
                        0));
            } else if (guesses.isEmpty()) {
                undoTo(reachable);
                return Optional.of("the states that no word reaches cannot be made to correspond");
            }
            Guess guess = guesses.pop();
            undoTo(guess.pairedBefore);
            fits = guess.candidate < others.size();
            if (fits) {
                guesses.push(new Guess(guess.state, guess.pairedBefore, guess.candidate + 1));
                String candidate = others.get(guess.candidate);
                fits = !right.partner.containsKey(candidate)
                        && pair(guess.state, candidate).isEmpty();
            }
        }
        return Optional.empty();
    }
}
