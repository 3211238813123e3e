package nerode.ide.subject;

import nerode.notation.Block;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.Occurrence;
import nerode.notation.grammar.Symbol;
import nerode.notation.grammar.SymbolStyle;
import nerode.text.Span;

/** The text of a grammar that is not context-free, and its language. */
public record PhraseFacts(Block block, GrammarText text, Phrase language) {
    static PhraseFacts of(Block block, GrammarText text, String epsilon) {
        return new PhraseFacts(
                block, text, new Phrase(text.model(), SymbolStyle.asWritten(text, epsilon, block.empties()), epsilon));
    }

    /** The first place on a left side where this nonterminal stands. */
    public Span home(String nonterminal) {
        return text.allOccurrences()
                .filter(each -> each.symbol().equals(Symbol.nonterminal(nonterminal)))
                .map(Occurrence::span)
                .findFirst()
                .orElse(block.title());
    }
}
