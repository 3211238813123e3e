package nerode.bench;

import nerode.theory.Budget;
import nerode.theory.regular.Construction;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a complete DFA to a new, minimal one without the unreachable states. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
public class Minimizing {
    @Param
    public DfaShape shape;

    private Nfa ours;
    private CompactDFA<Integer> theirs;

    @Setup
    public void build() {
        ours = shape.machine(1);
        theirs = Peers.compactDfa(ours);
        Peers.requireAgreement(nerode().machine().stateCount(), automataLib().size());
    }

    @Benchmark
    public Construction nerode() {
        return Minimization.complete(ours, Budget.unlimited());
    }

    @Benchmark
    public CompactDFA<Integer> automataLib() {
        return HopcroftMinimizer.minimizeDFA(theirs, theirs.getInputAlphabet());
    }
}
