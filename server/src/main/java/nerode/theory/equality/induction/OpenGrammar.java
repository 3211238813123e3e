package nerode.theory.equality.induction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Lengths;
import nerode.theory.grammar.Rule;
import nerode.theory.support.Digraph;

/**
 * A grammar to which a proof adds nonterminals as it needs them. No symbol's words ever change. The terminals are
 * numbered from 0, and the nonterminals follow.
 */
final class OpenGrammar {
    private static final int[] NO_GROUP = {};

    /**
     * A symbol as seen from one end.
     *
     * @param corners the symbols that can stand at that end of a form that it derives, itself included
     * @param group the nonterminals with which it recurs at that end; empty if it does not
     */
    private record View(BitSet corners, int[] group) {}

    private static final class Entry {
        final List<Sentential> rules;
        final Map<End, View> views = new EnumMap<>(End.class);
        long norm = Lengths.HUGE;
        Sentential shortestRule = Sentential.EMPTY;

        Entry(List<Sentential> rules) {
            this.rules = rules;
        }
    }

    private final int terminals;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<List<Sentential>, Integer> stars = new HashMap<>();
    private final Map<List<Sentential>, Integer> unions = new HashMap<>();
    private final Budget budget;

    OpenGrammar(Cfg grammar, Budget budget) {
        this.budget = budget;
        terminals = grammar.terminals().size();
        List<List<Sentential>> rules = new ArrayList<>();
        for (int terminal = 0; terminal < terminals; terminal++) {
            rules.add(List.of());
        }
        for (int nonterminal = 0; nonterminal < grammar.nonterminals().size(); nonterminal++) {
            rules.add(Arrays.stream(grammar.rulesOf(nonterminal))
                    .mapToObj(rule ->
                            new Sentential(Arrays.stream(grammar.rule(rule).right())
                                    .map(this::symbolFor)
                                    .toArray()))
                    .toList());
        }
        add(rules);
    }

    /** The number here of a symbol of the grammar that this one began as. */
    int symbolFor(int original) {
        return Rule.isTerminal(original) ? Rule.terminalIndex(original) : terminals + original;
    }

    int size() {
        return entries.size();
    }

    int terminals() {
        return terminals;
    }

    boolean isTerminal(int symbol) {
        return symbol < terminals;
    }

    List<Sentential> rules(int symbol) {
        return entries.get(symbol).rules;
    }

    /** The length of the shortest word, up to {@link Lengths#HUGE}. */
    long norm(int symbol) {
        return entries.get(symbol).norm;
    }

    long norm(Sentential form) {
        long norm = 0;
        for (int symbol : form.symbols()) {
            norm = Lengths.sum(norm, norm(symbol));
        }
        return norm;
    }

    /** Taking these rules alone leads to a shortest word. */
    Sentential shortestRule(int nonterminal) {
        return entries.get(nonterminal).shortestRule;
    }

    boolean isNullable(int symbol) {
        return norm(symbol) == 0;
    }

    boolean isNullable(Sentential form) {
        return norm(form) == 0;
    }

    /** Shared for speed: do not change it. */
    BitSet corners(int symbol, End end) {
        return view(symbol, end).corners();
    }

    BitSet corners(List<Sentential> forms, End end) {
        BitSet corners = new BitSet();
        for (Sentential form : forms) {
            for (int depth = exposed(form, end) - 1; depth >= 0; depth--) {
                corners.or(corners(end.symbol(form, depth), end));
            }
        }
        return corners;
    }

    /** In ascending order. Shared for speed: do not change it. */
    int[] group(int symbol, End end) {
        return view(symbol, end).group();
    }

    /** How many of the form's symbols have only nullable ones between them and this end. */
    int exposed(Sentential form, End end) {
        int count = 0;
        while (count < form.length() && isNullable(end.symbol(form, count))) {
            count++;
        }
        return Math.min(count + 1, form.length());
    }

    /** A form for any number of these, one after another. */
    Sentential star(List<Sentential> bodies) {
        List<Sentential> solid =
                Sentential.set(bodies.stream().filter(body -> body.length() > 0).toList());
        if (solid.isEmpty()) {
            return Sentential.EMPTY;
        }
        return new Sentential(stars.computeIfAbsent(solid, unseen -> {
            Sentential self = new Sentential(size());
            List<Sentential> rules = new ArrayList<>(List.of(Sentential.EMPTY));
            solid.forEach(body -> rules.add(body.then(self)));
            return add(List.of(rules));
        }));
    }

    /** A form for the words of all these. */
    Sentential union(List<Sentential> forms) {
        return new Sentential(unions.computeIfAbsent(Sentential.set(forms), set -> add(List.of(set))));
    }

    /** Adds a symbol for each list of rules, numbered from {@link #size} on, and gives the first. */
    int add(List<List<Sentential>> rules) {
        int first = size();
        rules.forEach(own -> entries.add(new Entry(own)));
        Limit.ENTRIES.check((long) size() * size() / Byte.SIZE);
        findNorms(first);
        for (End end : End.values()) {
            findViews(first, end);
        }
        return first;
    }

    private View view(int symbol, End end) {
        return Objects.requireNonNull(entries.get(symbol).views.get(end));
    }

    private void findNorms(int first) {
        for (int terminal = first; terminal < terminals; terminal++) {
            entries.get(terminal).norm = 1;
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int symbol = size() - 1; symbol >= first; symbol--) {
                Entry entry = entries.get(symbol);
                budget.spend(entry.rules.size());
                for (Sentential rule : entry.rules) {
                    if (norm(rule) < entry.norm) {
                        entry.norm = norm(rule);
                        entry.shortestRule = rule;
                        changed = true;
                    }
                }
            }
        }
    }

    private void findViews(int first, End end) {
        Digraph leadsTo = new Digraph(size() - first);
        for (int symbol = first; symbol < size(); symbol++) {
            for (int corner : directCorners(symbol, end)) {
                if (corner >= first) {
                    leadsTo.add(symbol - first, corner - first);
                }
            }
        }
        Digraph.Components components = leadsTo.components();
        int[] order = components.order();
        for (int from = 0, to = 0; from < order.length; from = to) {
            while (to < order.length && components.together(order[from], order[to])) {
                to++;
            }
            addViews(
                    Arrays.stream(order, from, to)
                            .map(node -> first + node)
                            .sorted()
                            .toArray(),
                    end);
        }
    }

    /** For a component all of whose corners outside it have their views. */
    private void addViews(int[] members, End end) {
        BitSet corners = new BitSet();
        boolean recurs = false;
        for (int member : members) {
            corners.set(member);
            for (int corner : directCorners(member, end)) {
                budget.spend(1L + size() / 512);
                if (Arrays.binarySearch(members, corner) >= 0) {
                    recurs = true;
                } else {
                    corners.or(corners(corner, end));
                }
            }
        }
        for (int member : members) {
            entries.get(member).views.put(end, new View(corners, recurs ? members : NO_GROUP));
        }
    }

    private List<Integer> directCorners(int symbol, End end) {
        List<Integer> corners = new ArrayList<>();
        for (Sentential rule : rules(symbol)) {
            for (int depth = exposed(rule, end) - 1; depth >= 0; depth--) {
                corners.add(end.symbol(rule, depth));
            }
        }
        return corners;
    }
}
