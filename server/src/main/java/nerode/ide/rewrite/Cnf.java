package nerode.ide.rewrite;

import nerode.notation.grammar.Grammar;
import nerode.notation.layout.Rewritten;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Forms;
import nerode.theory.grammar.Rewrites;

/** Chomsky normal form: {@code S -> aSb | ab} becomes {@code S -> AX1 | AB}, with rules for the new nonterminals. */
final class Cnf implements Rewrite {
    @Override
    public String target() {
        return "cnf";
    }

    @Override
    public String title(Original original) {
        return "Convert to CNF (Chomsky normal form)";
    }

    @Override
    public boolean fits(Original original) {
        return original.grammar().isPresent();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return Forms.firstNotCnf(original.grammar().orElseThrow().cfg()).isPresent();
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        Cfg cfg = original.grammar().orElseThrow().cfg();
        return Rewritten.to(Grammar.of(Rewrites.cnf(cfg, original.freshNonterminals(), budget)));
    }
}
