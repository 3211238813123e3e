package nerode.ide.rewrite;

import nerode.ide.language.AddedNames;
import nerode.ide.language.TapeLanguage;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.NonterminalNames;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.theory.Budget;
import nerode.theory.Grouped;
import nerode.theory.phrase.Conversions;
import nerode.theory.phrase.PhraseGrammar;
import nerode.theory.regular.LinearGrammars;

/**
 * The grammar of an acceptor, of the type that matches it.
 *
 * <pre>{@code
 * dfa M          ⇒   grammar M
 *   start p            P -> aQ
 *   final q            Q -> ε
 *   p -> q : a
 * }</pre>
 */
public final class ToGrammar implements Rewrite {
    @Override
    public String target() {
        return "grammar";
    }

    @Override
    public String title(Original original) {
        return original.isExtended() ? "Write out as plain rules" : original.titleFor("grammar");
    }

    @Override
    public String explanation(Original original) {
        return "A grammar that generates the same words.";
    }

    @Override
    public boolean fits(Original original) {
        return original.kind() == Kind.GRAMMAR
                || original.kind().hasTape()
                || original.language().rank().isContextFree();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return original.kind() != Kind.GRAMMAR || original.isExtended();
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        if (original.isExtended()) {
            return Rewritten.to(NonterminalNames.madeWritable(
                    (Grammar) original.block().definition().orElseThrow().model()));
        }
        if (original.isRegular()) {
            return new ToLinearGrammar(LinearGrammars.Side.RIGHT).apply(original, budget);
        }
        return Rewritten.to(
                original.language() instanceof TapeLanguage runner
                        ? ofTapes(runner, budget).result()
                        : NonterminalNames.madeWritable(
                                Grammar.of(original.language().grammar(budget))));
    }

    public static Grouped<Grammar> ofTapes(TapeLanguage runner, Budget budget) {
        Grouped<PhraseGrammar> grammar = Conversions.toGrammar(runner.machine(), AddedNames::part, budget);
        return new Grouped<>(NonterminalNames.madeWritable(Grammar.of(grammar.result())), grammar.groups());
    }
}
