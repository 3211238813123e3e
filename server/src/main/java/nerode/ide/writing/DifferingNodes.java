package nerode.ide.writing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.foreign.Escapes;
import nerode.theory.grammar.ParseTree;

/**
 * Writes a tree as its word, with a named bracket for each node that another tree of that word lacks. A real grammar has
 * long chains of rules above each token, which would hide the difference if all were shown.
 */
final class DifferingNodes {
    private static final int LONGEST = 200;

    private record Node(String name, int from, long length) {}

    /** @param within the length of the nearest bracket around it */
    private record Visit(ParseTree tree, long within) {}

    private DifferingNodes() {}

    static String write(ParseTree root, ParseTree other, Derivations forms) {
        Map<Node, Integer> theirs = new HashMap<>();
        other.forEachNode((node, from) ->
                theirs.merge(new Node(forms.symbol(node.symbol()), from, node.length()), 1, Integer::sum));
        boolean isTaken =
                forms.cfg().terminals().contains("[") || forms.cfg().terminals().contains("]");
        String gap = forms.origin()
                        .filter(origin -> origin.format() == GrammarFormat.ABNF)
                        .isPresent()
                ? ""
                : " ";
        StringBuilder text = new StringBuilder();
        String space = "";
        int from = 0;
        Deque<Object> pending = new ArrayDeque<>(List.of(new Visit(root, Long.MAX_VALUE)));
        while (!pending.isEmpty() && text.length() < LONGEST) {
            if (!(pending.pop() instanceof Visit visit)) {
                text.append(isTaken ? "⟧" : "]");
                space = gap;
                continue;
            }
            ParseTree tree = visit.tree();
            if (tree.isLeaf()) {
                text.append(space).append(Escapes.visible(forms.cfg().name(tree.symbol())));
                space = gap;
                from++;
                continue;
            }
            Node node = new Node(forms.symbol(tree.symbol()), from, tree.length());
            boolean isShared = theirs.merge(node, -1, Integer::sum) >= 0;
            boolean isHelperAtTop = tree.equals(root)
                    && !forms.origin().orElseThrow().isNode(forms.cfg().name(tree.symbol()))
                    && tree.length() > 0;
            boolean isShown = !isShared
                    && !isHelperAtTop
                    && (visit.within() == Long.MAX_VALUE || (tree.length() > 1 && tree.length() < visit.within()));
            if (isShown) {
                text.append(space)
                        .append(isTaken ? "⟦" : "[")
                        .append(node.name())
                        .append(tree.length() == 0 ? ": ε" : ":");
                space = " ";
                pending.push("");
            }
            for (int i = tree.children().size() - 1; i >= 0; i--) {
                pending.push(new Visit(tree.children().get(i), isShown ? tree.length() : visit.within()));
            }
        }
        return text.isEmpty() ? "ε" : text + (pending.isEmpty() ? "" : "…");
    }
}
