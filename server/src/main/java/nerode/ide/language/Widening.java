package nerode.ide.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.extended.CodePoints;
import nerode.notation.extended.Origin;
import nerode.notation.extended.RuleNote;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.Production;
import nerode.notation.grammar.Symbol;
import nerode.text.Span;

/**
 * Gives a lowered grammar more terminals: other spellings of its tokens, and other members of its classes of characters.
 * Its rules keep their numbers.
 */
public final class Widening {
    private Widening() {}

    /** The language with those of the symbols that stand for one of its terminals. */
    static ContextFreeLanguage by(ContextFreeLanguage language, Collection<String> symbols) {
        return by(language, symbols, Map.of());
    }

    /** @param theirAliases other spellings of the symbols, any of which may be the one that this language knows */
    private static ContextFreeLanguage by(
            ContextFreeLanguage language, Collection<String> symbols, Map<String, String> theirAliases) {
        Origin origin = language.origin().orElse(null);
        if (origin == null) {
            return language;
        }
        Map<String, Set<String>> added = new LinkedHashMap<>();
        for (String symbol : new LinkedHashSet<>(symbols)) {
            Stream.concat(
                            Stream.of(symbol),
                            theirAliases.keySet().stream()
                                    .filter(alias -> symbol.equals(theirAliases.get(alias)))
                                    .sorted())
                    .map(spelling -> origin.lexicon().terminalFor(spelling).orElse(spelling))
                    .filter(terminal -> !language.alphabet().contains(symbol)
                            && language.alphabet().contains(terminal))
                    .findFirst()
                    .ifPresent(terminal -> added.computeIfAbsent(
                                    terminal, unused -> new LinkedHashSet<>(List.of(terminal)))
                            .add(symbol));
        }
        if (added.isEmpty()) {
            return language;
        }
        Grammar old = language.model();
        // No written name begins with a space.
        UnaryOperator<Symbol> widened = symbol -> symbol.isTerminal() && added.containsKey(symbol.name())
                ? Symbol.nonterminal(" " + symbol.name())
                : symbol;
        List<Production> rules = old.rules().stream()
                .map(rule -> new Production(
                        rule.left(), rule.right().stream().map(widened).toList()))
                .collect(Collectors.toCollection(ArrayList::new));
        Map<String, Origin.Helper> helpers = new LinkedHashMap<>();
        List<RuleNote> notes = new ArrayList<>();
        added.forEach((terminal, all) -> {
            helpers.put(" " + terminal, new Origin.Helper(old.start(), terminal, Span.at(0), false));
            for (String symbol : all) {
                rules.add(Production.of(" " + terminal, List.of(Symbol.terminal(symbol))));
                notes.add(new RuleNote(
                        old.start(), Span.at(0), symbol, RuleNote.Role.ALTERNATIVE, 0, RuleNote.Trust.EXACT));
            }
        });
        Grammar grammar = new Grammar(
                old.start(),
                Stream.concat(old.nonterminals().stream(), helpers.keySet().stream())
                        .toList(),
                Stream.concat(old.terminals().stream(), added.values().stream().flatMap(Set::stream))
                        .distinct()
                        .toList(),
                rules);
        return new ContextFreeLanguage(
                grammar,
                language.forms().style(),
                language.spelling().epsilon(),
                Optional.of(origin.extendedBy(helpers, notes)));
    }

    /** One language, made fit to be compared with another: each character that either tells apart is a terminal of both. */
    public static Language toMatch(Language language, Language other) {
        if (!(language instanceof ContextFreeLanguage grammar)
                || grammar.origin().isEmpty()) {
            return language;
        }
        Stream<CodePoints> letters = Stream.of(language, other)
                .flatMap(each -> each.alphabet().all().stream())
                .filter(symbol -> symbol.codePointCount(0, symbol.length()) == 1)
                .map(symbol -> CodePoints.of(symbol.codePointAt(0)));
        Stream<CodePoints> classes = Stream.of(language, other)
                .flatMap(each ->
                        each instanceof ContextFreeLanguage lowered ? lowered.origin().stream() : Stream.empty())
                .flatMap(origin -> origin.lexicon().classes().values().stream());
        Stream<String> samples = CodePoints.cut(Stream.concat(letters, classes).toList()).stream()
                .map(CodePoints::sample);
        return by(
                grammar,
                Stream.concat(other.alphabet().all().stream(), samples).toList(),
                other instanceof ContextFreeLanguage theirs
                        ? theirs.origin()
                                .map(origin -> origin.lexicon().aliases())
                                .orElse(Map.of())
                        : Map.of());
    }
}
