package nerode.ide.diagnostic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.Rewriter;
import nerode.ide.rewrite.Trim;
import nerode.ide.subject.GrammarFacts;
import nerode.notation.line.Code;
import nerode.notation.line.Fix;
import nerode.notation.line.Phrases;
import nerode.notation.line.Problem;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Place;

/** Nonterminals that are in the tree of no word: unreachable, nongenerating, or used only beside such a one. */
final class UselessSymbols {
    private final GrammarFacts grammar;
    private final Facts facts;
    private final Cfg cfg;
    private final boolean several;

    private UselessSymbols(GrammarFacts grammar) {
        this.grammar = grammar;
        this.facts = grammar.language().facts();
        this.cfg = facts.grammar();
        this.several = nonterminals(symbol -> !facts.isUseful(symbol)).size() > 1;
    }

    static List<Problem> find(GrammarFacts grammar, Budget budget) {
        UselessSymbols finder = new UselessSymbols(grammar);
        Facts facts = finder.facts;
        List<Problem> problems = new ArrayList<>();
        problems.addAll(
                finder.report(Code.UNREACHABLE_SYMBOL, symbol -> !facts.isReachable(symbol), finder::whyUnreachable));
        problems.addAll(finder.report(
                Code.NONGENERATING_SYMBOL,
                symbol -> !facts.isGenerating(symbol),
                symbol -> grammar.spelled(symbol) + " derives no word: " + whyNoWord(grammar, symbol) + "."));
        problems.addAll(finder.report(
                Code.USELESS_SYMBOL,
                symbol -> facts.isReachable(symbol) && facts.isGenerating(symbol) && !facts.isUseful(symbol),
                finder::whyUseless));
        return problems;
    }

    private List<Integer> nonterminals(IntPredicate wanted) {
        return IntStream.range(0, cfg.nonterminals().size())
                .filter(wanted)
                .boxed()
                .toList();
    }

    private List<Problem> report(Code code, IntPredicate applies, IntFunction<String> message) {
        return Capped.problems(
                nonterminals(applies),
                symbol -> Problem.of(code, grammar.home(symbol), message.apply(symbol))
                        .about(grammar.name(symbol))
                        .fixedBy(removals(symbol)));
    }

    private String whyUnreachable(int symbol) {
        return "No derivation from " + grammar.spelled(cfg.start()) + " reaches " + grammar.spelled(symbol) + ".";
    }

    /** A clause on why a nonterminal derives no word. */
    static String whyNoWord(GrammarFacts grammar, int symbol) {
        Facts facts = grammar.language().facts();
        Cfg cfg = facts.grammar();
        if (cfg.rulesOf(symbol).length == 0) {
            return "it has no alternative";
        }
        int[] needed = Arrays.stream(cfg.rulesOf(symbol))
                .map(rule -> cfg.rule(rule).uses(symbol) ? symbol : firstBarren(facts, rule))
                .distinct()
                .toArray();
        if (needed.length == 1 && needed[0] == symbol) {
            return "every alternative has " + grammar.spelled(symbol) + " in it again, so no derivation ends";
        }
        return "every alternative needs "
                + Phrases.any(Arrays.stream(needed).mapToObj(grammar::spelled).toList())
                + (needed.length == 1 ? ", which derives none" : ", and these derive none");
    }

    private static int firstBarren(Facts facts, int rule) {
        return Arrays.stream(facts.grammar().rule(rule).right())
                .filter(symbol -> !facts.isGenerating(symbol))
                .findFirst()
                .orElseThrow();
    }

    private String whyUseless(int symbol) {
        int rule = facts.usesOf(symbol).stream()
                .mapToInt(Place::rule)
                .filter(each -> cfg.rule(each).left() != symbol
                        && facts.isReachable(cfg.rule(each).left()))
                .findFirst()
                .orElseThrow();
        String cause = facts.isGeneratingRule(rule)
                ? grammar.spelled(cfg.rule(rule).left()) + " is useless itself"
                : grammar.spelled(firstBarren(facts, rule)) + " derives no word";
        return grammar.spelled(symbol) + " is in no derivation of a word. It is reached only through rules such as "
                + grammar.language().forms().rule(rule) + ", where " + cause + ".";
    }

    private List<Fix> removals(int symbol) {
        List<Fix> fixes = new ArrayList<>();
        if (symbol != cfg.start()) {
            String title = "Remove " + grammar.spelled(symbol)
                    + (facts.usesOf(symbol).isEmpty() ? "" : " and the rules that use it");
            fixes.add(Rewriter.reprinting(
                    title, grammar.block(), unused -> grammar.grammar().without(Set.of(grammar.name(symbol)))));
            if (several && !facts.isEmpty()) {
                fixes.add(Rewriter.asFix(new Trim(), new Original(grammar.block(), grammar.language())));
            }
        }
        return fixes;
    }
}
