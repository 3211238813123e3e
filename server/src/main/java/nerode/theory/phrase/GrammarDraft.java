package nerode.theory.phrase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.Names;

/** A grammar being built. Nonterminal 0 is its start symbol, and the others are made when first asked for. */
final class GrammarDraft {
    static final int START = 0;

    private final Alphabet terminals;
    private final Budget budget;
    private final Namer namer;
    private final List<String> names = new ArrayList<>();
    private final Map<Object, Integer> byKey = new HashMap<>();
    private final Set<PhraseRule> rules = new LinkedHashSet<>();

    GrammarDraft(Alphabet terminals, UnaryOperator<String> partName, Budget budget) {
        this.terminals = terminals;
        this.budget = budget;
        namer = new Namer(terminals.all(), partName);
        names.add(namer.numbered("S"));
    }

    static int[] side(int... symbols) {
        return symbols;
    }

    /** A new nonterminal named by a capital and a number. */
    int numbered(String capital) {
        names.add(namer.numbered(capital));
        return names.size() - 1;
    }

    /** The nonterminal for a key; equal keys share one, whatever their names. */
    int nonterminal(Object key, Supplier<List<String>> parts) {
        return byKey.computeIfAbsent(key, unused -> {
            Limit.STATES.check(names.size() + 1L);
            names.add(namer.bracketed(parts.get()));
            return names.size() - 1;
        });
    }

    void add(int[] left, int... right) {
        budget.spend(4);
        rules.add(new PhraseRule(left, right));
        Limit.RULES.check(rules.size());
    }

    PhraseGrammar trimmed() {
        return SymbolFacts.trim(new PhraseGrammar(new Names(names), terminals, START, List.copyOf(rules)), budget);
    }
}
