package nerode.ide.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.StateNames;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.regular.Cleanup;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.PairTable;

/** The Myhill–Nerode table of pairs, pass by pass. */
record PairSteps(AutomatonLanguage dfa, PairTable pairs) {
    /** Past this, only the table is shown, and not the reason for each mark. */
    private static final int MOST_EXPLAINED = 20;

    static void write(AutomatonLanguage given, Prose prose, Budget budget) {
        if (given.nfa().stateCount() < 2) {
            return;
        }
        Nfa complete = Cleanup.complete(given.nfa(), budget).machine();
        List<String> names = Stream.concat(
                        given.states().all().stream(),
                        Stream.of(StateNames.fresh("∅", given.states().all())))
                .limit(complete.stateCount())
                .toList();
        PairSteps steps = new PairSteps(
                new AutomatonLanguage(complete, new Names(names), given.spelling()), PairTable.of(complete, budget));
        prose.heading(2, "The Myhill–Nerode table")
                .say(
                        "Pass 0 marks each pair of a final state and another. Each later pass marks the pairs that some symbol"
                                + " takes to a pair marked in the pass before.");
        if (names.size() <= MOST_EXPLAINED) {
            steps.writePasses(prose);
        }
        prose.say(
                "Each cell has the pass that marked it, and the shortest word that is accepted from just one of its two"
                        + " states. {} is a pair that is never marked.",
                "≡");
        steps.writeTable(prose);
    }

    /** A pair is marked in the pass whose number is the length of the shortest word that tells it apart. */
    private void writePasses(Prose prose) {
        SortedMap<Integer, List<String>> passes = new TreeMap<>();
        for (int p = 0; p < dfa.nfa().stateCount(); p++) {
            for (int q = p + 1; q < dfa.nfa().stateCount(); q++) {
                Optional<int[]> word = pairs.separatingWord(p, q);
                if (word.isPresent()) {
                    passes.computeIfAbsent(word.get().length, pass -> new ArrayList<>())
                            .add(mark(p, q, word.get()));
                }
            }
        }
        passes.forEach((pass, marks) -> {
            if (pass == 0) {
                prose.say("Pass 0 marks {}.", marks);
            } else {
                prose.say("Pass {} marks:", pass).listing(String.join("\n", marks));
            }
        });
        prose.say("Pass {} marks nothing, so the table is finished.", passes.size());
    }

    private String mark(int p, int q, int[] word) {
        if (word.length == 0) {
            return pair(p, q);
        }
        return pair(p, q) + ", since " + dfa.spelling().symbol(dfa.alphabet().name(word[0])) + " takes it to "
                + pair(dfa.nfa().targets(p, word[0])[0], dfa.nfa().targets(q, word[0])[0]);
    }

    private String pair(int p, int q) {
        return "(" + dfa.states().name(Math.min(p, q)) + ", " + dfa.states().name(Math.max(p, q)) + ")";
    }

    private void writeTable(Prose prose) {
        int count = dfa.nfa().stateCount();
        List<String> header = new ArrayList<>(List.of(""));
        header.addAll(dfa.states().all().subList(0, count - 1));
        List<List<String>> rows = new ArrayList<>();
        for (int row = 1; row < count; row++) {
            List<String> cells = new ArrayList<>(List.of(dfa.states().name(row)));
            for (int column = 0; column < count - 1; column++) {
                cells.add(
                        column < row
                                ? pairs.separatingWord(row, column)
                                        .map(word -> word.length + ": "
                                                + dfa.spelling().word(word))
                                        .orElse("≡")
                                : "");
            }
            rows.add(cells);
        }
        prose.table(header, rows);
    }
}
