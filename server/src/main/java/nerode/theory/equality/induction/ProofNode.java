package nerode.theory.equality.induction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.theory.Budget;
import nerode.theory.equality.induction.Premise.Descent;
import org.jspecify.annotations.Nullable;

/** A goal as a {@link CyclicProof} keeps it. A way to prove it is a list of edges to its premises. */
final class ProofNode {
    /** The size of a goal between two of the grammar's own nonterminals. */
    private static final int SMALLEST = 4;

    record Edge(ProofNode target, Descent descent) {}

    record Untested(Inference inference, List<Edge> sketch) {}

    final Goal goal;
    final int size;
    final List<Untested> untested = new ArrayList<>();
    final List<List<Edge>> ways = new ArrayList<>();
    /** The premises of each of the ways, so that none is listed twice. */
    final Set<List<Premise>> offered = new HashSet<>();
    /** Each lemma that has been tried, with all that stands before it in the form. */
    final Set<Goal> hypothesesTried = new HashSet<>();
    /** Those whose chosen way leads here, or once did. */
    final Set<ProofNode> users = new LinkedHashSet<>();

    boolean isExpanded;

    @Nullable
    List<Edge> chosen;

    /** Grows with its size, and with the steps that it took to reach it. */
    int weight = Integer.MAX_VALUE;

    /** The last bound on weight under which it had no way left. */
    int givenUpAt = -1;

    ProofNode(Goal goal, int size) {
        this.goal = goal;
        this.size = size;
    }

    boolean uses(ProofNode premise) {
        return chosen != null && chosen.stream().anyMatch(edge -> edge.target() == premise);
    }

    /** Goals between two nonterminals are few, so they weigh nothing, and a long rule does not count against them. */
    int weightOf(ProofNode premise) {
        int growth = premise.size - size;
        int step = 1 + 2 * (size <= SMALLEST ? Math.min(growth, SMALLEST) : growth);
        return premise.size <= SMALLEST ? 0 : Math.min(premise.weight, Math.max(0, weight + step));
    }

    /** The work that a way leaves. */
    static int cost(List<Edge> way) {
        int cost = 0;
        for (Edge edge : way) {
            cost += edge.target().chosen == null ? edge.target().size * edge.target().size : 0;
        }
        return cost;
    }

    /** Whether, with this way chosen, some path of chosen ways would come back here without a proper descent. */
    boolean closesViciousCircle(List<Edge> way, Budget budget) {
        Deque<Edge> paths = new ArrayDeque<>(way);
        Set<Edge> seen = new HashSet<>(way);
        while (!paths.isEmpty()) {
            budget.spend(2);
            Edge path = paths.pop();
            List<Edge> next = path.target().chosen;
            if (path.target() == this && !path.descent().isWellFounded()) {
                return true;
            }
            if (next != null && path.descent() != Descent.SHORTER_WORD) {
                for (Edge edge : next) {
                    Edge longer = new Edge(edge.target(), path.descent().then(edge.descent()));
                    if (seen.add(longer)) {
                        paths.push(longer);
                    }
                }
            }
        }
        return false;
    }
}
