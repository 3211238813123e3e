package nerode.theory.regular;

import java.util.Arrays;
import nerode.theory.Alphabet;
import nerode.theory.Budget;

/** A machine with each class of a partition merged into one state, which moves and accepts as its least member does. */
public final class Quotient implements StateGraph {
    private final Nfa machine;
    private final Partition partition;

    Quotient(Nfa machine, Partition partition) {
        this.machine = machine;
        this.partition = partition;
    }

    /** The reachable classes, breadth first, each with its reachable members as origins. Linear. */
    public static Construction of(Nfa machine, Partition partition, Budget budget) {
        int[][] members = partition.classesAmong(Reachability.reachable(machine, budget));
        return Exploration.partial(new Quotient(machine, partition), budget).withOrigins(merged -> members[merged]);
    }

    @Override
    public Alphabet alphabet() {
        return machine.alphabet();
    }

    @Override
    public int stateCount() {
        return partition.classCount();
    }

    @Override
    public int[] starts() {
        return Arrays.stream(machine.starts()).map(partition::classOf).toArray();
    }

    @Override
    public boolean isFinal(int merged) {
        return machine.isFinal(partition.representative(merged));
    }

    @Override
    public int firstMove(int merged) {
        return machine.firstMove(partition.representative(merged));
    }

    @Override
    public int endMove(int merged) {
        return machine.endMove(partition.representative(merged));
    }

    @Override
    public int symbol(int move) {
        return machine.symbol(move);
    }

    @Override
    public int target(int move) {
        return partition.classOf(machine.target(move));
    }
}
