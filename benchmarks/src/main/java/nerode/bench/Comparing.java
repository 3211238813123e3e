package nerode.bench;

import nerode.theory.Budget;
import nerode.theory.regular.Comparison;
import nerode.theory.regular.Nfa;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.Automata;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Two DFAs of one language, so that no difference ends the search early. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
public class Comparing {
    @Param
    public DfaShape shape;

    private Nfa ourLeft;
    private Nfa ourRight;
    private CompactDFA<Integer> theirLeft;
    private CompactDFA<Integer> theirRight;

    @Setup
    public void build() {
        ourLeft = shape.machine(1);
        ourRight = shape.machine(2);
        theirLeft = Peers.compactDfa(ourLeft);
        theirRight = Peers.compactDfa(ourRight);
        Peers.requireAgreement(nerode(), automataLib());
    }

    @Benchmark
    public boolean nerode() {
        return Comparison.firstDifference(ourLeft, ourRight, Budget.unlimited()).isEmpty();
    }

    @Benchmark
    public boolean automataLib() {
        return Automata.testEquivalence(theirLeft, theirRight, theirLeft.getInputAlphabet());
    }
}
