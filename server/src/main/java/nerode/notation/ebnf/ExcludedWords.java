package nerode.notation.ebnf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.extended.CodePoints;
import nerode.notation.extended.Lexicon;
import nerode.notation.extended.Part;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaOperations;

/** The automaton for the B of {@code A - B}, over classes of characters and the names of tokens. */
final class ExcludedWords {
    private static final int MOST_DEPTH = 100;

    private final CharacterRules read;
    private final Lexicon lexicon;
    private final Alphabet letters;
    private final Budget budget;
    private final Map<String, List<Part>> bodies = new HashMap<>();
    private final Map<String, Nfa> known = new HashMap<>();

    ExcludedWords(CharacterRules read, Lexicon lexicon, Budget budget) {
        this.read = read;
        this.lexicon = lexicon;
        this.budget = budget;
        read.rules.forEach(rule ->
                bodies.computeIfAbsent(rule.name(), name -> new ArrayList<>()).add(rule.body()));
        Stream<String> tokens = read.rules.stream()
                .flatMap(rule -> rule.body().atoms().stream())
                .filter(atom -> atom.sort() == Part.Atom.Sort.TOKEN)
                .map(Part.Atom::name);
        letters = new Alphabet(
                Stream.concat(lexicon.classes().keySet().stream(), tokens).toList());
    }

    /** A partial DFA. Throws {@link LimitReached} if the part recurses or has prose, since it may then not be regular. */
    Nfa automaton(Part part) {
        return automaton(part, 0);
    }

    private Nfa automaton(Part part, int depth) {
        Nfa.Builder builder = new Nfa.Builder(letters, 1);
        builder.addStart(0);
        builder.addFinal(add(part, 0, builder, depth));
        return Minimization.partial(builder.build(), budget).machine();
    }

    /** Adds the part after a state, and gives the state at its end. No move is added that leads back to {@code from}. */
    private int add(Part part, int from, Nfa.Builder builder, int depth) {
        budget.spend();
        if (depth > MOST_DEPTH) {
            throw new LimitReached("a rule that leads to itself");
        }
        if (part instanceof Part.Atom atom) {
            return add(atom, from, builder, depth);
        }
        if (part instanceof Part.Exclusion exclusion) {
            return add(
                    NfaOperations.difference(
                            automaton(exclusion.kept(), depth + 1), automaton(exclusion.removed(), depth + 1), budget),
                    from,
                    builder);
        }
        int at = from;
        int end = builder.addState();
        if (part instanceof Part.Repetition repetition) {
            boolean loops = repetition.most() == Part.Repetition.UNBOUNDED;
            for (int round = 0; round < (loops ? repetition.least() : repetition.most()); round++) {
                if (round >= repetition.least()) {
                    builder.addMove(at, Nfa.EPSILON, end);
                }
                at = add(repetition.body(), at, builder, depth + 1);
            }
            if (loops) {
                builder.addMove(add(repetition.body(), end, builder, depth + 1), Nfa.EPSILON, end);
            }
        } else if (part instanceof Part.Choice) {
            part.parts().forEach(each -> builder.addMove(add(each, from, builder, depth + 1), Nfa.EPSILON, end));
            return end;
        } else {
            for (Part each : part.parts()) {
                at = add(each, at, builder, depth + 1);
            }
        }
        builder.addMove(at, Nfa.EPSILON, end);
        return end;
    }

    private int add(Part.Atom atom, int from, Nfa.Builder builder, int depth) {
        return switch (atom.sort()) {
            case PROSE, CODE -> throw new LimitReached("prose");
            case NONTERMINAL -> {
                if (!known.containsKey(atom.name())) {
                    known.put(
                            atom.name(),
                            automaton(
                                    new Part.Choice(bodies.getOrDefault(atom.name(), List.of()), atom.span()),
                                    depth + 1));
                }
                yield add(Objects.requireNonNull(known.get(atom.name())), from, builder);
            }
            case TOKEN -> step(from, Stream.of(atom.name()), builder);
            case LITERAL -> {
                int at = from;
                for (CodePoints set : read.characters.getOrDefault(
                        atom.name(),
                        atom.name().codePoints().mapToObj(CodePoints::of).toList())) {
                    at = step(
                            at,
                            lexicon.classes().entrySet().stream()
                                    .filter(entry -> !entry.getValue().and(set).isEmpty())
                                    .map(Map.Entry::getKey),
                            builder);
                }
                yield at;
            }
        };
    }

    private int step(int from, Stream<String> on, Nfa.Builder builder) {
        int to = builder.addState();
        on.forEach(letter -> builder.addMove(from, letters.indexOf(letter), to));
        return to;
    }

    private int add(Nfa machine, int from, Nfa.Builder builder) {
        budget.spend(machine.moveCount());
        int[] states = IntStream.range(0, machine.stateCount())
                .map(state -> builder.addState())
                .toArray();
        int end = builder.addState();
        machine.forEachMove((source, symbol, target) -> builder.addMove(states[source], symbol, states[target]));
        Arrays.stream(machine.starts()).forEach(start -> builder.addMove(from, Nfa.EPSILON, states[start]));
        Arrays.stream(machine.finals()).forEach(last -> builder.addMove(states[last], Nfa.EPSILON, end));
        return end;
    }
}
