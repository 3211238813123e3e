package nerode.ide.rewrite;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import nerode.ide.language.ContextFreeLanguage;
import nerode.notation.grammar.Grammar;
import nerode.notation.layout.Rewritten;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Forms;
import nerode.theory.grammar.FreshNames;
import nerode.theory.grammar.Recursion;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Working;

/**
 * A conversion from one context-free grammar to another, which can report its stages.
 *
 * <pre>{@code
 * S -> aSb | ab   ⇒   S -> AX1 | AB
 *                     X1 -> SB
 *                     A -> a
 *                     B -> b
 * }</pre>
 *
 * @param isNeeded whether a grammar is not yet in the form
 */
public record GrammarRewrite(
        String target, String name, String explanation, Predicate<ContextFreeLanguage> isNeeded, Method method)
        implements Rewrite {
    public interface Method {
        Cfg apply(Cfg grammar, FreshNames fresh, Working working, Budget budget);
    }

    public static final GrammarRewrite CNF = new GrammarRewrite(
            "cnf",
            "Convert to CNF (Chomsky normal form)",
            "Every rule becomes A → BC or A → a.",
            lacking(Forms::firstNotCnf),
            Rewrites::cnf);
    public static final GrammarRewrite GNF = new GrammarRewrite(
            "gnf",
            "Convert to GNF (Greibach normal form)",
            "Every rule begins with a terminal and goes on with nonterminals.",
            lacking(Forms::firstNotGnf),
            Rewrites::gnf);
    public static final GrammarRewrite NO_EPSILON = new GrammarRewrite(
            "no-epsilon",
            "Remove ε-rules",
            "Writes each rule with and without the symbols that can vanish.",
            lacking(Forms::firstNotEpsilonFree),
            Rewrites::noEpsilon);
    public static final GrammarRewrite NO_UNIT = new GrammarRewrite(
            "no-unit",
            "Remove unit rules",
            "Replaces each rule A → B by the alternatives of B.",
            lacking(Forms::firstUnit),
            Rewrites::noUnit);
    public static final GrammarRewrite NO_LEFT_RECURSION = new GrammarRewrite(
            "no-left-recursion",
            "Remove left recursion",
            "No nonterminal derives a form that begins with itself, as top-down parsers need.",
            grammar -> !Recursion.left(grammar.facts()).groups().isEmpty(),
            Rewrites::noLeftRecursion);
    public static final GrammarRewrite LEFT_FACTORED = new GrammarRewrite(
            "left-factored",
            "Left-factor",
            "Alternatives that begin alike share their beginning.",
            lacking(Forms::firstNotLeftFactored),
            Rewrites::leftFactored);

    private static Predicate<ContextFreeLanguage> lacking(Function<Cfg, OptionalInt> offender) {
        return grammar -> offender.apply(grammar.cfg()).isPresent();
    }

    @Override
    public String title(Original original) {
        return name;
    }

    @Override
    public String explanation(Original original) {
        return explanation;
    }

    @Override
    public boolean fits(Original original) {
        return original.grammar().isPresent();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return isNeeded.test(original.grammar().orElseThrow());
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        ContextFreeLanguage before = original.grammar().orElseThrow();
        Cfg after = method.apply(before.cfg(), before.freshNames(), Working.NONE, budget);
        Grammar result = Grammar.of(after);
        // Books put the new rules for single terminals last.
        List<String> order = result.nonterminals().stream()
                .sorted(Comparator.comparing(
                        each -> !before.cfg().nonterminals().contains(each) && standsForTerminal(after, each)))
                .toList();
        return Rewritten.to(new Grammar(result.start(), order, result.terminals(), result.rules()));
    }

    private static boolean standsForTerminal(Cfg cfg, String nonterminal) {
        int index = cfg.nonterminals().indexOf(nonterminal);
        int[] rules = cfg.rulesOf(index);
        return index != cfg.start()
                && rules.length == 1
                && cfg.rule(rules[0]).length() == 1
                && !cfg.rule(rules[0]).isUnit();
    }
}
