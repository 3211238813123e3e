package nerode.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nerode.notation.Block;
import nerode.notation.BlockPrinter;
import nerode.notation.Syntax;
import nerode.notation.extended.Origin;
import nerode.notation.extended.RuleNote;
import nerode.notation.foreign.Escapes;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.Production;
import nerode.notation.grammar.Symbol;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Empties;
import nerode.notation.line.Quoting;
import nerode.text.Source;
import nerode.theory.Budget;

/** A grammar of yacc, ANTLR, EBNF or ABNF as a {@code grammar} block of our own. */
public final class PlainGrammar {
    private PlainGrammar() {}

    /** Empty if the block is of another kind. Comments say what the plain rules leave out. */
    public static Optional<String> of(Block block) {
        if (!(block.definition().orElse(null) instanceof GrammarText text)
                || text.origin().isEmpty()) {
            return Optional.empty();
        }
        Origin origin = text.origin().get();
        List<String> lines = new ArrayList<>(List.of("grammar " + Quoting.name(Escapes.visible(block.name()))));
        origin.yacc()
                .filter(yacc -> !yacc.levels().isEmpty())
                .ifPresent(yacc -> lines.add(
                        "  // Plain rules have no precedence, so these may be ambiguous where the parser is not."));
        if (origin.notes().stream().anyMatch(note -> note.trust() != RuleNote.Trust.EXACT)) {
            lines.add("  // Predicates, prose and exclusions that are not regular are passed over.");
        }
        origin.lexicon().classes().forEach((sample, set) -> {
            if (set.size() > 1) {
                lines.add("  // " + Quoting.quoted(Escapes.visible(sample)) + " stands for " + set);
            }
        });
        Source frame = new Source(String.join("\n", lines) + "\n  Start -> \"a\" \"b\"\n");
        Block printed = new BlockPrinter(Syntax.NERODE.read(frame, block.name()))
                .print(Rewritten.to(printable(text.model())), Optional.empty(), Budget.unlimited());
        return Optional.of(printed.source().text());
    }

    /** With a nonterminal in chevrons where it is no single word, and with no terminal that cannot be seen. */
    public static Grammar printable(Grammar grammar) {
        UnaryOperator<String> nonterminal =
                name -> name.matches("[A-Za-z][A-Za-z0-9_]+|[A-Z]") && !Empties.isSpelling(name)
                        ? name
                        : "<" + name.replaceAll("[<>|]", "_") + ">";
        UnaryOperator<Symbol> symbol = old -> new Symbol(
                old.isTerminal() ? Escapes.visible(old.name()) : nonterminal.apply(old.name()), old.isTerminal());
        return new Grammar(
                nonterminal.apply(grammar.start()),
                grammar.nonterminals().stream().map(nonterminal).toList(),
                grammar.terminals().stream().map(Escapes::visible).distinct().toList(),
                grammar.rules().stream()
                        .map(rule -> new Production(
                                rule.left().stream().map(symbol).toList(),
                                rule.right().stream().map(symbol).toList()))
                        .toList());
    }
}
