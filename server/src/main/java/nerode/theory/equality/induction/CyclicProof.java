package nerode.theory.equality.induction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.equality.induction.Premise.Descent;
import nerode.theory.equality.induction.ProofNode.Edge;
import nerode.theory.equality.induction.ProofNode.Untested;

/**
 * Searches for a finite set of goals that each follow from goals of the set, where every circle of premises leads to a
 * shorter word, or to a smaller tree for a word that is no longer. Then all are true, since a least counterexample would
 * give a lesser one (Brotherston and Simpson, "Sequent calculi for induction and infinite descent", 2011).
 *
 * <p>Each goal holds on to one inference until a premise of it is given up. A goal is given up when it has no inference
 * left whose premises are light enough. When the first goal is, the bound on weight is raised and all are tried again.
 */
final class CyclicProof {
    private static final int ENTRIES_OF_EDGE = 30;
    private static final int MOST_HYPOTHESES = 4;
    private static final int FIRST_BOUND = 18;

    private final OpenGrammar grammar;
    private final Inferences inferences;
    private final Budget budget;
    private final Map<Goal, ProofNode> nodes = new HashMap<>();
    private final Map<Sentential, List<ProofNode>> triedByForm = new HashMap<>();
    private final Deque<ProofNode> todo = new ArrayDeque<>();
    private final ProofNode root;
    private int bound;
    private boolean boundMattered;
    private long edges;

    CyclicProof(Goal goal, OpenGrammar grammar, Inferences inferences, Budget budget) {
        this.grammar = grammar;
        this.inferences = inferences;
        this.budget = budget;
        root = node(goal);
        root.weight = 0;
    }

    /** Whether a proof is found before there is nothing left to try. */
    boolean search() {
        for (bound = FIRST_BOUND, boundMattered = true; boundMattered; bound += 2) {
            boundMattered = false;
            while (root.givenUpAt < bound) {
                reachable().stream().filter(node -> node.chosen == null).forEach(todo::addLast);
                if (todo.isEmpty()) {
                    return true;
                }
                while (!todo.isEmpty() && root.givenUpAt < bound) {
                    work(todo.pop());
                }
                todo.clear();
            }
        }
        return false;
    }

    private ProofNode node(Goal goal) {
        return nodes.computeIfAbsent(goal, unseen -> new ProofNode(goal, goal.size(grammar)));
    }

    private List<ProofNode> reachable() {
        List<ProofNode> found = new ArrayList<>(List.of(root));
        Set<ProofNode> seen = new HashSet<>(found);
        for (int index = 0; index < found.size(); index++) {
            List<Edge> chosen = found.get(index).chosen;
            budget.spend(4);
            for (Edge edge : chosen == null ? List.<Edge>of() : chosen) {
                if (seen.add(edge.target())) {
                    found.add(edge.target());
                }
            }
        }
        return found;
    }

    private void work(ProofNode node) {
        budget.spend(1L + node.users.size());
        node.users.removeIf(user -> !user.uses(node));
        if (node.chosen != null || node.givenUpAt == bound || (node != root && node.users.isEmpty())) {
            return;
        }
        expand(node);
        Optional<List<Edge>> best = choose(node);
        if (best.isPresent()) {
            node.chosen = best.get();
            best.get().stream()
                    .map(Edge::target)
                    .sorted(Comparator.comparingInt(premise -> premise.size))
                    .forEach(premise -> {
                        premise.weight = node.weightOf(premise);
                        premise.users.add(node);
                        todo.push(premise);
                    });
        } else {
            node.givenUpAt = bound;
            for (ProofNode user : node.users) {
                user.chosen = null;
                todo.push(user);
            }
        }
    }

    /** The cheapest way that is open. Inferences are tested only while they promise a cheaper one. */
    private Optional<List<Edge>> choose(ProofNode node) {
        Optional<List<Edge>> best = cheapest(node, node.ways);
        List<Untested> promising = node.untested.stream()
                .filter(untested -> isLight(node, untested.sketch()))
                .sorted(Comparator.comparingInt(untested -> ProofNode.cost(untested.sketch())))
                .toList();
        for (Untested untested : promising) {
            if (best.isPresent() && ProofNode.cost(best.get()) <= ProofNode.cost(untested.sketch())) {
                break;
            }
            node.untested.remove(untested);
            List<List<Edge>> rivals = new ArrayList<>(best.stream().toList());
            for (List<Premise> premises : inferences.tested(untested.inference())) {
                if (node.offered.add(premises)) {
                    List<Edge> way = premises.stream()
                            .map(premise -> new Edge(node(premise.goal()), premise.descent()))
                            .toList();
                    node.ways.add(way);
                    rivals.add(way);
                }
            }
            best = cheapest(node, rivals);
        }
        return best;
    }

    private Optional<List<Edge>> cheapest(ProofNode node, List<List<Edge>> ways) {
        return ways.stream()
                .filter(way -> isOpen(node, way))
                .sorted(Comparator.comparingInt(ProofNode::cost))
                .filter(way -> !node.closesViciousCircle(way, budget))
                .findFirst();
    }

    /** Besides the goal's own inferences, each goal in use whose form is a part of this one's may serve as a lemma. */
    private void expand(ProofNode node) {
        Sentential form = node.goal.form();
        List<Inference> found = new ArrayList<>();
        if (!node.isExpanded) {
            node.isExpanded = true;
            triedByForm.computeIfAbsent(form, unseen -> new ArrayList<>()).add(node);
            found.addAll(inferences.of(node.goal));
        }
        for (int from = 0; from < form.length(); from++) {
            budget.spend(2L * (form.length() - from));
            for (int to = from + 1; to <= form.length(); to++) {
                List<ProofNode> tried = triedByForm.getOrDefault(form.part(from, to), List.of());
                budget.spend(tried.size());
                List<ProofNode> lemmas = tried.stream()
                        .filter(lemma -> lemma.chosen != null)
                        .sorted(Comparator.comparingInt(lemma -> lemma.size))
                        .limit(MOST_HYPOTHESES)
                        .toList();
                for (ProofNode lemma : lemmas) {
                    if (node.hypothesesTried.add(new Goal(form.part(0, to), lemma.goal.within()))) {
                        inferences.cut(node.goal, from, lemma.goal).ifPresent(found::add);
                    }
                }
            }
        }
        for (Inference inference : found) {
            edges += inference.sketch().size();
            budget.spend(4L * inference.sketch().size());
            Limit.ENTRIES.check(edges * ENTRIES_OF_EDGE);
            node.untested.add(new Untested(
                    inference,
                    inference.sketch().stream()
                            .map(goal -> new Edge(node(goal), Descent.LEVEL))
                            .toList()));
        }
    }

    private boolean isOpen(ProofNode node, List<Edge> way) {
        return way.stream().noneMatch(edge -> edge.target().givenUpAt == bound) && isLight(node, way);
    }

    private boolean isLight(ProofNode node, List<Edge> way) {
        budget.spend(1L + way.size());
        for (Edge edge : way) {
            ProofNode premise = edge.target();
            if (premise.chosen == null && premise != node && node.weightOf(premise) > bound) {
                boundMattered = true;
                return false;
            }
        }
        return true;
    }
}
