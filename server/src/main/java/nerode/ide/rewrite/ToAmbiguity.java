package nerode.ide.rewrite;

import nerode.ide.language.CorrespondenceLanguage;
import nerode.notation.grammar.Grammar;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.theory.Budget;
import nerode.theory.pcp.AmbiguityReduction;

/** For a correspondence problem, the grammar that is ambiguous exactly if it is solvable. */
public record ToAmbiguity() implements Reduction {
    @Override
    public String target() {
        return "grammar";
    }

    @Override
    public String title(Original original) {
        return "Write the grammar that is ambiguous exactly if this is solvable";
    }

    @Override
    public boolean fits(Original original) {
        return original.kind() == Kind.PCP;
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        CorrespondenceLanguage problem = (CorrespondenceLanguage) original.language();
        return Rewritten.to(
                Grammar.of(AmbiguityReduction.grammar(problem.dominoes().numbered())));
    }
}
