package nerode.theory.arithmetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.Names;
import nerode.theory.closure.Products;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;
import nerode.theory.regular.Nfa;

/** A finite automaton whose moves add vectors to a sum (Klaedtke and Rueß, "Monadic second-order logics with cardinalities", 2003). */
public final class CountingAutomaton {
    /** @param symbol {@link Nfa#EPSILON} only where the weight is zero */
    public record Step(int from, int symbol, int to, Linear weight) {}

    private final Alphabet alphabet;
    private final List<List<Step>> steps = new ArrayList<>();
    private final BitSet finals = new BitSet();

    /** It starts with one state, 0, which is its start. */
    public CountingAutomaton(Alphabet alphabet) {
        this.alphabet = alphabet;
        addState();
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public int addState() {
        steps.add(new ArrayList<>());
        Limit.STATES.check(steps.size());
        return steps.size() - 1;
    }

    public void addFinal(int state) {
        finals.set(state);
    }

    public void addStep(int from, int symbol, int to, Linear weight) {
        steps.get(from).add(new Step(from, symbol, to, weight));
    }

    /** Adds a path that reads a word which is not empty, with the weight on its first step. */
    public void addPath(int from, List<String> word, int to, Linear weight) {
        int state = from;
        for (int i = 0; i < word.size(); i++) {
            int next = i + 1 == word.size() ? to : addState();
            addStep(state, alphabet.indexOf(word.get(i)), next, i == 0 ? weight : Linear.ZERO);
            state = next;
        }
    }

    public int stateCount() {
        return steps.size();
    }

    public boolean isFinal(int state) {
        return finals.get(state);
    }

    public List<Step> stepsFrom(int state) {
        return steps.get(state);
    }

    public Nfa withoutWeights() {
        Nfa.Builder builder = new Nfa.Builder(alphabet, stateCount());
        builder.addStart(0);
        finals.stream().forEach(builder::addFinal);
        steps.forEach(out -> out.forEach(step -> builder.addMove(step.from, step.symbol, step.to)));
        return builder.build();
    }

    /** The sums of its accepting runs on the words of a grammar. */
    public Semilinear sumsOn(Cfg grammar, Budget budget) {
        // A terminal of the product is a symbol with a weight, so that the plain intersection keeps both.
        Map<String, Step> labels = new HashMap<>();
        steps.forEach(out -> out.stream()
                .filter(step -> step.symbol != Nfa.EPSILON)
                .forEach(step -> labels.put(labelOf(step), step)));
        Alphabet weighted = new Alphabet(labels.keySet());
        Nfa.Builder paths = new Nfa.Builder(weighted, stateCount());
        paths.addStart(0);
        finals.stream().forEach(paths::addFinal);
        steps.forEach(out -> out.forEach(step -> paths.addMove(
                step.from, step.symbol == Nfa.EPSILON ? Nfa.EPSILON : weighted.indexOf(labelOf(step)), step.to)));
        int size = grammar.nonterminals().size();
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : grammar.rules()) {
            rules.add(new Rule(
                    rule.left(),
                    Arrays.stream(rule.right())
                            .map(symbol -> Rule.isTerminal(symbol) ? size + Rule.terminalIndex(symbol) : symbol)
                            .toArray()));
        }
        List<Step> meant = weighted.all().stream()
                .map(label -> Objects.requireNonNull(labels.get(label)))
                .toList();
        for (int label = 0; label < meant.size(); label++) {
            String symbol = alphabet.name(meant.get(label).symbol);
            if (grammar.terminals().contains(symbol)) {
                rules.add(new Rule(size + grammar.terminals().indexOf(symbol), Rule.terminal(label)));
            }
        }
        Names names = new Names(IntStream.range(0, size + grammar.terminals().size())
                .mapToObj(Integer::toString)
                .toList());
        Cfg both =
                Products.unnamedIntersection(new Cfg(names, weighted, grammar.start(), rules), paths.build(), budget);
        return Parikh.image(both, label -> meant.get(label).weight, budget);
    }

    private static String labelOf(Step step) {
        return step.symbol + " " + step.weight;
    }
}
