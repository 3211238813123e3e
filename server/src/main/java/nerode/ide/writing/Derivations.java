package nerode.ide.writing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import nerode.ide.prose.Detail;
import nerode.notation.extended.Origin;
import nerode.notation.extended.RuleNote;
import nerode.notation.foreign.Escapes;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.Production;
import nerode.notation.grammar.Symbol;
import nerode.notation.grammar.SymbolStyle;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Derivation;
import nerode.theory.grammar.ParseTree;
import nerode.theory.grammar.Rule;

/**
 * Writes one grammar's rules, derivations and trees in the user's own symbols.
 *
 * @param origin if the grammar was lowered; its helpers are then left out, or shown as the parts that they stand for
 */
public record Derivations(Cfg cfg, SymbolStyle style, Optional<Origin> origin) {
    private static final int HOVER_TREE_LINES = 48;
    /** A tree is drawn as wide as it is deep, so even a trace cannot show any size. */
    private static final int WHOLE_TREE_LINES = 2_000;

    private record Branch(ParseTree tree, String stem, String margin) {}

    public Derivations(Cfg cfg, SymbolStyle style) {
        this(cfg, style, Optional.empty());
    }

    public String symbol(int symbol) {
        String name = cfg.name(symbol);
        if (Rule.isTerminal(symbol)) {
            return Escapes.visible(style.symbol(Symbol.terminal(name)));
        }
        Optional<Origin.Helper> helper = origin.map(known -> known.helpers().get(name));
        return helper.filter(part -> !part.isCopy())
                .map(Origin.Helper::label)
                .orElseGet(
                        () -> style.nonterminal(helper.map(Origin.Helper::owner).orElse(name)));
    }

    /** The tree without the nodes of helpers. */
    public ParseTree shown(ParseTree tree) {
        return origin.isEmpty() ? tree : tree.dissolving((node, parent) -> isHidden(node));
    }

    /** The same for trees of one word. Where they would then look alike, each written group or repetition keeps one node. */
    public List<ParseTree> shown(List<ParseTree> trees) {
        List<ParseTree> plain = trees.stream().map(this::shown).toList();
        if (origin.isEmpty() || plain.stream().map(this::shape).distinct().count() == trees.size()) {
            return plain;
        }
        return trees.stream()
                .map(root -> root.dissolving((node, parent) -> isLink(node) || isFurtherRound(node, parent)))
                .toList();
    }

    private List<Object> shape(ParseTree tree) {
        List<Object> nodes = new ArrayList<>();
        tree.forEachNode((node, from) -> nodes.add(List.of(
                origin.orElseThrow().ownerOf(cfg.name(node.symbol())),
                from,
                node.length(),
                node.children().size())));
        return nodes;
    }

    private boolean isHidden(ParseTree node) {
        return !origin.orElseThrow().isNode(cfg.name(node.symbol())) || isLink(node);
    }

    private boolean isLink(ParseTree node) {
        return note(node.rule().orElseThrow()).role() == RuleNote.Role.LINK
                && origin.orElseThrow().isNode(cfg.name(node.children().get(0).symbol()));
    }

    private boolean isFurtherRound(ParseTree node, ParseTree parent) {
        return isHidden(node) && symbol(node.symbol()).equals(symbol(parent.symbol()));
    }

    private RuleNote note(int rule) {
        return origin.orElseThrow().notes().get(rule);
    }

    public String form(int[] form, Detail detail) {
        return form.length == 0 ? style.form(List.of()) : detail.joined(form.length, i -> symbol(form[i]), style.gap());
    }

    public String rule(int index) {
        if (origin.isPresent()) {
            return style.nonterminal(note(index).owner()) + " → " + note(index).text();
        }
        Rule rule = cfg.rule(index);
        return style.rule(Production.of(cfg.name(rule.left()), Grammar.symbols(cfg, rule.right())));
    }

    /** However long it is. */
    public String wholeRule(int index) {
        return origin.isPresent()
                ? rule(index)
                : symbol(cfg.rule(index).left()) + " → " + form(cfg.rule(index).right(), Detail.WHOLE);
    }

    public String rightmost(ParseTree tree, Detail detail) {
        return Chains.wrapped(steps(Derivation.rightmost(shown(tree)), detail));
    }

    /** {@code S ⇒ aSb ⇒ ab} on one line, for a message. */
    public String inBrief(ParseTree tree) {
        return String.join(" ", steps(Derivation.leftmost(shown(tree)), Detail.GLANCE))
                .replace("… ⇒", "⇒ … ⇒");
    }

    /** The leftmost derivation, for a listing. */
    public String leftmost(ParseTree tree, Detail detail) {
        return Chains.wrapped(steps(Derivation.leftmost(shown(tree)), detail));
    }

    private List<String> steps(Derivation derivation, Detail detail) {
        return detail.steps(
                derivation.steps() + 1, step -> (step == 0 ? "" : "⇒ ") + form(derivation.form(step), detail));
    }

    public String tree(ParseTree root, Detail detail) {

        int most = detail == Detail.WHOLE ? WHOLE_TREE_LINES : HOVER_TREE_LINES;
        List<String> lines = new ArrayList<>();
        Deque<Branch> pending = new ArrayDeque<>(List.of(new Branch(shown(root), "", "")));
        while (!pending.isEmpty() && lines.size() < most) {
            Branch branch = pending.pop();
            List<ParseTree> children = branch.tree.children();
            lines.add(branch.stem + symbol(branch.tree.symbol()));
            if (children.isEmpty() && !branch.tree.isLeaf()) {
                lines.add(branch.margin + "└─ " + style.form(List.of()));
            }
            for (int i = children.size() - 1; i >= 0; i--) {
                boolean last = i == children.size() - 1;
                pending.push(new Branch(
                        children.get(i),
                        branch.margin + (last ? "└─ " : "├─ "),
                        branch.margin + (last ? "   " : "│  ")));
            }
        }
        return String.join("\n", lines) + (pending.isEmpty() ? "" : "\n… (the rest is not shown)");
    }
}
