package nerode.theory.equality.induction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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
    private static final int RULES_FOR_UNIT_OF_BULK = 4;
    private static final int[] NO_GROUP = {};

    /**
     * A symbol as seen from one end.
     *
     * @param corners the symbols that can stand at that end of a form that it derives, itself included
     * @param group the nonterminals with which it recurs at that end; empty if it does not
     */
    private record View(BitSet corners, int[] group) {}

    private static final View NO_VIEW = new View(new BitSet(), NO_GROUP);

    private static final class Entry {
        final List<Sentential> rules;
        View front = NO_VIEW;
        View back = NO_VIEW;
        long norm = Lengths.HUGE;
        Sentential shortestRule = Sentential.EMPTY;

        Entry(List<Sentential> rules) {
            this.rules = rules;
        }
    }

    private final int terminals;
    private final int given;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<List<List<Sentential>>, int[]> defined = new HashMap<>();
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
        given = size();
        for (int symbol = terminals; symbol < size(); symbol++) {
            for (End end : End.values()) {
                if (group(symbol, end).length > 0 && group(symbol, end)[0] == symbol) {
                    remember(group(symbol, end));
                }
            }
        }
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

    /** A measure of how hard it is to reason about. A nonterminal that was added answers for the rules that it hides. */
    int bulk(int symbol) {
        return isTerminal(symbol) ? 1 : symbol < given ? 2 : 2 + rules(symbol).size() / RULES_FOR_UNIT_OF_BULK;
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

    /**
     * Nonterminals with these rules, in which the complement of an index stands for one of themselves. The same rules
     * always give the same nonterminals.
     */
    int[] define(List<List<Sentential>> rules) {
        return defined.computeIfAbsent(rules.stream().map(Sentential::set).toList(), sets -> {
            int first = size();
            add(sets.stream()
                    .map(own -> renamed(own, symbol -> symbol < 0 ? first + ~symbol : symbol))
                    .toList());
            return IntStream.range(first, size()).toArray();
        });
    }

    /** So that {@link #define} makes no copy of these. */
    private void remember(int[] group) {
        IntUnaryOperator toIndex = symbol -> {
            int index = Arrays.binarySearch(group, symbol);
            return index < 0 ? symbol : ~index;
        };
        defined.putIfAbsent(
                Arrays.stream(group)
                        .mapToObj(member -> renamed(rules(member), toIndex))
                        .toList(),
                group);
    }

    private static List<Sentential> renamed(List<Sentential> forms, IntUnaryOperator symbols) {
        return Sentential.set(forms.stream()
                .map(form -> new Sentential(
                        Arrays.stream(form.symbols()).map(symbols).toArray()))
                .toList());
    }

    private void add(List<List<Sentential>> rules) {
        int first = size();
        rules.forEach(own -> entries.add(new Entry(own)));
        Limit.ENTRIES.check((long) size() * size() / Byte.SIZE);
        findNorms(first);
        for (End end : End.values()) {
            findViews(first, end);
        }
    }

    private View view(int symbol, End end) {
        return end == End.FRONT ? entries.get(symbol).front : entries.get(symbol).back;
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
        View view = new View(corners, recurs ? members : NO_GROUP);
        for (int member : members) {
            if (end == End.FRONT) {
                entries.get(member).front = view;
            } else {
                entries.get(member).back = view;
            }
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
