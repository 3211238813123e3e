package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.line.Characters;
import nerode.notation.line.Quoting;
import nerode.notation.line.Token.Sort;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.text.Edit;
import nerode.text.English;
import nerode.text.Span;

/**
 * Warns of EBNF's {@code * + ? { } [ ]} and a bar inside brackets, which plain rules read as terminals. Arithmetic,
 * postfix notation, balanced brackets and grammars of expressions have the same marks, and are told by their shape.
 */
final class EbnfDoubts {
    private final Doubts doubts;
    private final Set<String> quoted = new HashSet<>();
    private final Map<String, List<Production>> rulesOf = new HashMap<>();
    private final Set<String> ebnfBrackets = new HashSet<>();
    private boolean quotesItsMarks;
    private boolean arithmetic;

    EbnfDoubts(Doubts doubts) {
        this.doubts = doubts;
    }

    void report() {
        if (!doubts.hasMark("*∗+⁺?([{,")) {
            return;
        }
        doubts.text.occurrences().filter(Occurrence::quoted).forEach(each -> quoted.add(each.name()));
        doubts.text
                .model()
                .rules()
                .forEach(rule -> rulesOf.computeIfAbsent(rule.head(), head -> new ArrayList<>())
                        .add(rule));
        quotesItsMarks = quoted.stream().anyMatch(name -> name.matches("[-,;()=]"))
                || (!quoted.isEmpty() && doubts.bare.stream().allMatch(name -> name.matches("[\\[\\]{}()*+?,]+")));
        List<EbnfRule> rules = doubts.text.rules().stream()
                .filter(rule -> rule.tokens().right.stream().anyMatch(token -> token.is(Sort.MARK)))
                .map(rule -> new EbnfRule(rule, doubts))
                .toList();
        arithmetic = rules.stream().anyMatch(EbnfDoubts::hasArithmetic);
        // A writer who means one pair of brackets as EBNF means all of its kind so.
        Set<String> brackets = new HashSet<>();
        rules.forEach(rule -> IntStream.range(0, rule.items.size())
                .filter(at -> rule.get(at).isAnyOf("[{") && isEvident(rule, at))
                .forEach(at -> brackets.add(rule.get(at).text())));
        ebnfBrackets.addAll(brackets);
        List<EbnfRule.Item> marks = new ArrayList<>();
        List<Span> places = new ArrayList<>();
        for (EbnfRule rule : rules) {
            for (int at = 0; at < rule.items.size(); at++) {
                if (isEvident(rule, at)) {
                    marks.add(rule.get(at));
                    places.add(rule.get(at).span());
                    if (rule.opens(at)) {
                        marks.add(rule.get(rule.partner(at)));
                    }
                }
            }
        }
        if (!places.isEmpty()) {
            warn(rules, marks, places);
        }
    }

    private void warn(List<EbnfRule> rules, List<EbnfRule.Item> marks, List<Span> places) {
        String first = marks.get(0).text();
        String message = switch (first) {
            case "*", "+" -> first + " is read as a terminal. In EBNF it would mark a repetition.";
            case "?" -> "? is read as a terminal. In EBNF it would mark an option.";
            case "," -> "The comma is read as a terminal. In EBNF it would only join two symbols.";
            case "{" -> "{ and } are read as terminals. In EBNF they would mark a repetition.";
            case "[" -> "[ and ] are read as terminals. In EBNF they would mark an option.";
            case "(" ->
                "( and ) are read as terminals, so a | between them parts the whole rule. In EBNF they would group.";
            default ->
                English.clipped(first) + " is read as it stands, as terminals. It may be meant as any one of a range.";
        };
        List<Fix> fixes = new ArrayList<>();
        String title = "Write out as plain rules";
        if (rules.stream()
                .anyMatch(rule -> IntStream.range(0, rule.items.size()).anyMatch(at -> isOpenPlus(rule, at)))) {
            fixes.add(new Fix(title + ", with + as union", budget -> new EbnfExpansion(doubts, this, true).of(rules)));
            title += ", with + as one or more";
        }
        fixes.add(new Fix(title, budget -> new EbnfExpansion(doubts, this, false).of(rules)));
        if (EbnfAdoption.fits(doubts.text)) {
            boolean mayBeUnion = fixes.size() > 1;
            fixes.add(
                    0,
                    new Fix(
                            "Make it an ebnf block" + (mayBeUnion ? ", with + as union" : ""),
                            budget -> new EbnfAdoption(doubts, this, mayBeUnion).edits(rules)));
        }
        fixes.add(new Fix(
                "Quote the marks, as terminals",
                budget -> marks.stream()
                        .flatMap(mark -> mark.type() == EbnfRule.Type.CLASS
                                ? Stream.of(
                                        new Edit(
                                                new Span(
                                                        mark.span().start(),
                                                        mark.span().start() + 1),
                                                "\"[\""),
                                        new Edit(
                                                new Span(
                                                        mark.span().end() - 1,
                                                        mark.span().end()),
                                                "\"]\""))
                                : Stream.of(new Edit(mark.span(), Quoting.quoted(mark.text()))))
                        .toList()));
        List<Span> claimed = new ArrayList<>();
        for (EbnfRule rule : rules) {
            rule.items.stream()
                    .filter(item -> item.type() != EbnfRule.Type.TERMINAL && item.type() != EbnfRule.Type.NONTERMINAL)
                    .filter(item -> !item.isAnyOf("/"))
                    .forEach(item -> claimed.add(item.span()));
        }
        doubts.report(Problem.doubt(places, first, message).fixedBy(fixes), claimed);
    }

    private static boolean hasArithmetic(EbnfRule rule) {
        return IntStream.range(0, rule.items.size())
                .anyMatch(at ->
                        rule.get(at).isAnyOf("+-/") && standsBetweenOperands(rule, at) && touchesNonterminal(rule, at));
    }

    private static boolean standsBetweenOperands(EbnfRule rule, int at) {
        return (rule.isSymbol(at - 1) || rule.closes(at - 1))
                && (rule.isSymbol(at + 1) || rule.opens(at + 1))
                && rule.get(at).spaced() == rule.get(at + 1).spaced();
    }

    private static boolean touchesNonterminal(EbnfRule rule, int at) {
        return rule.get(at - 1).type() == EbnfRule.Type.NONTERMINAL
                || rule.get(at + 1).type() == EbnfRule.Type.NONTERMINAL;
    }

    private boolean isEvident(EbnfRule rule, int at) {
        if (rule.get(at).type() == EbnfRule.Type.CLASS || joins(rule, at) || repeats(rule, at)) {
            return true;
        }
        if (!rule.opens(at) || rule.partner(at) == at + 1) {
            return false;
        }
        return rule.hasBarInside(at)
                || (!rule.get(at).isAnyOf("(")
                        && ((quotesItsMarks && !(rule.isOwnLeftSide(at + 1) && rule.partner(at) == at + 2))
                                || rule.rule.tokens().arrow.is("::=")
                                || !encloses(rule, at)));
    }

    /** ISO's comma, in a block that ends its rules as ISO does or has a quoted comma. */
    boolean joins(EbnfRule rule, int at) {
        return rule.get(at).isAnyOf(",") && quotesItsMarks && (doubts.text.punctuated() || quoted.contains(","));
    }

    /** A + between two terminals, which in a block of EBNF may be union or one or more. */
    boolean isOpenPlus(EbnfRule rule, int at) {
        return rule.get(at).isAnyOf("+")
                && !arithmetic
                && standsBetweenOperands(rule, at)
                && !touchesNonterminal(rule, at)
                && !repeats(rule, at);
    }

    /** Whether it is a {@code *}, {@code +} or {@code ?} that applies to what stands before it. */
    boolean repeats(EbnfRule rule, int at) {
        EbnfRule.Item mark = rule.get(at);
        EbnfRule.Item next = rule.get(at + 1);
        boolean afterGroup = rule.closes(at - 1);
        if (!mark.isAnyOf("*+?")
                || !(rule.isSymbol(at - 1) || afterGroup)
                || (!next.spaced() && next.isAnyOf(mark.text() + "="))
                || (mark.text().equals("?")
                        && IntStream.range(at, Math.min(rule.items.size(), at + 8))
                                .anyMatch(i -> rule.get(i).isAnyOf(":")))) {
            return false;
        }
        if (afterGroup
                && (rule.hasBarInside(rule.partner(at - 1)) || (quotesItsMarks && !rule.isOwnLeftSide(at - 2)))) {
            return true;
        }
        if (standsBetweenOperands(rule, at)) {
            return !mark.spaced()
                    && !mark.text().equals("+")
                    && !rule.isOwnLeftSide(at - 1)
                    && !rule.isOwnLeftSide(at + 1)
                    && !rule.get(at - 1).text().equals(next.text())
                    && !(arithmetic && (touchesNonterminal(rule, at) || afterGroup));
        }
        boolean ends = next.type() == EbnfRule.Type.BAR || rule.closes(at + 1);
        boolean attached = !mark.spaced()
                || quotesItsMarks
                || (ends && (afterGroup || rule.get(at - 1).type() == EbnfRule.Type.NONTERMINAL));
        return attached && !(ends && isPostfixOperator(rule, at));
    }

    /** As in {@code S -> SS+}, {@code R -> (R)*} and {@code F -> P* | P}, which would be idle as EBNF. */
    private boolean isPostfixOperator(EbnfRule rule, int at) {
        int first = at;
        while (rule.get(first - 1).type() != EbnfRule.Type.BAR && at - first < 8) {
            first--;
        }
        List<Integer> operands =
                IntStream.range(first, at).filter(rule::isSymbol).boxed().toList();
        boolean marksOnlyEnclose = IntStream.range(first, at)
                .allMatch(i -> rule.isSymbol(i) || rule.get(i).isAnyOf("()"));
        if (!marksOnlyEnclose || operands.stream().anyMatch(i -> rule.get(i).type() != EbnfRule.Type.NONTERMINAL)) {
            return false;
        }
        List<Symbol> without = operands.stream()
                .map(i -> Symbol.nonterminal(rule.get(i).text()))
                .toList();
        return operands.stream().allMatch(rule::isOwnLeftSide)
                || (operands.size() == 2 && at - first == 2 && rule.isOwnLeftSide(first))
                || rulesOf(rule.rule.left().name()).stream()
                        .anyMatch(other -> other.right().equals(without));
    }

    private List<Production> rulesOf(String nonterminal) {
        return rulesOf.getOrDefault(nonterminal, List.of());
    }

    /** Whether the brackets nest, as in {@code S -> [S]S}, or hold a list or expression, as in {@code id [ E ]}. */
    private boolean encloses(EbnfRule rule, int opening) {
        int closing = rule.partner(opening);
        List<EbnfRule.Item> inside = rule.items.subList(opening + 1, closing);
        String left = rule.rule.left().name();
        boolean echoes =
                rule.get(closing - 1).text().equals(rule.get(opening - 1).text()) && inside.size() > 1;
        boolean whole = rule.get(opening - 1).type() == EbnfRule.Type.BAR
                && rule.get(closing + 1).type() == EbnfRule.Type.BAR;
        // As EBNF, T -> T [ num ] would derive T from itself.
        boolean suffix = rule.isOwnLeftSide(opening - 1)
                && rule.get(opening - 2).type() == EbnfRule.Type.BAR
                && rule.get(closing + 1).type() == EbnfRule.Type.BAR;
        boolean prefix = rule.isOwnLeftSide(closing + 1)
                && rule.get(closing + 2).type() == EbnfRule.Type.BAR
                && rule.get(opening - 1).type() == EbnfRule.Type.BAR;
        if (suffix || prefix) {
            return true;
        }
        if (ebnfBrackets.contains(rule.get(opening).text())
                || inside.get(0).type() != EbnfRule.Type.NONTERMINAL
                || echoes
                || inside.get(inside.size() - 1).isAnyOf(",;")
                || (rulesOf(left).size() == 1
                        && inside.stream().anyMatch(item -> item.text().equals(left)))) {
            return false;
        }
        boolean afterLetter = rule.get(opening - 1).type() == EbnfRule.Type.TERMINAL
                && Characters.isSingle(rule.get(opening - 1).text());
        return inside.stream()
                .filter(item -> item.type() == EbnfRule.Type.NONTERMINAL)
                .anyMatch(item -> item.text().equals(left)
                        ? whole || !afterLetter
                        : isList(item.text(), !rule.get(opening).isAnyOf("{")));
    }

    /** Whether it goes on with itself, or is empty, or (where one step more is allowed) leads to one that does. */
    private boolean isList(String nonterminal, boolean further) {
        return rulesOf(nonterminal).stream().limit(50).map(Production::right).anyMatch(right -> {
            if (right.isEmpty()) {
                return true;
            }
            Symbol last = right.get(right.size() - 1);
            Symbol itself = Symbol.nonterminal(nonterminal);
            boolean startsWithWord = right.get(0).isTerminal() && right.size() > 2;
            return right.get(0).equals(itself)
                    || (last.equals(itself) && !startsWithWord)
                    || (!last.isTerminal()
                            && (further || rulesOf(nonterminal).size() == 1)
                            && !last.equals(itself)
                            && endsInItself(last));
        });
    }

    private boolean endsInItself(Symbol nonterminal) {
        return rulesOf(nonterminal.name()).stream()
                .limit(50)
                .map(Production::right)
                .anyMatch(right -> !right.isEmpty()
                        && (right.get(0).equals(nonterminal)
                                || right.get(right.size() - 1).equals(nonterminal)));
    }

    /** Whether the bracket that opens here is EBNF's, in a block that is. */
    boolean groups(EbnfRule rule, int at) {
        return rule.opens(at)
                && (isEvident(rule, at)
                        || repeats(rule, rule.partner(at) + 1)
                        || (rule.get(at).isAnyOf("(") && quoted.contains("(")));
    }
}
