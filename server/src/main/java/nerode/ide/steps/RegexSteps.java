package nerode.ide.steps;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.GnfaLanguage;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.ToRegex;
import nerode.ide.rewrite.ToRegex.Subject;
import nerode.ide.writing.Spelling;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.expression.StateElimination;
import nerode.theory.regular.Nfa;

/** From a machine to an expression, by the method that was asked for. */
final class RegexSteps {
    private RegexSteps() {}

    static void write(ToRegex rewrite, Original original, Prose prose, Budget budget) {
        Subject subject = original.language() instanceof GnfaLanguage
                ? ToRegex.subject(original, budget)
                : Subject.of(FiniteSources.write(original, false, prose, budget));
        Steps.requireSmall(subject.states().size());
        Spelling spelling = original.language().spelling();
        if (rewrite.triesOtherMachines(original)) {
            writePlainest(subject, original, prose, budget);
            return;
        }
        switch (rewrite.method()) {
            case PLAINEST, ELIMINATION ->
                EliminationSteps.write(subject, rewrite.first(subject), spelling, prose, budget);
            case ARDEN ->
                ArdenSteps.write(subject, ToRegex.side(original), rewrite.first(subject), spelling, prose, budget);
            case KLEENE -> KleeneSteps.write(subject, rewrite.numbering(subject), spelling, prose, budget);
        }
    }

    /** The machine's own expression comes first, since that is what an exercise asks for. */
    private static void writePlainest(Subject own, Original original, Prose prose, Budget budget) {
        AutomatonLanguage given = original.automaton(false, budget);
        Nfa plainest = StateElimination.plainest(given.nfa(), budget).machine();
        EliminationSteps.write(own, new int[0], given.spelling(), prose, budget);
        if (plainest.equals(given.nfa())) {
            return;
        }
        AutomatonLanguage other = new AutomatonLanguage(
                plainest,
                new Names(IntStream.range(0, plainest.stateCount())
                        .mapToObj(state -> "n" + state)
                        .toList()),
                given.spelling());
        prose.heading(2, "A shorter expression")
                .say(
                        "That is a whole answer, and converting by state elimination stops there. A shorter one comes from"
                                + " {}, which accepts the same words:",
                        Prose.plain(plainest.isDeterministic() ? "the minimal DFA, without a trap" : "this NFA"));
        Tables.ofMachine(other, prose);
        EliminationSteps.write(Subject.of(other), new int[0], given.spelling(), prose, budget);
    }

    /** The states that a method passes over. */
    static void noteUseless(Subject subject, Prose prose, Budget budget) {
        BitSet useful = subject.gnfa().useful(budget);
        List<String> useless = IntStream.range(0, subject.states().size())
                .filter(state -> !useful.get(state))
                .mapToObj(subject.states()::name)
                .toList();
        if (!useless.isEmpty()) {
            prose.say(
                    "No accepting run passes through {}, so {} left out.",
                    useless,
                    Prose.plain(useless.size() == 1 ? "it is" : "they are"));
        }
    }
}
