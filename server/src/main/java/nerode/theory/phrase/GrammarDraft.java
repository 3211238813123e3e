package nerode.theory.phrase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Group;
import nerode.theory.Grouped;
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

    /** Each with the purpose that it serves. */
    private final Map<PhraseRule, String> rules = new LinkedHashMap<>();

    private String purpose = "";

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

    /** The rules that {@code adding} adds serve this purpose, unless it names another for some. */
    void serving(String reason, Runnable adding) {
        String outer = purpose;
        purpose = reason;
        adding.run();
        purpose = outer;
    }

    void add(int[] left, int... right) {
        budget.spend(4);
        rules.putIfAbsent(new PhraseRule(left, right), purpose);
        Limit.RULES.check(rules.size());
    }

    Grouped<PhraseGrammar> trimmed() {
        PhraseGrammar whole = new PhraseGrammar(new Names(names), terminals, START, List.copyOf(rules.keySet()));
        PhraseGrammar kept = SymbolFacts.trim(whole, budget);
        UnaryOperator<int[]> inWhole = side -> Arrays.stream(side)
                .map(symbol -> symbol < 0 ? symbol : whole.nonterminals().indexOf(kept.name(symbol)))
                .toArray();
        return new Grouped<>(
                kept,
                Group.of(kept.rules().stream()
                        .map(rule -> rules.get(new PhraseRule(inWhole.apply(rule.left), inWhole.apply(rule.right))))
                        .toList()));
    }
}
