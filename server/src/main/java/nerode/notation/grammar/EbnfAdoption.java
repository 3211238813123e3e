package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.notation.line.Quoting;
import nerode.text.Edit;
import nerode.text.Span;

/** Makes an {@code ebnf} block of a grammar that looks like EBNF. It quotes the marks that are terminals, and parts run-on letters. */
final class EbnfAdoption {
    private static final Pattern KEYWORD = Pattern.compile("\\h*((?i:grammar))\\b");

    private final Doubts doubts;
    private final EbnfDoubts marks;
    private final boolean plusIsUnion;

    EbnfAdoption(Doubts doubts, EbnfDoubts marks, boolean plusIsUnion) {
        this.doubts = doubts;
        this.marks = marks;
        this.plusIsUnion = plusIsUnion;
    }

    /** Whether the block has nothing but rules as they are typed, and perhaps a start line. */
    static boolean fits(GrammarText text) {
        return text.model().isContextFree()
                && text.terminals().isEmpty()
                && text.nonterminals().isEmpty()
                && text.rules().stream()
                        .allMatch(rule -> rule.isVerbatim()
                                && !rule.tokens().follows
                                && rule.tokens().arrow.text().matches("->|→|::=|-->|:=|="));
    }

    /** @param withMarks the rules that have a mark, as they were before a warning claimed their marks */
    List<Edit> edits(List<EbnfRule> withMarks) {
        List<Edit> edits = new ArrayList<>();
        Matcher keyword = KEYWORD.matcher(doubts.source.text());
        boolean hasHeader = doubts.reading.lines().get(0).index() > 0 && keyword.lookingAt();
        edits.add(
                hasHeader
                        ? new Edit(new Span(keyword.start(1), keyword.end(1)), "ebnf")
                        : Edit.insert(0, "ebnf" + doubts.source.lineEnding()));
        Map<WrittenRule, EbnfRule> known =
                withMarks.stream().collect(Collectors.toMap(each -> each.rule, each -> each));
        doubts.text
                .rules()
                .forEach(rule -> respell(known.computeIfAbsent(rule, plain -> new EbnfRule(plain, doubts)), edits));
        return edits;
    }

    private void respell(EbnfRule rule, List<Edit> edits) {
        for (int at = 0; at < rule.items.size(); at++) {
            EbnfRule.Item item = rule.get(at);
            int last = at;
            while (isOperator(rule, last)
                    && isOperator(rule, last + 1)
                    && !rule.get(last + 1).spaced()
                    && !doubts.text.letters()) {
                last++;
            }
            Span span = item.span().to(rule.get(last).span());
            String old = doubts.source.text(span);
            String text = spelled(rule, at, old);
            if (isPostfix(rule, at) && item.spaced()) {
                span = new Span(rule.get(at - 1).span().end(), span.end());
            } else if (at > 0
                    && !item.spaced()
                    && !isPostfix(rule, at)
                    && !isBracket(rule, at, true)
                    && !isBracket(rule, at - 1, false)
                    && !marks.joins(rule, at)) {
                text = " " + text;
            }
            if (!text.equals(doubts.source.text(span))) {
                edits.add(new Edit(span, text));
            }
            at = last;
        }
    }

    private String spelled(EbnfRule rule, int at, String old) {
        EbnfRule.Item item = rule.get(at);
        return switch (item.type()) {
            case BAR -> "|";
            case EMPTY -> "ε";
            case CLASS, NONTERMINAL -> old;
            case TERMINAL -> old.matches("[\"'].*|\\p{Ll}|[0-9]") ? old : Quoting.quoted(item.text());
            case MARK ->
                plusIsUnion && marks.isOpenPlus(rule, at)
                        ? "|"
                        : isPostfix(rule, at) ? item.text() : isMeta(rule, at) ? old : Quoting.quoted(old);
        };
    }

    private boolean isPostfix(EbnfRule rule, int at) {
        return marks.repeats(rule, at) || (!plusIsUnion && marks.isOpenPlus(rule, at));
    }

    private boolean isBracket(EbnfRule rule, int at, boolean closing) {
        return closing ? rule.closes(at) && marks.groups(rule, rule.partner(at)) : marks.groups(rule, at);
    }

    private boolean isMeta(EbnfRule rule, int at) {
        return isBracket(rule, at, true)
                || isBracket(rule, at, false)
                || marks.joins(rule, at)
                || marks.repeats(rule, at)
                || marks.isOpenPlus(rule, at);
    }

    /** A mark that may be part of one such as {@code :=}. */
    private boolean isOperator(EbnfRule rule, int at) {
        return rule.get(at).type() == EbnfRule.Type.MARK && !rule.get(at).isAnyOf("()[]{},;") && !isMeta(rule, at);
    }
}
