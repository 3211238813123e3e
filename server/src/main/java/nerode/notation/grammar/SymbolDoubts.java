package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.notation.line.Characters;
import nerode.notation.line.Code;
import nerode.notation.line.Empties;
import nerode.notation.line.Fix;
import nerode.notation.line.Phrases;
import nerode.notation.line.Problem;
import nerode.notation.line.Quoting;
import nerode.notation.line.Reading;
import nerode.notation.line.Speller;
import nerode.notation.line.Token;
import nerode.notation.line.Typos;
import nerode.text.Edit;
import nerode.text.Span;

/** Warns of symbols that could be read another way: as several symbols, as a misspelt nonterminal, or as ε. */
final class SymbolDoubts {
    private static final Set<String> FAMILIAR_OPERATORS = Set.of(
            "<= >= == != <> := :: ++ -- ** && << >> >>> += -= *= /= %= &= ^= ~= <<= >>= >>>= === !== .. ... <- ?: ?? ?."
                    .split(" ", -1));
    private static final int SHORTEST_MISSPELLING = 3;

    private final GrammarText text;
    private final Reading reading;
    private final Vocabulary vocabulary;
    private final int joins;
    private final Speller speller;
    private final Typos typos;
    private final Map<String, Optional<List<String>>> spellings = new HashMap<>();
    private final Map<String, Optional<String>> intended = new HashMap<>();

    /** @param joins how often a nonterminal touches a letter: letter style lasts while one does */
    SymbolDoubts(GrammarText text, Reading reading, Vocabulary vocabulary, int joins) {
        this.text = text;
        this.reading = reading;
        this.vocabulary = vocabulary;
        this.joins = joins;
        this.speller = new Speller(Stream.concat(vocabulary.nonterminals().stream(), text.model().terminals().stream())
                .toList());
        this.typos = new Typos(vocabulary.nonterminals().stream()
                .filter(name -> name.length() >= SHORTEST_MISSPELLING && !LeftSide.isBracketed(name))
                .toList());
    }

    void report() {
        text.alternatives().forEach(alternative -> {
            for (Occurrence symbol : alternative.symbols()) {
                if (symbol.divisible()) {
                    nearMiss(symbol.name(), symbol.span())
                            .or(() -> glued(symbol))
                            .ifPresent(reading::report);
                } else if (symbol.isBareTerminal() && alternative.symbols().size() > 1) {
                    emptyInside(symbol, alternative).ifPresent(reading::report);
                }
            }
        });
        if (vocabulary.nonterminals().stream().anyMatch(name -> !LeftSide.isBracketed(name) && !Quoting.isWord(name))) {
            text.rules().forEach(rule -> reportCompoundMisses(rule.tokens().right));
        }
    }

    /** A misspelt {@code stmt-list} falls apart into three terminals, none of which is near it. */
    private void reportCompoundMisses(List<Token> tokens) {
        for (int at = 0, length; at < tokens.size(); at += Math.max(1, length)) {
            length = LeftSide.compoundLength(tokens.subList(at, tokens.size()));
            List<Token> compound = tokens.subList(at, at + length);
            if (length > 1 && !vocabulary.knows(Token.textOf(compound))) {
                nearMiss(Token.textOf(compound), Token.spanOf(compound)).ifPresent(reading::report);
            }
        }
    }

    private Optional<Problem> nearMiss(String name, Span span) {
        if (text.letters() || name.length() < SHORTEST_MISSPELLING) {
            return Optional.empty();
        }
        return intended.computeIfAbsent(name, typos::oneSlipFrom)
                .map(meant -> Problem.of(
                                Code.NEAR_MISS,
                                span,
                                name + " is read as " + (Quoting.isWord(name) ? "a terminal" : "several symbols")
                                        + ". Did you mean the nonterminal " + meant + "?")
                        .about(name)
                        .fixedBy(Fix.replace(span, meant), quoting(name, span)));
    }

    private Optional<Problem> glued(Occurrence symbol) {
        String name = symbol.name();
        if (FAMILIAR_OPERATORS.contains(name)) {
            return Optional.empty();
        }
        return spellings.computeIfAbsent(name, speller::splitIntoOthers).map(parts -> {
            String apart = Phrases.clipped(String.join(" ", parts));
            String kind = symbol.symbol().isTerminal() ? "terminal" : "nonterminal";
            return Problem.of(
                            Code.GLUED_SYMBOLS,
                            symbol.span(),
                            Phrases.clipped(name) + " is read as one " + kind + ". It may be meant as the "
                                    + parts.size() + " symbols " + apart + ".")
                    .about(name)
                    .fixedBy(Fix.of("Split into " + apart, new Edit(symbol.span(), splitting(parts))), keeping(symbol));
        });
    }

    /** A first space would turn a block with no join to word style, so there quotes part the symbols. */
    private String splitting(List<String> parts) {
        if (!text.letters() || joins > 0) {
            return String.join(" ", parts);
        }
        List<String> apart = new ArrayList<>(parts);
        apart.subList(1, apart.size()).replaceAll(part -> vocabulary.defines(part) ? part : Quoting.quoted(part));
        return String.join("", apart);
    }

    private Fix keeping(Occurrence symbol) {
        String name = symbol.name();
        if (!symbol.symbol().isTerminal()) {
            return Fix.of(
                    "Write " + Characters.withSubscripts(name) + ", for one nonterminal",
                    new Edit(symbol.span(), Characters.withSubscripts(name)));
        }
        if (text.letters()) {
            return Fix.of(
                    "Declare the terminal " + name,
                    text.rules().get(0).tokens().firstLine().insertAbove("terminals " + name));
        }
        return quoting(name, symbol.span());
    }

    private static Fix quoting(String name, Span span) {
        String quoted = Quoting.quoted(name);
        return Fix.of("Write " + Phrases.clipped(quoted) + ", for one terminal", new Edit(span, quoted));
    }

    private Optional<Problem> emptyInside(Occurrence symbol, Alternative alternative) {
        String name = symbol.name();
        boolean set = Empties.isSetLetter(name);
        if (!(set || reading.empties().isWordLetter(name)) || vocabulary.declares(name)) {
            return Optional.empty();
        }
        String meaning = set ? "the empty set" : "the empty word";
        int index = alternative.symbols().indexOf(symbol);
        Span withSpace = index == 0
                ? new Span(
                        symbol.span().start(),
                        alternative.symbols().get(1).span().start())
                : new Span(
                        alternative.symbols().get(index - 1).span().end(),
                        symbol.span().end());
        Fix asEmpty = set
                ? Fix.of("Replace the alternative by ∅, for the empty set", new Edit(alternative.span(), "∅"))
                : Fix.of("Remove " + name + ", as the empty word", Edit.delete(withSpace));
        return Optional.of(Problem.of(
                        Code.UNCLEAR_NOTATION,
                        symbol.span(),
                        name + " is read as a terminal here. It is " + meaning + " only as a whole alternative.")
                .about(name)
                .fixedBy(quoting(name, symbol.span()), asEmpty));
    }
}
