package nerode.ide.picture;

import static nerode.exchange.DotGraph.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import nerode.exchange.DotGraph;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.picture.Picture.Role;
import nerode.ide.picture.TreeNodes.Node;
import nerode.theory.Budget;
import nerode.theory.grammar.Derivation;
import nerode.theory.grammar.ParseTree;
import nerode.theory.grammar.Rule;

/** A word's parse tree, or two side by side, growing by a leftmost derivation. */
final class TreeScene implements Figure.Scene {
    private static final List<String> SIDES = List.of("Left tree", "Right tree");

    private final ParseTrees figure;
    private final ContextFreeLanguage grammar;
    private final List<TreeNodes> trees = new ArrayList<>();
    private final List<Set<String>> differences;

    TreeScene(ParseTrees figure, List<ParseTree> roots) {
        this.figure = figure;
        this.grammar = figure.grammar();
        roots.forEach(root -> trees.add(new TreeNodes(trees.isEmpty() ? "a" : "b", root.checked())));
        differences = trees.size() == 1
                ? List.of(Set.of())
                : List.of(trees.get(0).unlike(trees.get(1)), trees.get(1).unlike(trees.get(0)));
    }

    @Override
    public long lastStep() {
        return trees.stream().mapToLong(tree -> tree.root().steps()).max().orElseThrow();
    }

    @Override
    public Picture.Step draw(long step, Canvas canvas, Budget budget) {
        DotGraph graph = new DotGraph(figure.name())
                .node("graph", set("ordering", "out"), set("ranksep", 0.28), set("nodesep", 0.18))
                .node(
                        "node",
                        set("fontname", "Helvetica"),
                        set("width", 0.36),
                        set("height", 0.36),
                        set("margin", "0.04,0.01"))
                .node("edge", set("arrowhead", "none"));
        List<Row> rows = new ArrayList<>();
        List<String> rules = new ArrayList<>();
        for (int side = 0; side < trees.size(); side++) {
            TreeNodes tree = trees.get(side);
            Set<String> unlike = differences.get(side);
            graph.subgraph("cluster_" + side, () -> {
                graph.node("graph", set("peripheries", trees.size() - 1), set("style", "rounded"), set("margin", 14));
                drawTree(tree, unlike, graph);
            });
            tree.all().forEach(node -> mark(node, step, canvas));
            rows.add(form(trees.size() == 1 ? "Derived so far" : SIDES.get(side), tree.root(), step, rules));
        }
        canvas.draw(graph.text());
        explain(canvas);
        return new Picture.Step(step, lastStep(), step == 0 ? "Start" : String.join("   and   ", rules), rows);
    }

    private void explain(Canvas canvas) {
        if (figure.facts().isEmpty()) {
            canvas.note("The rules are those of a grammar that is built for it.");
        }
        if (trees.size() > 1) {
            canvas.note("Two trees of one word. "
                    + (differences.stream().allMatch(Set::isEmpty)
                            ? "They differ below what is drawn."
                            : "They differ at the square nodes."));
        }
        if (!trees.stream().allMatch(TreeNodes::isWhole)) {
            canvas.note("Showing the top of the tree, since the limit is " + TreeNodes.MOST
                    + " nodes. A dashed node has children that are left out.");
        }
    }

    private static boolean derivesEmpty(Node node) {
        return !node.tree().isLeaf() && node.tree().children().isEmpty();
    }

    /** The leaves of a whole tree share the lowest level, where they spell the word. */
    private void drawTree(TreeNodes tree, Set<String> unlike, DotGraph graph) {
        int lowest = tree.all().stream()
                .mapToInt(node -> node.depth() + (derivesEmpty(node) ? 1 : 0))
                .max()
                .orElseThrow();
        boolean whole = tree.isWhole();
        for (Node node : tree.all()) {
            boolean differs = unlike.contains(node.id());
            String role = differs ? "differs" : node.tree().isLeaf() ? "terminal" : "nonterminal";
            graph.node(
                    node.id(),
                    set("id", node.id()),
                    set("label", grammar.forms().symbol(node.tree().symbol())),
                    set("class", role),
                    set("shape", differs ? "box" : node.tree().isLeaf() ? "plaintext" : "ellipse"),
                    set("style", node.isCut() ? "dashed" : "solid"));
            int drop = whole ? lowest - node.depth() : 1;
            String kind = differs ? "differs" : "";
            for (Node child : node.children()) {
                int length = child.tree().isLeaf() ? drop : 1;
                graph.edge(
                        node.id(),
                        child.id(),
                        set("id", "to_" + child.id()),
                        set("class", kind),
                        set("minlen", length));
            }
            if (derivesEmpty(node)) {
                String leaf = emptyLeaf(node);
                graph.node(
                                leaf,
                                set("id", leaf),
                                set("label", grammar.spelling().epsilon()),
                                set("shape", "plaintext"))
                        .edge(node.id(), leaf, set("id", "to_" + leaf), set("class", kind), set("minlen", drop));
            }
        }
    }

    private static String emptyLeaf(Node node) {
        return node.id() + "_empty";
    }

    private void mark(Node node, long step, Canvas canvas) {
        if (node.tree().isLeaf()) {
            return;
        }
        figure.facts()
                .filter(facts -> node.tree().rule().orElseThrow()
                        < facts.grammar().rules().size())
                .ifPresent(facts -> canvas.link(
                        node.id(),
                        facts.alternative(node.tree().rule().orElseThrow()).span()));
        List<String> children = derivesEmpty(node)
                ? List.of(emptyLeaf(node))
                : node.children().stream().map(Node::id).toList();
        if (node.order() >= step) {
            children.forEach(child -> List.of(child, "to_" + child).forEach(id -> canvas.mark(id, Role.PENDING)));
        } else if (node.order() == step - 1 && step < lastStep()) {
            canvas.mark(node.id(), Role.ACTIVE);
            children.forEach(child -> canvas.mark("to_" + child, Role.ACTIVE));
        }
    }

    /** The sentential form. Adds the rule that has just been applied, unless this derivation ended earlier. */
    private Row form(String name, ParseTree root, long step, List<String> rules) {
        Derivation derivation = Derivation.leftmost(root);
        List<String> symbols = Arrays.stream(derivation.form((int) Math.min(step, derivation.steps())))
                .mapToObj(grammar.forms()::symbol)
                .toList();
        if (step == 0 || step > derivation.steps()) {
            return Row.changed(name, symbols, 0, 0);
        }
        int[] before = derivation.form((int) step - 1);
        int from = 0;
        while (Rule.isTerminal(before[from])) {
            from++;
        }
        ParseTree applied = nodeAt(root, step - 1);
        rules.add(grammar.forms().wholeRule(applied.rule().orElseThrow()));
        return Row.changed(name, symbols, from, from + applied.children().size());
    }

    /** The node that a leftmost derivation rewrites after so many others. */
    private static ParseTree nodeAt(ParseTree root, long order) {
        ParseTree node = root;
        long left = order;
        while (left > 0) {
            left--;
            int child = 0;
            while (left >= node.children().get(child).steps()) {
                left -= node.children().get(child++).steps();
            }
            node = node.children().get(child);
        }
        return node;
    }
}
