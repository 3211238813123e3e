package nerode.ide.rewrite;

import java.util.Optional;
import nerode.ide.subject.Automaton;
import nerode.ide.subject.ContextFree;
import nerode.ide.subject.Language;
import nerode.notation.Block;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.GrammarNames;
import nerode.notation.grammar.GrammarText;
import nerode.notation.line.Kind;

/** A sound block that is to be rewritten, and what it stands for. */
public record Original(Block block, Language language) {
    Kind kind() {
        return block.kind();
    }

    Optional<Automaton> automaton() {
        return language instanceof Automaton automaton ? Optional.of(automaton) : Optional.empty();
    }

    Optional<ContextFree> grammar() {
        return language instanceof ContextFree grammar ? Optional.of(grammar) : Optional.empty();
    }

    GrammarNames freshNonterminals() {
        GrammarText text = (GrammarText) block.definition().orElseThrow();
        Grammar grammar = text.model();
        return new GrammarNames(grammar, text.letters());
    }
}
