package nerode.theory.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.FreshNames;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import nerode.theory.grammar.Working;
import nerode.theory.support.IntArrays;
import nerode.theory.support.IntList;

/** Rewrites that keep the language and remove differences of style, for grammars from {@link Numbered#over}. */
final class Normalising {
    private Normalising() {}

    /** A rewrite after which the two grammars are the same but for names, as a clause that begins with "once". */
    static Optional<String> makingAlike(Cfg left, Cfg right, Budget budget) {
        BiPredicate<Cfg, Cfg> alike = (one, other) -> Merged.of(
                        withoutAbbreviations(one, budget), withoutAbbreviations(other, budget), budget)
                .startsAlike();
        if (alike.test(left, right) || alike.test(proper(left, budget), proper(right, budget))) {
            return Optional.of("once both are simplified");
        }
        for (List<Cfg> pair : List.of(List.of(left, right), List.of(right, left))) {
            Cfg given = pair.get(0);
            Cfg converted = pair.get(1);
            if (leadsWithTerminals(converted)
                    && alike.test(
                            Rewrites.trim(Rewrites.gnf(given, Numbered.freshNames(), Working.NONE, budget)),
                            converted)) {
                return Optional.of("once both are in Greibach normal form");
            }
        }
        return Optional.empty();
    }

    private static boolean leadsWithTerminals(Cfg grammar) {
        return grammar.rules().stream().allMatch(rule -> rule.length() == 0 || Rule.isTerminal(rule.symbol(0)));
    }

    /** No ε-rule but the start symbol's, and no unit rule. */
    static Cfg proper(Cfg grammar, Budget budget) {
        FreshNames fresh = Numbered.freshNames();
        return Rewrites.trim(Rewrites.noUnit(Rewrites.noEpsilon(grammar, fresh, budget), fresh, budget));
    }

    /** Each nonterminal but the start that has one rule is replaced by it. In a trim grammar these form no cycle. */
    static Cfg withoutAbbreviations(Cfg grammar, Budget budget) {
        List<Rule> rules = new ArrayList<>();
        long symbols = 0;
        for (Rule rule : grammar.rules()) {
            IntList right = new IntList();
            IntList todo = new IntList();
            if (!isAbbreviation(grammar, rule.left())) {
                pushBackwards(rule, todo);
                while (!todo.isEmpty()) {
                    budget.spend();
                    Limit.ENTRIES.check(++symbols);
                    int symbol = todo.pop();
                    if (isAbbreviation(grammar, symbol)) {
                        pushBackwards(grammar.rule(grammar.rulesOf(symbol)[0]), todo);
                    } else {
                        right.add(symbol);
                    }
                }
                rules.add(new Rule(rule.left(), right.toArray()));
            }
        }
        return Rewrites.trim(new Cfg(grammar.nonterminals(), grammar.terminals(), grammar.start(), rules));
    }

    /** A → Aα | β becomes A → βR and R → αR | ε. Symbols that derive only ε are left out. */
    static Cfg withoutDirectLeftRecursion(Cfg grammar) {
        Facts facts = new Facts(grammar);
        List<Rule> rules = new ArrayList<>();
        int size = grammar.nonterminals().size();
        for (int nonterminal = 0; nonterminal < grammar.nonterminals().size(); nonterminal++) {
            int left = nonterminal;
            Predicate<int[]> recurs = right -> right.length > 0 && right[0] == left;
            List<int[]> sides = Arrays.stream(grammar.rulesOf(left))
                    .mapToObj(rule -> Arrays.stream(grammar.rule(rule).right())
                            .filter(symbol -> !facts.derivesOnlyEpsilon(symbol))
                            .toArray())
                    .filter(right -> right.length != 1 || !recurs.test(right))
                    .toList();
            int[] rest = sides.stream().anyMatch(recurs) ? new int[] {size++} : new int[0];
            for (int[] right : sides) {
                rules.add(
                        recurs.test(right)
                                ? new Rule(rest[0], IntArrays.join(IntArrays.from(right, 1), rest))
                                : new Rule(left, IntArrays.join(right, rest)));
            }
            Arrays.stream(rest).forEach(added -> rules.add(new Rule(added)));
        }
        return Rewrites.trim(Numbered.grammar(size, grammar.terminals(), grammar.start(), rules));
    }

    private static boolean isAbbreviation(Cfg grammar, int symbol) {
        return !Rule.isTerminal(symbol) && symbol != grammar.start() && grammar.rulesOf(symbol).length == 1;
    }

    private static void pushBackwards(Rule rule, IntList todo) {
        for (int position = rule.length() - 1; position >= 0; position--) {
            todo.add(rule.symbol(position));
        }
    }
}
