package nerode.notation.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import nerode.notation.line.Code;
import nerode.notation.line.Fix;
import nerode.notation.line.Line;
import nerode.notation.line.Problem;
import nerode.notation.line.Quoting;
import nerode.notation.line.Reading;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.text.Span;

/** Warns of marks that other notations use for something else: {@code /}, {@code ||}, {@code #} and EBNF's brackets. */
record MarkDoubts(GrammarText text, Reading reading, Vocabulary vocabulary) {
    /** @param mayHaveBar whether the block has a bar, or a line that could not be read */
    void report(boolean mayHaveBar) {
        if (!mayHaveBar && !vocabulary.declares("/")) {
            reportSlashes();
        }
        if (text.model().terminals().contains("#")) {
            reading.lines().stream()
                    .filter(line -> line.isHashed() && line.tokens().stream().anyMatch(Token::isAnyArrow))
                    .forEach(this::reportHashedRule);
        }
        for (WrittenRule rule : text.rules()) {
            List<Token> right = vocabulary.withBracketedNames(rule.tokens().right);
            reportDoubleBars(right);
            if (rule.tokens().arrow.is("::=")) {
                reportBrackets(rule, right);
            }
        }
    }

    private void reportSlashes() {
        List<Span> slashes = text.rules().stream()
                .flatMap(rule -> vocabulary.withBracketedNames(rule.tokens().right).stream())
                .filter(token -> token.is("/"))
                .map(Token::span)
                .toList();
        List<Fix> fixes = List.of(
                Fix.of("Change every / to |, for alternatives", replacing(slashes, "|")),
                Fix.of("Quote every /, for a terminal", replacing(slashes, "\"/\"")));
        for (Span slash : slashes) {
            String message = "/ is read as a terminal. If it separates alternatives, write | instead.";
            reading.report(Problem.of(Code.SLASH_ALTERNATIVE, slash, message)
                    .about("/")
                    .fixedBy(fixes));
        }
    }

    private static List<Edit> replacing(List<Span> spans, String replacement) {
        return spans.stream().map(span -> new Edit(span, replacement)).toList();
    }

    private void reportHashedRule(Line line) {
        Span hash = line.tokens().get(0).span();
        warn(
                hash,
                "#",
                "This line is read as a comment, since it starts with # and a space. It may be meant as a rule.",
                List.of(
                        Fix.of("Start the comment with //", new Edit(hash, "//")),
                        Fix.of("Write \"#\", for the terminal", new Edit(hash, "\"#\""))));
    }

    private void reportDoubleBars(List<Token> right) {
        for (int i = 1; i < right.size(); i++) {
            if (right.get(i - 1).is(Sort.BAR)
                    && right.get(i).is(Sort.BAR)
                    && !right.get(i).spaced()) {
                Span both = Token.spanOf(right.subList(i - 1, i + 1));
                warn(
                        both,
                        "||",
                        "|| is read as two bars with an empty alternative, ε, between them. It may be meant as a terminal.",
                        List.of(
                                Fix.of("Write \"||\", for a terminal", new Edit(both, "\"||\"")),
                                Fix.of("Write | ε |, for the empty word", new Edit(both, "| ε |"))));
                i++;
            }
        }
    }

    private void reportBrackets(WrittenRule rule, List<Token> right) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < right.size(); i++) {
            Token token = right.get(i);
            if (vocabulary.declares(token.text())) {
                continue;
            }
            if (token.is("{") || token.is("[")) {
                open.push(i);
            } else if (!open.isEmpty() && token.is(right.get(open.peek()).is("{") ? "}" : "]")) {
                List<Token> group = right.subList(open.pop(), i + 1);
                boolean emptySet = group.size() == 2
                        && rule.alternatives().stream()
                                .noneMatch(each ->
                                        each.span().contains(token.span().start()));
                if (!emptySet) {
                    reportGroup(rule, group);
                }
            }
        }
    }

    private void reportGroup(WrittenRule rule, List<Token> group) {
        Token opening = group.get(0);
        Token closing = group.get(group.size() - 1);
        String meaning = opening.is("{") ? "a repetition" : "an option";
        List<Fix> fixes = new ArrayList<>(List.of(Fix.of(
                "Quote the brackets, as terminals",
                List.of(
                        new Edit(opening.span(), Quoting.quoted(opening.text())),
                        new Edit(closing.span(), Quoting.quoted(closing.text()))))));
        if (group.size() > 2) {
            fixes.add(new Fix("Write out " + meaning + " as a new rule", budget -> writtenOut(rule, group)));
        }
        warn(
                opening.span(),
                opening.text(),
                opening.text() + " and " + closing.text() + " are read as terminals. In EBNF they would mark " + meaning
                        + ".",
                fixes);
    }

    private List<Edit> writtenOut(WrittenRule rule, List<Token> group) {
        Line last = rule.tokens().lastLine();
        Source source = last.source();
        String name = new GrammarNames(text.model(), text.letters())
                .partOf(rule.left().name());
        String gap = text.letters() ? "" : " ";
        String tail = group.get(0).is("{") ? gap + name : "";
        List<Span> alternatives = new ArrayList<>();
        for (int from = 1, at = 1, depth = 0; at < group.size(); at++) {
            Token token = group.get(at);
            if (at == group.size() - 1 || (token.is(Sort.BAR) && depth == 0)) {
                if (at > from) {
                    alternatives.add(Token.spanOf(group.subList(from, at)));
                }
                from = at + 1;
            }
            depth += token.is("{") || token.is("[") ? 1 : token.is("}") || token.is("]") ? -1 : 0;
        }
        String body = alternatives.stream()
                .map(span -> source.text(span) + tail + " | ")
                .collect(Collectors.joining());
        String closer = text.punctuated()
                ? " " + rule.tokens().closer().map(Token::text).orElse(";")
                : "";
        Span span = Token.spanOf(group);
        String before = group.get(0).spaced() ? "" : gap;
        String after = span.end() < source.text().length()
                        && !Character.isWhitespace(source.text().charAt(span.end()))
                ? gap
                : "";
        return List.of(
                new Edit(span, before + name + after),
                Edit.insert(
                        last.span().end(),
                        source.lineEnding() + rule.tokens().firstLine().indent() + name + " ::= " + body + "ε"
                                + closer));
    }

    private void warn(Span span, String subject, String message, List<Fix> fixes) {
        reading.report(
                Problem.of(Code.UNCLEAR_NOTATION, span, message).about(subject).fixedBy(fixes));
    }
}
