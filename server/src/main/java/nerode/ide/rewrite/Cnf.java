package nerode.ide.rewrite;

import java.util.Comparator;
import java.util.List;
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
        Cfg cnf = Rewrites.cnf(cfg, original.freshNonterminals(), budget);
        Grammar result = Grammar.of(cnf);
        // Books put the new rules for single terminals last.
        List<String> order = result.nonterminals().stream()
                .sorted(Comparator.comparing(
                        name -> !cfg.nonterminals().contains(name) && standsForTerminal(cnf, name)))
                .toList();
        return Rewritten.to(new Grammar(result.start(), order, result.terminals(), result.rules()));
    }

    private static boolean standsForTerminal(Cfg cnf, String name) {
        int[] rules = cnf.rulesOf(cnf.nonterminals().indexOf(name));
        return rules.length == 1 && cnf.rule(rules[0]).length() == 1;
    }
}
