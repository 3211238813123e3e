package nerode.notation.ebnf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.extended.ExtendedRule;
import nerode.notation.extended.Part;
import nerode.notation.foreign.Lexeme;
import nerode.text.Source;
import nerode.text.Span;

/** Finds the rules of EBNF in one dialect. A rule ends where the next begins, so a fault costs only its own. */
final class EbnfParser {
    private static final Set<String> SIGNS = Set.of("::=", ":=", "->", "→", "-->");
    /** REx's statements on which of two tokens is meant. */
    private static final Set<String> PREFERENCES = Set.of("<<", ">>", "\\\\", "==");

    /** @param sign the index of the lexeme after its name */
    private record Head(int first, int sign, boolean isRule) {}

    final CharacterRules result = new CharacterRules();

    private final Source source;
    private final EbnfDialect dialect;
    private final List<Lexeme> lexemes;
    private final List<Head> heads = new ArrayList<>();

    /** @param text the source's, in which what is no part of the rules may be blanked */
    EbnfParser(Source source, String text, EbnfDialect dialect, Set<String> defined) {
        this.source = source;
        this.dialect = dialect;
        EbnfLexer lexer = new EbnfLexer(text, dialect, defined, result.findings);
        lexemes = lexer.lexemes();
        result.lexicalPart = lexer.lexicalPart;
        for (int at = 1; at < lexemes.size(); at++) {
            headAt(at).ifPresent(heads::add);
        }
    }

    private int lineOf(int index) {
        return source.position(lexemes.get(index).span().start()).line();
    }

    private boolean beginsStatement(int index) {
        return index == 0
                || lineOf(index - 1) < lineOf(index)
                || (!dialect.isBare() && isCloser(lexemes.get(index - 1)));
    }

    private static boolean isCloser(Lexeme lexeme) {
        return lexeme.is(";") || lexeme.is(".");
    }

    private Optional<Head> headAt(int sign) {
        Lexeme mark = lexemes.get(sign);
        if (!mark.is(Lexeme.Type.MARK)) {
            return Optional.empty();
        }
        boolean isLexical = mark.span().start() > result.lexicalPart.orElse(Integer.MAX_VALUE);
        int first = sign - (isLexical && sign > 1 && lexemes.get(sign - 1).is("?") ? 2 : 1);
        if (isLexical && PREFERENCES.contains(mark.text())) {
            return Optional.of(new Head(first > 1 && lexemes.get(first - 1).is("^") ? first - 2 : first, sign, false));
        }
        boolean isSign = mark.is(dialect.sign())
                || mark.is("::=")
                || (!dialect.isBare() && (SIGNS.contains(mark.text()) || mark.is("=")));
        if (!isSign || !lexemes.get(first).is(Lexeme.Type.NAME)) {
            return Optional.empty();
        }
        int longest = first;
        while (!beginsStatement(longest) && first - longest < 20 && isWord(lexemes.get(longest - 1))) {
            longest--;
        }
        if (beginsStatement(longest) && lexemes.get(longest).is(Lexeme.Type.NAME)) {
            return Optional.of(new Head(longest, sign, true));
        }
        // Several rules on a line.
        boolean isEvident = mark.is("::=") || (mark.is(dialect.sign()) && isCloser(lexemes.get(first - 1)));
        return isEvident ? Optional.of(new Head(first, sign, true)) : Optional.empty();
    }

    static boolean isWord(Lexeme lexeme) {
        return (lexeme.is(Lexeme.Type.NAME) && !hasChevrons(lexeme)) || lexeme.is(Lexeme.Type.NUMBER);
    }

    static boolean hasChevrons(Lexeme name) {
        return name.text().startsWith("<") || name.text().startsWith("⟨");
    }

    /** Its words with one space between, and without chevrons, unless a block of plain rules would need them. */
    static Part.Atom name(List<Lexeme> words, boolean isBlock) {
        String label = words.stream().map(Lexeme::text).collect(Collectors.joining(" "));
        String name = hasChevrons(words.get(0)) && words.size() == 1 ? label.substring(1, label.length() - 1) : label;
        return new Part.Atom(
                Part.Atom.Sort.NONTERMINAL,
                isBlock && !name.matches("\\p{L}[\\p{L}\\p{N}_]*['′]*") ? "<" + name + ">" : name,
                label,
                words.get(0).span().to(words.get(words.size() - 1).span()));
    }

    private Part.Atom nameOf(Head head) {
        return name(
                lexemes.subList(head.first(), head.sign()).stream()
                        .filter(word -> !word.is("?"))
                        .toList(),
                dialect.isBlock());
    }

    Set<String> definedNames() {
        return heads.stream()
                .filter(Head::isRule)
                .map(head -> nameOf(head).name())
                .collect(Collectors.toSet());
    }

    private List<Lexeme> bodyOf(int head) {
        int from = heads.get(head).sign() + 1;
        return lexemes.subList(
                from,
                Math.max(from, head + 1 < heads.size() ? heads.get(head + 1).first() : lexemes.size()));
    }

    CharacterRules parse() {
        // Scowen's form has a title, and braces around all the rules.
        int lead = heads.isEmpty() ? lexemes.size() : heads.get(0).first();
        boolean isWrapped = lead > 0 && lead <= 2 && lexemes.get(lead - 1).is("{");
        if (lead > 0 && !isWrapped && !lexemes.get(0).is(Lexeme.Type.BROKEN)) {
            result.findings.syntax(
                    lexemes.get(0).span(), "Expected a rule, such as list " + dialect.sign() + " item { \",\" item }");
        }
        boolean allClosed = IntStream.range(0, heads.size())
                .mapToObj(this::bodyOf)
                .allMatch(body -> !body.isEmpty() && isCloser(body.get(body.size() - 1)));
        boolean hasCommas = !dialect.isBare() && lexemes.stream().anyMatch(lexeme -> lexeme.is(","));
        boolean chevrons = heads.stream().allMatch(head -> hasChevrons(lexemes.get(head.first())));
        EbnfRuleParser.Habits habits =
                new EbnfRuleParser.Habits(dialect, definedNames(), hasCommas, chevrons, new TreeSet<>());
        for (int index = 0; index < heads.size(); index++) {
            Head head = heads.get(index);
            List<Lexeme> body = bodyOf(index);
            while (isWrapped && index == heads.size() - 1 && !body.isEmpty() && !isCloser(body.get(body.size() - 1))) {
                body = body.subList(0, body.size() - 1);
            }
            Span sign = lexemes.get(head.sign()).span();
            int end = body.isEmpty()
                    ? sign.end()
                    : body.get(body.size() - 1).span().start();
            if (!body.isEmpty() && isCloser(body.get(body.size() - 1)) && (allClosed || !dialect.isBare())) {
                body = body.subList(0, body.size() - 1);
            }
            if (head.isRule()) {
                Optional<Span> comment = body.isEmpty() ? commentIn(new Span(sign.end(), end)) : Optional.empty();
                // Go's specification defines some characters by a comment alone.
                List<Lexeme> right = comment.map(
                                span -> List.of(new Lexeme(Lexeme.Type.PROSE, source.text(span), span)))
                        .orElse(body);
                result.rules.add(
                        new ExtendedRule(nameOf(head), new EbnfRuleParser(right, sign, habits, result).read()));
            }
        }
        describe(habits);
        return result;
    }

    private Optional<Span> commentIn(Span gap) {
        return result.findings.landmarks().comments().stream()
                .filter(gap::covers)
                .filter(comment -> !source.text(comment).matches("(?is)\\W*(?:empty|epsilon|nothing|ε)\\W*"))
                .findFirst();
    }

    private void describe(EbnfRuleParser.Habits habits) {
        Set<String> taken = habits.taken();
        if (dialect.isBare()) {
            taken.add("terminals need no quotes");
        }
        if (lexemes.stream()
                .anyMatch(
                        lexeme -> lexeme.is(Lexeme.Type.STRING) && lexeme.text().contains("\\"))) {
            taken.add(dialect.escapes() ? "a backslash in quotes begins an escape" : "a backslash in quotes is itself");
        }
        if (result.lexicalPart.isPresent()) {
            taken.add("the rules below <?TOKENS?> are tokens to those above it");
        }
        result.remarks.add("It is read so that "
                + String.join(
                        "; ",
                        Stream.concat(Stream.of(dialect.sign() + " defines a name"), taken.stream())
                                .toList())
                + ".");
    }
}
