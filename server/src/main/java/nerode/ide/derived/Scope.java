package nerode.ide.derived;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import nerode.ide.cache.CachedBlock;
import nerode.ide.language.Language;
import nerode.ide.language.RegularLanguage;
import nerode.ide.language.TransducerLanguage;
import nerode.notation.check.Check;
import nerode.notation.expression.Operand;
import nerode.notation.line.Nesting;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.support.Digraph;
import nerode.theory.support.Lazy;

/** The blocks of one file by name, and the languages that its operands stand for. Of two with one name, the first is meant. */
public final class Scope {
    /** What each {@code let} stands for, if anything; and for one that depends on itself, the next on the way round. */
    private record Lets(Map<CachedBlock, Language> languages, Map<CachedBlock, CachedBlock> circular) {}

    private final List<CachedBlock> lets;
    private final Map<String, CachedBlock> blocks = new LinkedHashMap<>();
    private final Lazy<Lets> evaluated = new Lazy<>(unused -> evaluateLets());

    public Scope(List<CachedBlock> all) {
        all.stream()
                .filter(cached -> !cached.block().isPreamble())
                .forEach(cached -> blocks.putIfAbsent(cached.block().name(), cached));
        lets = all.stream().filter(cached -> cached.let().isPresent()).toList();
    }

    public Optional<CachedBlock> named(String name) {
        return Optional.ofNullable(blocks.get(name));
    }

    public Collection<String> names() {
        return blocks.keySet();
    }

    /** Empty where an error, in the block or in one that it names, leaves open what it stands for. */
    public Optional<Language> languageOf(CachedBlock cached) {
        return languageOf(cached, () -> evaluated.get(Budget.unlimited()));
    }

    /** @param home the block in which the operand is written */
    public Optional<Language> languageOf(Operand operand, CachedBlock home) {
        return evaluate(operand, home, () -> evaluated.get(Budget.unlimited()));
    }

    /** For a {@code let} that depends on itself, the first that it names which leads back to it. */
    public Optional<CachedBlock> nextInCircle(CachedBlock let) {
        return Optional.ofNullable(evaluated.get(Budget.unlimited()).circular.get(let));
    }

    private static Optional<Language> languageOf(CachedBlock cached, Supplier<Lets> known) {
        return cached.let().isPresent()
                ? Optional.ofNullable(known.get().languages.get(cached))
                : cached.language();
    }

    /** In an order in which each comes after those that it names, so that a long chain needs no deep recursion. */
    private Lets evaluateLets() {
        Map<CachedBlock, Integer> numbers = new HashMap<>();
        lets.forEach(let -> numbers.put(let, numbers.size()));
        Digraph uses = new Digraph(lets.size());
        numbers.forEach((let, number) -> let.let()
                .orElseThrow()
                .operand()
                .names()
                .forEach(name -> named(name.name()).map(numbers::get).ifPresent(used -> uses.add(number, used))));
        Digraph.Components components = uses.components();
        Lets result = new Lets(new HashMap<>(), new HashMap<>());
        for (int number : components.order()) {
            CachedBlock let = lets.get(number);
            for (int edge = uses.firstEdge(number); edge != Digraph.END; edge = uses.nextEdge(edge)) {
                if (components.together(number, uses.target(edge))) {
                    result.circular.putIfAbsent(let, lets.get(uses.target(edge)));
                }
            }
            if (let.block().isWhole() && !result.circular.containsKey(let)) {
                evaluate(let.let().orElseThrow().operand(), let, () -> result)
                        .ifPresent(language -> result.languages.put(let, language));
            }
        }
        return result;
    }

    private Optional<Language> evaluate(Operand operand, CachedBlock home, Supplier<Lets> known) {
        if (operand instanceof Operand.Named named) {
            return named(named.name().name()).flatMap(cached -> languageOf(cached, known));
        }
        if (operand instanceof Operand.Inline inline) {
            return Optional.of(home.languageAt(
                    operand.span(),
                    List.of(),
                    () -> RegularLanguage.of(inline.expression().model(), home.epsilon())));
        }
        List<Language> arguments = operand.arguments().stream()
                .flatMap(argument -> evaluate(argument, home, known).stream())
                .filter(language -> !(language instanceof TransducerLanguage) && !isTooDeep(language))
                .toList();
        if (arguments.size() < operand.arguments().size()) {
            return Optional.empty();
        }
        if (operand instanceof Operand.Described set) {
            Optional<Alphabet> surrounding = surroundingAlphabet(set, home, known);
            return lacksAlphabet(set, surrounding)
                    ? Optional.empty()
                    : Optional.of(home.languageAt(
                            set.span(),
                            List.of(arguments, surrounding),
                            () -> new SetLanguage(set.text(), arguments, surrounding, home.epsilon())));
        }
        Operand.Call call = (Operand.Call) operand;
        List<String> labels = call.arguments().stream().map(home::label).toList();
        return Optional.of(home.languageAt(call.span(), arguments, () -> {
            DerivedLanguage derived = new DerivedLanguage(call, arguments, labels, home.epsilon());
            return arguments.stream().anyMatch(MadeLanguage::restsOnASet) ? new SetOperation(derived) : derived;
        }));
    }

    /** Whether a word variable of the set has no range, and there is no alphabet for it to take. */
    public boolean lacksAlphabet(Operand.Described set, CachedBlock home) {
        Supplier<Lets> known = () -> evaluated.get(Budget.unlimited());
        // An error on the other side is the one to mend first.
        return lacksAlphabet(set, surroundingAlphabet(set, home, known))
                && otherSide(set, home, known).isEmpty();
    }

    private static boolean lacksAlphabet(Operand.Described set, Optional<Alphabet> surrounding) {
        return set.text().borrowsAlphabet()
                && surrounding.isEmpty()
                && set.text().words().stream().anyMatch(word -> word.ranges().isEmpty());
    }

    private Optional<Alphabet> surroundingAlphabet(Operand.Described set, CachedBlock home, Supplier<Lets> known) {
        return set.text().borrowsAlphabet()
                ? otherSide(set, home, known).flatMap(Supplier::get).map(Language::alphabet)
                : set.text().declared().map(Alphabet::new);
    }

    /** In a comparison, the side on which a set does not stand, unless that needs an alphabet too. */
    private Optional<Supplier<Optional<Language>>> otherSide(
            Operand.Described set, CachedBlock home, Supplier<Lets> known) {
        for (Check check : home.block().checks()) {
            if (check instanceof Check.Comparison && check.span().covers(set.span())) {
                return check.subject().isEmpty()
                        ? Optional.of(() -> languageOf(home, known))
                        : check.operands()
                                .filter(side -> side.parts()
                                        .noneMatch(part -> part instanceof Operand.Described other
                                                && other.text().borrowsAlphabet()))
                                .findFirst()
                                .map(side -> () -> evaluate(side, home, known));
            }
        }
        return Optional.empty();
    }

    /** Whether a call on it would be nested past the limit. */
    public static boolean isTooDeep(Language language) {
        return MadeLanguage.depthOf(language) >= Nesting.MOST;
    }
}
