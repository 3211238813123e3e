package nerode.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.ebnf.RuleFolding;
import nerode.notation.extended.Part;
import nerode.notation.grammar.Alternative;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.Symbol;
import nerode.notation.layout.CommentMerger;
import nerode.notation.layout.Printed;
import nerode.notation.line.Line;
import nerode.notation.line.Quoting;
import nerode.notation.line.TrailingRemarks;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.support.FreshName;

/** Writes a {@code grammar} block as an {@code ebnf} block, with its comments and checks. */
public final class EbnfPrinter {
    private EbnfPrinter() {}

    /** Whether it has plain context-free rules, and neither a nonterminal without one nor a terminal that stands in none. */
    public static boolean fits(Block block) {
        if (!block.isPrintable()
                || !(block.definition().orElse(null) instanceof GrammarText text)
                || text.origin().isPresent()
                || !text.model().isContextFree()) {
            return false;
        }
        Set<Symbol> used = new HashSet<>();
        text.model().rules().forEach(rule -> {
            used.addAll(rule.left());
            rule.right().stream().filter(Symbol::isTerminal).forEach(used::add);
        });
        return used.size() == text.model().names().size()
                && text.model().terminals().stream().allMatch(name -> name.equals(name.strip()) || name.length() == 1);
    }

    /** For a block that {@link #fits}. What is printed has been read back without an error. */
    public static Block print(Block block) {
        BlockLines lines = block.lines().orElseThrow();
        if (!lines.remarks().isEmpty()) {
            return print(
                    BlockReader.read(block.source().with(TrailingRemarks.asComments(lines.remarks())), block.name()));
        }
        GrammarText text = (GrammarText) block.definition().orElseThrow();
        Map<String, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (String old : text.model().nonterminals()) {
            String bare = old.replaceAll("^[<\\[]|[>\\]]$", "")
                    .replaceAll("[<>|\"]", "_")
                    .replaceFirst("^(?=[^\\p{L}\\p{N}_])", "_")
                    .strip();
            String free = FreshName.like(bare, count -> bare + count, taken::add);
            names.put(old, free.matches("\\p{L}[\\p{L}\\p{N}_]*") && !old.startsWith("<") ? free : "<" + free + ">");
        }
        Map<String, List<Integer>> homes = new HashMap<>();
        text.rules()
                .forEach(rule -> Stream.concat(
                                Stream.of(rule.left().span()),
                                rule.alternatives().stream().map(Alternative::span))
                        .forEach(span -> homes.computeIfAbsent(rule.left().name(), name -> new ArrayList<>())
                                .add(lines.at(span).index())));

        List<Printed> printed = new ArrayList<>();
        printed.add(block.header()
                .map(header -> Printed.inPlaceOf(
                        header.line(),
                        header.line().indent() + "ebnf"
                                + block.source()
                                        .text(new Span(
                                                header.keyword().end(),
                                                header.span().end()))))
                .orElse(Printed.added("ebnf", 0)));
        Map<String, Part.Choice> rules = RuleFolding.fold(text.model());
        Line first = lines.at(text.rules().get(0).left().span());
        if (!text.rules().get(0).left().name().equals(text.model().start())) {
            printed.add(Printed.added(
                    first.indent() + "start " + names.get(text.model().start()), first.index()));
        }
        String arrow = BlockPrinter.habitsOf(block).arrow().matches("::=|→")
                ? BlockPrinter.habitsOf(block).arrow()
                : "->";
        rules.forEach((name, body) -> {
            List<Integer> own = homes.getOrDefault(name, List.of(first.index()));
            printed.add(new Printed(
                    first.indent() + names.get(name) + " " + arrow + " " + alternatives(body, names), own.get(0), own));
        });
        Block result = BlockReader.read(
                new Source(
                        CommentMerger.weave(lines.all(), lines.definition(), printed),
                        block.source().lineEnding()),
                block.name());
        if (!result.isWhole()) {
            throw new IllegalStateException("The printed block does not read back as it was meant");
        }
        return result;
    }

    private static String alternatives(Part choice, Map<String, String> names) {
        return choice.parts().stream()
                .map(row -> row.parts().isEmpty()
                        ? "ε"
                        : row.parts().stream().map(part -> written(part, names)).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" | "));
    }

    private static String written(Part part, Map<String, String> names) {
        if (part instanceof Part.Atom atom) {
            return atom.sort() == Part.Atom.Sort.NONTERMINAL
                    ? names.getOrDefault(atom.name(), atom.name())
                    : Quoting.quoted(atom.name());
        }
        if (part instanceof Part.Repetition repetition) {
            String body = written(repetition.body(), names);
            return (repetition.body() instanceof Part.Repetition ? "(" + body + ")" : body)
                    + (repetition.most() == 1 ? "?" : repetition.least() == 0 ? "*" : "+");
        }
        return "(" + alternatives(part, names) + ")";
    }
}
