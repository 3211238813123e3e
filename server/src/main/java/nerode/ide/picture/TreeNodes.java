package nerode.ide.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.theory.grammar.ParseTree;

/** The nodes of a parse tree that are drawn: all of them, or of a large tree those nearest the root. */
final class TreeNodes {
    static final int MOST = 250;

    /**
     * @param from the place in the word where its leaves begin
     * @param order how many steps of the leftmost derivation come before the one that rewrites it
     * @param children empty also where they are not drawn
     */
    record Node(String id, ParseTree tree, int depth, long from, long order, List<Node> children) {
        boolean isCut() {
            return children.size() < tree.children().size();
        }

        /** Equal for two nodes that apply one rule to one part of the word, and divide it alike. */
        private List<?> reading() {
            return List.of(
                    tree.rule(),
                    from,
                    tree.children().stream().map(ParseTree::length).toList());
        }
    }

    private final List<Node> nodes = new ArrayList<>();

    /** @param prefix begins each id */
    TreeNodes(String prefix, ParseTree root) {
        nodes.add(new Node(prefix + 0, root, 0, 0, 0, new ArrayList<>()));
        for (int next = 0; next < nodes.size(); next++) {
            Node parent = nodes.get(next);
            if (nodes.size() + parent.tree.children().size() > MOST) {
                break;
            }
            long from = parent.from;
            long order = parent.order + 1;
            for (ParseTree tree : parent.tree.children()) {
                Node child = new Node(prefix + nodes.size(), tree, parent.depth + 1, from, order, new ArrayList<>());
                parent.children.add(child);
                nodes.add(child);
                from += tree.length();
                order += tree.steps();
            }
        }
    }

    /** Level by level, from the left. */
    List<Node> all() {
        return nodes;
    }

    ParseTree root() {
        return nodes.get(0).tree;
    }

    boolean isWhole() {
        return nodes.stream().noneMatch(Node::isCut);
    }

    /** The ids of the nodes where this tree parts from another of the same word, and of those that the other lacks. */
    Set<String> unlike(TreeNodes other) {
        Set<String> unlike = new HashSet<>();
        Deque<Node> pairs = new ArrayDeque<>(List.of(nodes.get(0), other.nodes.get(0)));
        while (!pairs.isEmpty()) {
            Node ours = pairs.remove();
            Node theirs = pairs.remove();
            if (!ours.reading().equals(theirs.reading())) {
                unlike.add(ours.id);
                continue;
            }
            for (int i = 0; i < Math.min(ours.children.size(), theirs.children.size()); i++) {
                pairs.addAll(List.of(ours.children.get(i), theirs.children.get(i)));
            }
        }
        if (other.isWhole()) {
            Set<List<?>> theirs = other.nodes.stream().map(Node::reading).collect(Collectors.toSet());
            nodes.stream()
                    .filter(node -> !node.tree.isLeaf() && !theirs.contains(node.reading()))
                    .forEach(node -> unlike.add(node.id));
        }
        return unlike;
    }
}
