package nerode.theory.sets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.regular.NfaOperations;

/**
 * The words that a pattern spells for some values of its variables that meet a condition.
 *
 * @param words the symbols of each word variable, all of which stand in the pattern; any other variable is a natural number
 * @param ranges the languages that the condition names
 */
public record SetBuilder(
        List<Piece> pattern,
        Condition condition,
        Map<String, Alphabet> words,
        List<KnownLanguage> ranges,
        Alphabet alphabet)
        implements KnownLanguage {
    private static final String WORD = "w";

    /** The words of the languages' symbols that meet a condition, which is made from that of being in each. */
    public static SetBuilder combining(List<KnownLanguage> languages, Function<List<Condition>, Condition> logic) {
        Alphabet all = symbolsOf(languages);
        List<Condition> in = IntStream.range(0, languages.size())
                .<Condition>mapToObj(i -> new Condition.In(Piece.variable(WORD), i))
                .toList();
        return new SetBuilder(Piece.variable(WORD), logic.apply(in), Map.of(WORD, all), languages, all);
    }

    public static SetBuilder difference(KnownLanguage kept, KnownLanguage removed) {
        return combining(
                List.of(kept, removed),
                in -> Condition.all(List.of(in.get(0), in.get(1).negated())));
    }

    /** A word of each language, one after another, and all of that backwards if it is to be reversed. */
    public static SetBuilder concatenating(List<KnownLanguage> languages, boolean reversed) {
        List<Piece> pattern = new ArrayList<>();
        List<Condition> in = new ArrayList<>();
        Map<String, Alphabet> words = new LinkedHashMap<>();
        for (KnownLanguage language : languages) {
            String name = WORD + in.size();
            pattern.addAll(Piece.variable(name));
            in.add(new Condition.In(Piece.variable(name), in.size()));
            words.put(name, language.alphabet());
        }
        return new SetBuilder(
                reversed ? Piece.reversed(pattern) : pattern,
                Condition.all(in),
                words,
                languages,
                symbolsOf(languages));
    }

    private static Alphabet symbolsOf(List<KnownLanguage> languages) {
        return languages.stream().map(KnownLanguage::alphabet).reduce(Alphabet.of(), Alphabet::union);
    }

    @Override
    public boolean contains(List<String> word, Budget budget) {
        return new SetMatcher(this, word, budget).solution().isPresent();
    }

    @Override
    public Optional<SetBuilder> definition() {
        return Optional.of(this);
    }

    public SetBuilder where(Condition other) {
        return new SetBuilder(pattern, other, words, ranges, alphabet);
    }

    public Alphabet symbolsOf(String variable) {
        return Objects.requireNonNull(words.get(variable));
    }

    public List<String> numbers() {
        return Stream.concat(Piece.variablesOf(pattern), condition.variables().stream())
                .filter(name -> !words.containsKey(name))
                .distinct()
                .toList();
    }

    /** Its variable, if it is {@code { w | … }} and has no other. */
    public Optional<String> onlyVariable() {
        return Piece.lone(pattern)
                .filter(variable -> !variable.reversed() && numbers().isEmpty())
                .map(Piece.Variable::name);
    }

    /** The same set, with the condition of each range that has no automaton and only one variable in the range's place. */
    public SetBuilder inlined(Budget budget) {
        List<KnownLanguage> all = new ArrayList<>(ranges);
        Condition inlined = condition.withLeaves(leaf -> {
            budget.spend(8);
            if (!(leaf instanceof Condition.In in)
                    || ranges.get(in.range()).automaton(budget).isPresent()) {
                return leaf;
            }
            Optional<SetBuilder> inner = ranges.get(in.range())
                    .definition()
                    .filter(set -> set.onlyVariable().isPresent());
            if (inner.isEmpty()) {
                return leaf;
            }
            SetBuilder set = inner.get().inlined(budget);
            String name = set.onlyVariable().orElseThrow();
            Condition own = set.condition.substituted(name, in.word(), all.size());
            all.addAll(set.ranges);
            all.add(KnownLanguage.of(NfaOperations.everything(set.symbolsOf(name))));
            Limit.CASES.check(all.size());
            return Condition.all(List.of(new Condition.In(in.word(), all.size() - 1), own));
        });
        return new SetBuilder(pattern, inlined, words, all, alphabet);
    }
}
