package nerode.ide.steps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.Original;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.regular.Cleanup;
import nerode.theory.regular.Construction;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Reachability;
import nerode.theory.regular.SubsetConstruction;

/** The ε-closures and the subset table. */
final class SubsetSteps {
    private SubsetSteps() {}

    static void toDfa(Original original, Prose prose, Budget budget) {
        AutomatonLanguage automaton = FiniteSources.write(original, true, prose, budget);
        if (!original.isBuiltAsDfa(automaton) || !automaton.nfa().isComplete()) {
            write(automaton, prose, budget);
            prose.say(
                    "Each row is a state of the result, where a subset is written in square brackets, or given a short name.");
        }
    }

    /** Gives the deterministic machine, with its states named as their subsets are. */
    static AutomatonLanguage write(AutomatonLanguage automaton, Prose prose, Budget budget) {
        Nfa nfa = automaton.nfa();
        boolean epsilon = writeClosures(automaton, prose, budget);
        Construction subsets = SubsetConstruction.complete(nfa, budget);
        Nfa dfa = subsets.machine();
        Steps.requireSmall(dfa.stateCount());
        List<String> names = Arrays.stream(subsets.origins())
                .map(members -> automaton.set(members, Detail.WHOLE))
                .toList();
        prose.heading(2, "The subset table");
        prose.say(
                "Begin with {}, the {}. In a row, each symbol leads to all the states that a move on it reaches from the row's states{}."
                        + " A subset that is new gets a row, and is final (*) if it has a final state.",
                names.get(0),
                Prose.plain(epsilon ? "ε-closure of the start" : "start"),
                Prose.plain(epsilon ? ", with their ε-closures" : ""));
        AutomatonLanguage named = new AutomatonLanguage(dfa, new Names(names), automaton.spelling());
        Tables.ofMoves(named, prose, (state, symbol) -> names.get(dfa.targets(state, symbol)[0]));
        return named;
    }

    /** Whether there were any to write. */
    private static boolean writeClosures(AutomatonLanguage automaton, Prose prose, Budget budget) {
        Nfa nfa = automaton.nfa();
        Steps.requireSmall(nfa.stateCount());
        if (!nfa.hasEpsilonMoves()) {
            return false;
        }
        int[][] closures = Reachability.epsilonClosures(nfa, budget);
        prose.heading(2, "ε-closures")
                .say("The ε-closure of a state is all that ε-moves alone reach from it, itself included.");
        prose.table(
                List.of("state", "ε-closure"),
                IntStream.range(0, nfa.stateCount())
                        .mapToObj(state ->
                                List.of(automaton.states().name(state), automaton.set(closures[state], Detail.WHOLE)))
                        .toList());
        return true;
    }

    static void writeEpsilonRemoval(Original original, Prose prose, Budget budget) {
        AutomatonLanguage automaton = original.language().automaton(budget);
        writeClosures(automaton, prose, budget);
        Nfa free = Cleanup.withoutEpsilon(automaton.nfa(), budget);
        prose.heading(2, "The new moves");
        prose.say(
                "From each state take its ε-closure, then the moves on the symbol, then the ε-closure again. A state is final (*) if its ε-closure has a final state.");
        Tables.ofMoves(
                new AutomatonLanguage(free, automaton.states(), automaton.spelling()),
                prose,
                (state, symbol) -> automaton.set(free.targets(state, symbol), Detail.WHOLE));
    }
}
