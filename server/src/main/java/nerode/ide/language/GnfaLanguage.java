package nerode.ide.language;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Chains;
import nerode.ide.writing.Spelling;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Gnfas;
import nerode.notation.machine.Machine;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.expression.Gnfa;
import nerode.theory.expression.SpelledOut;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaRun;
import nerode.theory.regular.NfaSimulation;
import nerode.theory.support.Lazy;

/** A machine whose labels are expressions. It is asked as the NFA that spells them out, which keeps the user's states. */
public final class GnfaLanguage implements Language {
    private final Machine machine;
    private final Gnfa gnfa;
    private final Spelling spelling;
    private final Lazy<SpelledOut> spelledOut;
    private final Lazy<AutomatonLanguage> automaton = new Lazy<>(this::named);
    private final RegularLanguage words;

    public GnfaLanguage(Machine machine, Spelling spelling) {
        this.machine = machine;
        this.gnfa = Gnfas.numbered(machine);
        this.spelling = spelling;
        this.spelledOut = new Lazy<>(budget -> new SpelledOut(gnfa, budget));
        this.words = new RegularLanguage(spelling, budget -> spelledOut(budget).machine());
    }

    public Machine machine() {
        return machine;
    }

    public Gnfa gnfa() {
        return gnfa;
    }

    public SpelledOut spelledOut(Budget budget) {
        return spelledOut.get(budget);
    }

    private AutomatonLanguage named(Budget budget) {
        Nfa nfa = spelledOut(budget).machine();
        Set<String> names = new LinkedHashSet<>(machine.states());
        for (int number = 1; names.size() < nfa.stateCount(); number++) {
            names.add("m" + number);
        }
        return new AutomatonLanguage(nfa, new Names(names), spelling);
    }

    @Override
    public Rank rank() {
        return Rank.REGULAR;
    }

    @Override
    public Alphabet alphabet() {
        return gnfa.alphabet();
    }

    @Override
    public Spelling spelling() {
        return spelling;
    }

    @Override
    public AutomatonLanguage automaton(Budget budget) {
        return automaton.get(budget);
    }

    @Override
    public Cfg grammar(Budget budget) {
        return words.grammar(budget);
    }

    @Override
    public Outcome run(List<String> word, Budget budget) {
        return words.run(word, budget);
    }

    @Override
    public void trace(List<String> word, Outcome outcome, Detail detail, Prose prose, Budget budget) {
        SpelledOut inside = spelledOut(budget);
        Optional<NfaRun.Path> found = NfaSimulation.run(
                        inside.machine(), alphabet().word(word), budget)
                .acceptingPath();
        if (found.isEmpty()) {
            words.trace(word, outcome, detail, prose, budget);
            return;
        }
        NfaRun.Path path = found.get();
        int[] stops = IntStream.range(0, path.states().length)
                .filter(at -> inside.isOriginal(path.states()[at]))
                .toArray();
        prose.say("An accepting run, with the word that each edge reads:")
                .listing(Chains.ofMoves(
                        stops.length,
                        i -> Quoting.name(machine.states().get(path.states()[stops[i]])),
                        i -> spelling.word(Arrays.stream(path.symbols(), stops[i], stops[i + 1])
                                .filter(symbol -> symbol != Nfa.EPSILON)
                                .toArray()),
                        detail));
    }

    @Override
    public void describe(Prose prose, Budget budget) {
        words.describe(prose, budget);
    }
}
