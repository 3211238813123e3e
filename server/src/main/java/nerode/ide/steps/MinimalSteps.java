package nerode.ide.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.TransducerLanguage;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.Minimal;
import nerode.ide.rewrite.Original;
import nerode.notation.machine.Machine;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.regular.Construction;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Partition;
import nerode.theory.regular.PartitionRounds;
import nerode.theory.regular.Reachability;
import nerode.theory.regular.SideBySide;

/** The partitions π0, π1, …, the table of pairs, and the state that each class becomes. */
final class MinimalSteps {
    private MinimalSteps() {}

    static void write(Original original, Prose prose, Budget budget) {
        if (original.transducer().isPresent()) {
            writeForOutputs(original.transducer().get(), prose, budget);
            return;
        }
        AutomatonLanguage automaton = FiniteSources.write(original, true, prose, budget);
        AutomatonLanguage dfa = automaton.nfa().isDeterministic()
                ? reachablePart(automaton, prose, budget)
                : lettered(SubsetSteps.write(automaton, prose, budget), prose);
        Steps.requireSmall(dfa.nfa().stateCount());
        prose.heading(2, "Partitions");
        prose.say(
                "π0 parts the final states from the others. In each next partition two states stay together only if every symbol"
                        + " takes them into one class of the last.");
        if (!dfa.nfa().isComplete()) {
            prose.say("A missing move leads to a trap, written {}.", "∅");
        }
        writeRounds(PartitionRounds.of(dfa.nfa(), budget), dfa, state -> true, prose);
        PairSteps.write(dfa, prose, budget);
        writeClasses(dfa, (Machine) new Minimal().apply(original, budget).model(), prose, budget);
    }

    /** A word leads to a state and to its class alike, which is how the result's name for each class is found. */
    private static void writeClasses(AutomatonLanguage dfa, Machine result, Prose prose, Budget budget) {
        Construction pairs = SideBySide.of(List.of(dfa.nfa(), result.graph()), finals -> false, budget);
        Map<Integer, Set<Integer>> members = new TreeMap<>();
        Arrays.stream(pairs.origins())
                .forEach(pair -> members.computeIfAbsent(pair[1], unseen -> new TreeSet<>())
                        .add(pair[0]));
        prose.heading(2, "The classes as states")
                .say("Each class is one state, with the moves of any of its members. It is final if they are."
                        + (result.graph().isComplete()
                                ? ""
                                : " The machine was partial, so the class of the trap is left out."));
        prose.table(
                List.of("class", "state"),
                members.entrySet().stream()
                        .map(each -> List.of(
                                dfa.set(
                                        each.getValue().stream()
                                                .mapToInt(Integer::intValue)
                                                .toArray(),
                                        Detail.WHOLE),
                                result.states().get(each.getKey())))
                        .toList());
    }

    private static void writeForOutputs(TransducerLanguage machine, Prose prose, Budget budget) {
        AutomatonLanguage graph = machine.graph();
        Steps.requireSmall(graph.nfa().stateCount());
        BitSet reachable = noteUnreachable(graph, prose, budget);
        prose.heading(2, "Partitions");
        prose.say(
                "π0 groups the states by their outputs. In each next partition two states stay together only if every symbol takes"
                        + " them into one class of the last.");
        writeRounds(machine.machine().partitionRounds(budget), graph, reachable::get, prose);
    }

    private static BitSet noteUnreachable(AutomatonLanguage automaton, Prose prose, Budget budget) {
        BitSet reachable = Reachability.reachable(automaton.nfa(), budget);
        int[] lost = IntStream.range(0, automaton.nfa().stateCount())
                .filter(state -> !reachable.get(state))
                .toArray();
        if (lost.length > 0) {
            prose.heading(2, "Unreachable states")
                    .say("First remove what no word reaches: {}.", automaton.states(lost));
        }
        return reachable;
    }

    private static AutomatonLanguage reachablePart(AutomatonLanguage automaton, Prose prose, Budget budget) {
        Nfa nfa = automaton.nfa();
        int[] kept = noteUnreachable(automaton, prose, budget).stream().toArray();
        Nfa.Builder part = new Nfa.Builder(nfa.alphabet(), kept.length);
        part.addStart(Arrays.binarySearch(kept, nfa.starts()[0]));
        IntStream.range(0, kept.length)
                .filter(state -> nfa.isFinal(kept[state]))
                .forEach(part::addFinal);
        nfa.forEachMove((from, symbol, to) -> {
            if (Arrays.binarySearch(kept, from) >= 0) {
                part.addMove(Arrays.binarySearch(kept, from), symbol, Arrays.binarySearch(kept, to));
            }
        });
        return new AutomatonLanguage(part.build(), new Names(automaton.states().names(kept)), automaton.spelling());
    }

    private static AutomatonLanguage lettered(AutomatonLanguage subsets, Prose prose) {
        AutomatonLanguage dfa = AutomatonLanguage.lettered(subsets.nfa(), subsets.spelling());
        prose.say("For short, call them:")
                .listing(IntStream.range(0, dfa.nfa().stateCount())
                        .mapToObj(state ->
                                dfa.state(state) + " = " + subsets.states().name(state))
                        .collect(Collectors.joining("\n")));
        Tables.ofMachine(dfa, prose);
        return dfa;
    }

    private static void writeRounds(
            List<Partition> rounds, AutomatonLanguage automaton, IntPredicate shown, Prose prose) {
        List<String> lines = new ArrayList<>();
        for (Partition round : rounds) {
            lines.add("π" + lines.size() + " = "
                    + Arrays.stream(round.classes())
                            .map(members -> Arrays.stream(members)
                                    .filter(shown)
                                    .mapToObj(
                                            state -> state < automaton.states().size()
                                                    ? automaton.states().name(state)
                                                    : "∅")
                                    .collect(Collectors.joining(", ", "{", "}")))
                            .filter(members -> !members.equals("{}"))
                            .collect(Collectors.joining(" ")));
        }
        prose.listing(String.join("\n", lines));
        prose.say("π{} would be the same as π{}, so each class is one state.", rounds.size(), rounds.size() - 1);
    }
}
