package nerode.theory.equality.induction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.theory.Budget;

/**
 * What can follow a symbol Y that is taken off one end of a form: forms σ such that the form derives Yσ. For a terminal,
 * they have exactly the words that are left (Brzozowski, 1964). Recursion at that end is turned into repetition, as in
 * the left-corner transform (Rosenkrantz and Lewis, "Deterministic left corner parsing", 1970).
 */
final class Quotients {
    /** More forms than this are given one name, or layers of operators would double them at each layer. */
    private static final int MOST_FORMS = 8;

    private record Key(int symbol, int taken) {}

    private final OpenGrammar grammar;
    private final End end;
    private final Budget budget;
    private final RuleDepth ruleDepth = new RuleDepth();
    private final Map<Key, List<Sentential>> known = new HashMap<>();
    private final Map<Integer, List<Sentential>> climbs = new HashMap<>();

    Quotients(OpenGrammar grammar, End end, Budget budget) {
        this.grammar = grammar;
        this.end = end;
        this.budget = budget;
    }

    End end() {
        return end;
    }

    List<Sentential> after(List<Sentential> forms, int taken) {
        List<Sentential> rests = new ArrayList<>();
        for (Sentential form : forms) {
            collect(form, taken, new int[0], Sentential.EMPTY, rests);
        }
        return Sentential.set(rests);
    }

    /** Adds what is left of the form, with {@code far} beyond it, unless the symbol is taken from one of {@code skipped}. */
    private void collect(Sentential form, int taken, int[] skipped, Sentential far, List<Sentential> rests) {
        budget.spend();
        for (int depth = grammar.exposed(form, end) - 1; depth >= 0; depth--) {
            int symbol = end.symbol(form, depth);
            if (grammar.corners(symbol, end).get(taken) && Arrays.binarySearch(skipped, symbol) < 0) {
                Sentential beyond = end.join(end.drop(form, depth + 1), far);
                for (Sentential rest : after(symbol, taken)) {
                    budget.spend(2L + beyond.length() / 8);
                    rests.add(end.join(rest, beyond));
                }
            }
        }
    }

    /** For a symbol that has the other among its corners. */
    private List<Sentential> after(int symbol, int taken) {
        Key key = new Key(symbol, taken);
        List<Sentential> rests = known.get(key);
        if (rests == null) {
            ruleDepth.enter();
            rests = Sentential.set(compute(symbol, taken));
            ruleDepth.leave();
            if (rests.size() > MOST_FORMS) {
                rests = List.of(new Sentential(grammar.define(List.of(rests))));
            }
            known.put(key, rests);
        }
        return rests;
    }

    private List<Sentential> compute(int symbol, int taken) {
        int[] recurring = grammar.group(symbol, end);
        int[] group = recurring.length > 0 ? recurring : new int[] {symbol};
        List<Sentential> climb =
                recurring.length > 0 ? climbs.computeIfAbsent(symbol, this::climbs) : List.of(Sentential.EMPTY);
        int place = Arrays.binarySearch(group, taken);
        if (place >= 0) {
            return List.of(climb.get(place));
        }
        List<Sentential> rests = new ArrayList<>();
        for (int member = 0; member < group.length; member++) {
            for (Sentential rule : grammar.rules(group[member])) {
                collect(rule, taken, group, climb.get(member), rests);
            }
        }
        return rests;
    }

    /** For each member M of the symbol's group, a form for all σ such that the symbol derives Mσ. */
    private List<Sentential> climbs(int symbol) {
        int[] group = grammar.group(symbol, end);
        List<List<Sentential>> rules = Stream.<List<Sentential>>generate(ArrayList::new)
                .limit(group.length)
                .toList();
        rules.get(Arrays.binarySearch(group, symbol)).add(Sentential.EMPTY);
        for (int member = 0; member < group.length; member++) {
            for (Sentential rule : grammar.rules(group[member])) {
                budget.spend(rule.length());
                for (int depth = grammar.exposed(rule, end) - 1; depth >= 0; depth--) {
                    int inner = Arrays.binarySearch(group, end.symbol(rule, depth));
                    if (inner >= 0 && (inner != member || depth + 1 < rule.length())) {
                        rules.get(inner).add(end.join(end.drop(rule, depth + 1), new Sentential(~member)));
                    }
                }
            }
        }
        if (group.length == 1 && rules.get(0).size() == 1) {
            return List.of(Sentential.EMPTY);
        }
        return Arrays.stream(grammar.define(rules)).mapToObj(Sentential::new).toList();
    }
}
