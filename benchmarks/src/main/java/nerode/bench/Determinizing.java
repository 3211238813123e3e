package nerode.bench;

import dk.brics.automaton.Automaton;
import nerode.theory.Budget;
import nerode.theory.regular.Construction;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.SubsetConstruction;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import net.automatalib.util.automaton.fsa.NFAs;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The subset construction on "the 16th symbol from the end is a", with no minimising after it. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class Determinizing {
    @Param({"2", "26"})
    public int symbols;

    private Nfa ours;
    private CompactNFA<Integer> theirs;

    @Setup
    public void build() {
        ours = Machines.nthFromTheEnd(16, symbols);
        theirs = Peers.compactNfa(ours);
        Peers.requireAgreement(nerode().machine().stateCount(), automataLib().size());
    }

    @Benchmark
    public Construction nerode() {
        return SubsetConstruction.complete(ours, Budget.unlimited());
    }

    @Benchmark
    public CompactDFA<Integer> automataLib() {
        return NFAs.determinize(theirs, theirs.getInputAlphabet(), false, false);
    }

    /** It works in place, so each run needs its own copy of the 17 states. */
    @Benchmark
    public Automaton brics() {
        Automaton automaton = Peers.brics(ours);
        automaton.determinize();
        return automaton;
    }
}
