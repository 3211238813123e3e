package nerode.ide.writing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import nerode.notation.foreign.Escapes;
import nerode.theory.grammar.ParseTree;

/** Writes two trees of one word as that word with brackets, which shows at a glance how they group it. */
public final class Bracketing {
    private static final int LONGEST = 160;

    private Bracketing() {}

    /** Brackets around each group of several symbols; where that looks alike, around every node, with its name. */
    public static List<String> of(ParseTree one, ParseTree other, Derivations forms) {
        List<ParseTree> shown = forms.shown(List.of(one, other));
        ParseTree first = shown.get(0);
        ParseTree second = shown.get(1);
        if (forms.origin().isPresent()) {
            List<String> brief =
                    List.of(DifferingNodes.write(first, second, forms), DifferingNodes.write(second, first, forms));
            if (!brief.get(0).equals(brief.get(1))) {
                return brief;
            }
        }
        Predicate<ParseTree> groups = tree ->
                tree.children().stream().filter(child -> child.length() > 0).count() > 1;
        List<String> plain = List.of(write(first, groups, false, forms), write(second, groups, false, forms));
        return plain.get(0).equals(plain.get(1))
                ? List.of(write(first, tree -> true, true, forms), write(second, tree -> true, true, forms))
                : plain;
    }

    private static String write(ParseTree root, Predicate<ParseTree> bracketed, boolean named, Derivations forms) {
        boolean taken =
                forms.cfg().terminals().contains("[") || forms.cfg().terminals().contains("]");
        String open = taken ? "⟦" : "[";
        String close = taken ? "⟧" : "]";
        StringBuilder text = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>(List.of(root));
        boolean gap = false;
        while (!pending.isEmpty() && text.length() < LONGEST) {
            if (!(pending.pop() instanceof ParseTree tree)) {
                text.append(close);
                gap = true;
                continue;
            }
            String space = gap ? (named ? " " : forms.style().gap()) : "";
            if (tree.isLeaf()) {
                text.append(space).append(Escapes.visible(forms.cfg().name(tree.symbol())));
                gap = true;
            } else if (named || tree.length() > 0) {
                if (bracketed.test(tree) && (named || tree.length() < root.length())) {
                    text.append(space)
                            .append(open)
                            .append(
                                    named
                                            ? forms.symbol(tree.symbol())
                                                    + (tree.children().isEmpty() ? " ε" : "")
                                            : "");
                    pending.push(close);
                    gap = named;
                }
                for (int i = tree.children().size() - 1; i >= 0; i--) {
                    pending.push(tree.children().get(i));
                }
            }
        }
        return text + (pending.isEmpty() ? "" : "…");
    }
}
