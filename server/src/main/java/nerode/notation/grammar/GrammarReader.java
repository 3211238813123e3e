package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import nerode.notation.line.Code;
import nerode.notation.line.Empties;
import nerode.notation.line.Mention;
import nerode.notation.line.Phrases;
import nerode.notation.line.Problem;
import nerode.notation.line.Reading;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.text.Span;

/** Reads a grammar: its left sides first, since they decide its style and how its right sides are split. */
public final class GrammarReader {
    /** The tokens of one alternative, and where to point if there are none. */
    private record Piece(List<Token> tokens, Span span) {}

    private final Reading reading;
    private final Statements statements;
    private final Map<RuleTokens, String> heads = new LinkedHashMap<>();
    private final Map<RuleTokens, List<Piece>> pieces = new LinkedHashMap<>();

    private GrammarReader(Reading reading) {
        this.reading = reading;
        this.statements = new Statements(reading);
    }

    /** Empty if no rule could be read. */
    public static Optional<GrammarText> read(Reading reading) {
        return new GrammarReader(reading).read();
    }

    private Optional<GrammarText> read() {
        statements.rules.forEach(this::readLeftSide);
        if (heads.isEmpty()) {
            return Optional.empty();
        }
        Vocabulary vocabulary = vocabulary();
        boolean punctuated = Closers.arePunctuation(List.copyOf(heads.keySet()), vocabulary, reading);
        heads.keySet().forEach(rule -> pieces.put(rule, cut(rule, vocabulary, punctuated)));
        List<List<Token>> alternatives = pieces.values().stream()
                .flatMap(List::stream)
                .map(Piece::tokens)
                .filter(tokens -> !LoneEmpties.isOne(tokens, reading.empties()))
                .toList();
        boolean spaced =
                alternatives.stream().anyMatch(tokens -> tokens.stream().skip(1).anyMatch(Token::spaced));
        if (!spaced && hasLeftSidesOfSeveralLetters()) {
            heads.forEach((rule, head) -> {
                if (!LeftSide.fitsLetterStyle(head)) {
                    refuseSeveralSymbols(rule);
                }
            });
            return Optional.empty();
        }
        LetterStyle letterStyle = new LetterStyle(reading.lines().get(0).source(), vocabulary);
        boolean letterNames = vocabulary.nonterminals().stream().allMatch(LeftSide::fitsLetterStyle);
        int joins =
                letterNames ? alternatives.stream().mapToInt(letterStyle::joins).sum() : 0;
        boolean letters = letterNames && (!spaced || joins > 0);
        List<WrittenRule> rules =
                readRules(letters ? letterStyle::split : new WordStyle(vocabulary)::split, vocabulary);
        GrammarText text =
                new GrammarText(model(rules), letters, punctuated, rules, statements.start, statements.terminals);
        boolean linesLost = !reading.isWhole();
        UndefinedSymbols.in(text, vocabulary).stream()
                .filter(problem ->
                        statements.lostBeginnings.indexOf(problem.subjects().get(0)) < 0)
                .forEach(reading::report);
        new SymbolDoubts(text, reading, vocabulary, joins).report();
        new MarkDoubts(text, reading, vocabulary).report(statements.hasBar || linesLost);
        return Optional.of(text);
    }

    private void readLeftSide(RuleTokens rule) {
        Optional<String> name = LeftSide.name(rule.left);
        if (name.isPresent()) {
            heads.put(rule, name.get());
        } else if (!rule.broken) {
            refuseSeveralSymbols(rule);
        }
    }

    private void refuseSeveralSymbols(RuleTokens rule) {
        String found = Phrases.clipped(rule.firstLine().source().text(Token.spanOf(rule.left)));
        statements.lostBeginnings.append(found).append('\n');
        boolean quoted = rule.left.size() == 1 && rule.left.get(0).is(Sort.QUOTED);
        error(
                Token.spanOf(rule.left),
                "Expected one nonterminal before the arrow, but found " + found
                        + (quoted
                                ? ". Quoted text is a terminal."
                                : ". Left sides of several symbols, as in type 1 and type 0 grammars, are not supported."));
    }

    private void error(Span span, String message) {
        reading.report(Problem.of(Code.SYNTAX, span, message));
    }

    private boolean hasLeftSidesOfSeveralLetters() {
        return LeftSide.isLetterName(heads.values().iterator().next())
                && heads.values().stream().noneMatch(LeftSide::looksLikeWord)
                && heads.values().stream().anyMatch(name -> !LeftSide.fitsLetterStyle(name));
    }

    private Vocabulary vocabulary() {
        Set<String> nonterminals = new LinkedHashSet<>(heads.values());
        Set<String> terminals = new HashSet<>();
        for (GrammarText.Directive directive : statements.terminals) {
            for (Mention item : directive.items()) {
                if (!nonterminals.contains(item.name())) {
                    terminals.add(item.name());
                } else if (!item.quoted()) {
                    error(
                            item.span(),
                            "Expected a terminal, but " + item.name() + " has rules, so it is a nonterminal.");
                }
            }
        }
        return new Vocabulary(nonterminals, terminals);
    }

    private static List<Piece> cut(RuleTokens rule, Vocabulary vocabulary, boolean punctuated) {
        List<Token> right = vocabulary.withBracketedNames(rule.right);
        int end = right.size() - (punctuated && rule.closer().isPresent() ? 1 : 0);
        List<Piece> pieces = new ArrayList<>();
        for (int from = 0, at = 0; at <= end && !(rule.broken && end == 0); at++) {
            if (at == end || right.get(at).is(Sort.BAR)) {
                List<Token> tokens = right.subList(from, at);
                Span beside = from > 0 ? right.get(from - 1).span() : rule.arrow.span();
                pieces.add(new Piece(tokens, tokens.isEmpty() ? beside : Token.spanOf(tokens)));
                from = at + 1;
            }
        }
        return pieces;
    }

    private List<WrittenRule> readRules(Function<List<Token>, List<Occurrence>> style, Vocabulary vocabulary) {
        Map<Span, List<Occurrence>> ordinary = new HashMap<>();
        Set<String> terminals = new HashSet<>();
        for (Piece piece : pieces.values().stream().flatMap(List::stream).toList()) {
            if (!piece.tokens.isEmpty() && !LoneEmpties.isOne(piece.tokens, reading.empties())) {
                List<Occurrence> symbols = style.apply(withoutEmptyQuotes(piece.tokens));
                ordinary.put(piece.span, symbols);
                symbols.stream().filter(each -> each.symbol().isTerminal()).forEach(each -> terminals.add(each.name()));
            }
        }
        LoneEmpties lone = new LoneEmpties(reading, vocabulary, terminals);
        List<WrittenRule> rules = new ArrayList<>();
        heads.forEach((rule, head) -> {
            List<Alternative> alternatives = new ArrayList<>();
            for (Piece piece : pieces.getOrDefault(rule, List.of())) {
                List<Occurrence> symbols = LoneEmpties.isOne(piece.tokens, reading.empties())
                        ? lone.symbols(piece.tokens)
                        : ordinary.getOrDefault(piece.span, List.of());
                if (!symbols.isEmpty() || !Empties.isSet(piece.tokens)) {
                    Production production = Production.of(
                            head, symbols.stream().map(Occurrence::symbol).toList());
                    alternatives.add(new Alternative(production, symbols, piece.span));
                }
            }
            Occurrence left = new Occurrence(Symbol.nonterminal(head), Token.spanOf(rule.left), false, false);
            rules.add(new WrittenRule(left, alternatives, rule));
        });
        return rules;
    }

    private List<Token> withoutEmptyQuotes(List<Token> tokens) {
        tokens.stream()
                .filter(token -> token.text().isEmpty())
                .forEach(token -> error(
                        token.span(),
                        "Expected a terminal between the quotes. The empty word stands as a whole alternative."));
        return tokens.stream().filter(token -> !token.text().isEmpty()).toList();
    }

    private Grammar model(List<WrittenRule> rules) {
        String start = statements
                .start
                .map(line -> line.items().get(0).name())
                .orElse(rules.get(0).left().name());
        Set<String> nonterminals = new LinkedHashSet<>(heads.values());
        nonterminals.add(start);
        Set<String> terminals = new LinkedHashSet<>();
        statements.terminals.forEach(line -> line.items().forEach(item -> terminals.add(item.name())));
        Set<Production> productions = new LinkedHashSet<>();
        for (WrittenRule rule : rules) {
            for (Alternative alternative : rule.alternatives()) {
                productions.add(alternative.production());
                alternative
                        .symbols()
                        .forEach(each -> (each.symbol().isTerminal() ? terminals : nonterminals).add(each.name()));
            }
        }
        return new Grammar(start, List.copyOf(nonterminals), List.copyOf(terminals), List.copyOf(productions));
    }
}
