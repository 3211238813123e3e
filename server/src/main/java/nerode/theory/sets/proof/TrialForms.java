package nerode.theory.sets.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.Linear;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.FirstDerivedWords;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.Piece;
import nerode.theory.sets.RunWord;

/** The bounded forms with which a language is cut in search of a proof, the simplest first. */
final class TrialForms {
    private static final int MOST_STARS = 6;
    private static final int WORDS_TRIED = 4_000;
    private static final int SAMPLES = 60;
    private static final int MOST_NONTERMINALS = 40;

    /** A form that comes from nesting is a good guess however long it is, and waits only for the very small ones. */
    private static final int SIZE_OF_NESTING = 7;

    /** A nonterminal with what a derivation has put on each side of it. */
    private record Embedded(int nonterminal, List<String> left, List<String> right) {}

    private TrialForms() {}

    static List<BoundedForm> of(KnownLanguage language, Budget budget) {
        Optional<BoundedForm> own = BoundedForm.of(language, budget);
        if (own.isPresent() && language.definition().isPresent()) {
            return Stream.concat(own.stream(), narrowed(own.get())).distinct().toList();
        }
        Optional<Cfg> grammar = language.grammar(budget);
        List<BoundedForm> nested =
                grammar.map(known -> ofNesting(known, budget)).orElse(List.of());
        return Stream.of(
                        own.stream(),
                        nested.stream(),
                        ofWords(grammar.map(known -> firstWords(known, budget))
                                        .orElseGet(() -> samples(language, budget)))
                                .stream())
                .flatMap(forms -> forms)
                .distinct()
                .sorted(Comparator.comparingInt(
                        form -> nested.contains(form) ? Math.min(sizeOf(form), SIZE_OF_NESTING) : sizeOf(form)))
                .toList();
    }

    /** With one star left, and each other taken no times or once. That may leave just one of several terms that are not linear. */
    private static Stream<BoundedForm> narrowed(BoundedForm form) {
        return IntStream.range(0, form.stars())
                .boxed()
                .flatMap(kept -> Stream.of(Linear.ZERO, Linear.of(1))
                        .map(count -> BoundedForm.of(
                                form.word().substituted(star -> star == kept ? Linear.variable(0) : count))));
    }

    private static int sizeOf(BoundedForm form) {
        return form.stars()
                + form.factors().stream()
                        .mapToInt(factor -> factor.starred()
                                ? 2 * factor.unit().size() - 1
                                : factor.unit().size())
                        .sum();
    }

    private static List<List<String>> firstWords(Cfg grammar, Budget budget) {
        return FirstDerivedWords.of(new Facts(grammar), grammar.start(), SAMPLES, budget).stream()
                .map(grammar.terminals()::names)
                .toList();
    }

    private static List<List<String>> samples(KnownLanguage language, Budget budget) {
        List<List<String>> words = new ArrayList<>(List.of(List.of()));
        List<List<String>> members = new ArrayList<>();
        for (int i = 0; i < words.size() && members.size() < SAMPLES; i++) {
            List<String> word = words.get(i);
            if (language.contains(word, budget)) {
                members.add(word);
            }
            for (String symbol :
                    words.size() < WORDS_TRIED ? language.alphabet().all() : List.<String>of()) {
                words.add(Stream.concat(word.stream(), Stream.of(symbol)).toList());
            }
        }
        return members;
    }

    /** Each word with a star on every run of one symbol, on the runs of just one symbol, and on whatever it repeats. */
    private static List<BoundedForm> ofWords(List<List<String>> words) {
        Set<BoundedForm> forms = new LinkedHashSet<>();
        for (List<String> word : words) {
            RunWord runs = new RunWord(word.stream()
                    .map(symbol -> new RunWord.Run(List.of(symbol), Linear.of(1)))
                    .toList());
            forms.add(starred(runs, unit -> true, 1));
            word.stream().distinct().forEach(symbol -> {
                forms.add(starred(runs, List.of(symbol)::equals, 1));
                forms.add(starred(runs, List.of(symbol)::equals, 2));
                forms.add(starred(runs, unit -> !unit.contains(symbol), 1));
            });
            forms.add(BoundedForm.around(word));
        }
        return forms.stream()
                .filter(form -> form.stars() >= 1 && form.stars() <= MOST_STARS)
                .toList();
    }

    /** @param copies of the symbol of each run that does not grow */
    private static BoundedForm starred(RunWord word, Predicate<List<String>> grows, int copies) {
        return new BoundedForm(word.runs().stream()
                .map(run -> grows.test(run.unit())
                        ? new BoundedForm.Factor(run.unit(), true)
                        : new BoundedForm.Factor(Piece.repeated(run.unit(), copies), false))
                .toList());
    }

    /** u v* w x* y, where S ⇒* uAy, A ⇒* vAx and A ⇒* w. */
    private static List<BoundedForm> ofNesting(Cfg given, Budget budget) {
        Cfg grammar = Rewrites.trim(given);
        Facts facts = new Facts(grammar);
        ShortestWords shortest = new ShortestWords(facts, budget);
        Function<int[], List<String>> spelt = symbols -> Arrays.stream(symbols)
                .boxed()
                .flatMap(symbol ->
                        grammar.terminals().names(shortest.word(symbol).orElseThrow()).stream())
                .toList();
        Set<BoundedForm> forms = new LinkedHashSet<>();
        Set<Integer> seen = new HashSet<>();
        for (Embedded outer : embeddings(grammar, grammar.start(), spelt, budget)) {
            if (!facts.isEmpty() && seen.size() < MOST_NONTERMINALS && seen.add(outer.nonterminal)) {
                embeddings(grammar, outer.nonterminal, spelt, budget).stream()
                        .filter(loop ->
                                loop.nonterminal == outer.nonterminal && !loop.left.isEmpty() && !loop.right.isEmpty())
                        .limit(3)
                        .forEach(loop -> forms.add(BoundedForm.of(RunWord.of(outer.left)
                                .then(RunWord.of(loop.left, Linear.variable(0)))
                                .then(RunWord.of(spelt.apply(new int[] {loop.nonterminal})))
                                .then(RunWord.of(loop.right, Linear.variable(1)))
                                .then(RunWord.of(outer.right)))));
            }
        }
        return forms.stream()
                .sorted(Comparator.comparingInt(TrialForms::sizeOf))
                .toList();
    }

    /** Breadth first, going on once from each nonterminal for each choice of empty sides. */
    private static List<Embedded> embeddings(
            Cfg grammar, int root, Function<int[], List<String>> spelt, Budget budget) {
        List<Embedded> found = new ArrayList<>(List.of(new Embedded(root, List.of(), List.of())));
        BitSet expanded = new BitSet();
        for (int i = 0; i < found.size(); i++) {
            Embedded from = found.get(i);
            int key = 4 * from.nonterminal + (from.left.isEmpty() ? 0 : 1) + (from.right.isEmpty() ? 0 : 2);
            for (int rule : expanded.get(key) ? new int[0] : grammar.rulesOf(from.nonterminal)) {
                int[] right = grammar.rule(rule).right();
                for (int place = 0; place < right.length; place++) {
                    if (!Rule.isTerminal(right[place])) {
                        Embedded next = new Embedded(
                                right[place],
                                Stream.concat(from.left.stream(), spelt.apply(Arrays.copyOf(right, place)).stream())
                                        .toList(),
                                Stream.concat(
                                                spelt
                                                        .apply(Arrays.copyOfRange(right, place + 1, right.length))
                                                        .stream(),
                                                from.right.stream())
                                        .toList());
                        budget.spend(16L + next.left.size() + next.right.size());
                        Limit.ENTRIES.check((long) found.size() * (next.left.size() + next.right.size()));
                        found.add(next);
                    }
                }
            }
            expanded.set(key);
        }
        return found;
    }
}
