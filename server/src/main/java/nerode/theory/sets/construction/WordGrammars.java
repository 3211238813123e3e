package nerode.theory.sets.construction;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.arithmetic.Formula;
import nerode.theory.closure.GrammarOperations;
import nerode.theory.closure.Products;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Comparison;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaOperations;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.Condition;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.Piece;
import nerode.theory.sets.SetBuilder;
import nerode.theory.sets.SymbolicMembership;
import nerode.theory.support.FreshName;

/** Grammars for the conditions on one word variable. Each clause may have one condition that is not regular. */
record WordGrammars(SetBuilder set, String name, Alphabet symbols, WordAutomata automata, Budget budget) {
    static WordGrammars on(SetBuilder set, String name, Budget budget) {
        return new WordGrammars(
                set, name, set.symbolsOf(name), new WordAutomata(set, name, set.symbolsOf(name), budget), budget);
    }

    /** A condition may be regular as a whole though a part of it is not, where the regular parts bound the counts. */
    Nfa automaton(Condition condition) {
        return automata.of(condition)
                .orElseGet(() -> WordAutomata.joined(
                        false,
                        WordClause.of(condition, automata, symbols, budget).stream()
                                .map(this::automaton)
                                .toList(),
                        symbols,
                        budget));
    }

    private Nfa automaton(WordClause clause) {
        if (clause.others().isEmpty() || clause.forbiddenPart().isPresent()) {
            Nfa nfa = counted(clause).regular(budget);
            return WordAutomata.small(isBackwards(clause) ? NfaOperations.reverse(nfa, budget) : nfa, budget);
        }
        throw new OutOfReach();
    }

    private CountedLanguage counted(WordClause clause) {
        return automata.counted(clause.regular(), Condition.all(clause.arithmetic()), clause.forbiddenPart());
    }

    private static boolean isBackwards(WordClause clause) {
        return clause.forbiddenPart()
                .filter(some -> some.where() == Condition.Part.SUFFIX)
                .isPresent();
    }

    Cfg grammar(Condition condition) {
        List<Cfg> parts = WordClause.of(condition, automata, symbols, budget).stream()
                .map(this::grammar)
                .toList();
        return RuleBuilder.grammar(
                symbols,
                rules -> {
                    int start = rules.nonterminal();
                    parts.forEach(part -> rules.add(start, rules.copy(part)));
                    return start;
                },
                budget);
    }

    private Cfg grammar(WordClause clause) {
        if (clause.others().isEmpty() || clause.forbiddenPart().isPresent()) {
            CountedLanguage counted = counted(clause);
            Cfg grammar = RuleBuilder.grammar(symbols, rules -> counted.contextFree(rules, budget), budget);
            return isBackwards(clause) ? GrammarOperations.reverse(grammar) : grammar;
        }
        OutOfReach.unless(clause.arithmetic().isEmpty() && clause.others().size() == 1);
        Cfg grammar = ofLeaf(clause.others().get(0));
        return Comparison.firstOnlyInLeft(NfaOperations.everything(grammar.terminals()), clause.regular(), budget)
                        .isEmpty()
                ? grammar
                : Products.intersection(
                        grammar,
                        clause.regular(),
                        (from, symbol, to) -> from + " " + symbol + " " + to,
                        (wanted, taken) -> FreshName.like(
                                wanted, number -> wanted + " " + number, fresh -> !taken.contains(fresh)),
                        budget);
    }

    /** It may have words with other symbols too. */
    Cfg ofLeaf(Condition member) {
        boolean denied = member instanceof Condition.Not;
        Condition leaf = denied ? member.negated() : member;
        List<Piece> word = Piece.variable(name);
        if (leaf.equals(new Condition.Same(word, Piece.reversed(word)))
                || leaf.equals(new Condition.Same(Piece.reversed(word), word))) {
            return RuleBuilder.grammar(symbols, rules -> palindromes(denied, rules), budget);
        }
        if (leaf instanceof Condition.In in) {
            KnownLanguage range = set.ranges().get(in.range());
            Cfg grammar = denied ? complement(range) : range.grammar(budget).orElseThrow(OutOfReach::new);
            return Piece.lone(in.word()).orElseThrow(OutOfReach::new).reversed()
                    ? GrammarOperations.reverse(grammar)
                    : grammar;
        }
        OutOfReach.unless(leaf instanceof Condition.Some some
                && some.word().equals(word)
                && Set.of(name).containsAll(some.variables()));
        Condition.Some some = (Condition.Some) leaf;
        if (denied) {
            OutOfReach.unless(some.body().isArithmetic());
            return grammar(new WordClause(NfaOperations.everything(symbols), List.of(), List.of(member)));
        }
        OutOfReach.unless(!some.body().variables().contains(name));
        Cfg part = new WordGrammars(set, some.variable(), symbols, automata.inside(some), budget).grammar(some.body());
        return RuleBuilder.grammar(
                symbols,
                rules -> {
                    int any = rules.copy(NfaOperations.everything(symbols));
                    return switch (some.where()) {
                        case PREFIX -> rules.sequence(rules.copy(part), any);
                        case SUFFIX -> rules.sequence(any, rules.copy(part));
                        case SUBSTRING -> rules.sequence(any, rules.copy(part), any);
                    };
                },
                budget);
    }

    private int palindromes(boolean denied, RuleBuilder rules) {
        int start = rules.nonterminal();
        int any = rules.copy(NfaOperations.everything(symbols));
        int[] terminals = rules.terminals(symbols.all());
        for (int first : terminals) {
            rules.add(start, first, start, first);
        }
        for (int first : terminals) {
            if (denied) {
                Arrays.stream(terminals)
                        .filter(last -> last != first)
                        .forEach(last -> rules.add(start, first, any, last));
            } else {
                rules.add(start, first);
            }
        }
        if (!denied) {
            rules.add(start);
        }
        return start;
    }

    /** Of a bounded language: the words that lack its form, and those whose exponents are wrong. */
    private Cfg complement(KnownLanguage language) {
        BoundedForm form = BoundedForm.of(language, budget).orElseThrow(OutOfReach::new);
        Formula wrong = new SymbolicMembership(form.stars(), budget)
                .of(form.word(), language)
                .negated();
        Alphabet all = symbols.union(form.alphabet());
        return RuleBuilder.grammar(
                all,
                rules -> {
                    int start = rules.nonterminal();
                    rules.add(
                            start,
                            rules.copy(NfaOperations.complement(form.automaton().over(all), budget)));
                    rules.add(start, SegmentRow.of(form, wrong, all, budget).contextFree(rules));
                    return start;
                },
                budget);
    }
}
