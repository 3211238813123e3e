package nerode.notation.ebnf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.notation.extended.CodePoints;
import nerode.notation.extended.Part;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.LexemeCursor;
import nerode.notation.line.Nesting;
import nerode.notation.line.Unreadable;
import nerode.text.Span;

/** Reads the right side of one rule of EBNF. */
final class EbnfRuleParser {
    /**
     * What holds for the whole file.
     *
     * @param hasCommas whether commas join the parts of a sequence, so that a name may have spaces
     * @param chevrons whether every rule's name is in chevrons, so that a bare word is a terminal
     * @param taken collects clauses on how its marks were taken
     */
    record Habits(EbnfDialect dialect, Set<String> defined, boolean hasCommas, boolean chevrons, Set<String> taken) {}

    private static final int MOST_REPEATS = 10_000;
    private static final Set<String> EMPTY_WORDS =
            Set.of("ε", "ϵ", "λ", "empty", "epsilon", "EMPTY", "EPSILON", "Empty");

    private final LexemeCursor cursor;
    private final Habits habits;
    private final CharacterRules result;
    private final EbnfLiterals literals;
    private final boolean isBare;

    EbnfRuleParser(List<Lexeme> body, Span sign, Habits habits, CharacterRules result) {
        this.isBare = habits.dialect().isBare();
        this.cursor = new LexemeCursor(
                isBare ? BareMarks.quoted(body, habits.dialect().isPlain()) : body, sign);
        this.habits = habits;
        this.result = result;
        this.literals = new EbnfLiterals(habits, result);
    }

    Part.Choice read() {
        try {
            Part.Choice body = choice(0);
            if (!cursor.atEnd()) {
                throw cursor.expected(
                        cursor.peek().is(";") || cursor.peek().is(".")
                                ? "a new rule after the end of this one"
                                : "a name, a terminal in quotes or |");
            }
            return body;
        } catch (Unreadable fault) {
            cursor.report(fault, result.findings);
            return cursor.unreadableBody();
        }
    }

    private boolean isAtBar() {
        return cursor.peek().is("|") || cursor.peek().is("/");
    }

    private static boolean isEllipsis(Lexeme lexeme) {
        return lexeme.is("...") || lexeme.is("..") || lexeme.is("…");
    }

    private Part.Choice choice(int depth) {
        Nesting.check(depth, cursor.last());
        List<Part> alternatives = new ArrayList<>(List.of(sequence(depth)));
        while (isAtBar()) {
            cursor.next();
            Part before = alternatives.get(alternatives.size() - 1);
            if (isEllipsis(cursor.peek())
                    && cursor.peek(1).is("|")
                    && before.parts().size() == 1
                    && literals.single(before.parts().get(0)).isPresent()
                    && literals.isSingle(cursor.peek(2))) {
                cursor.next();
                cursor.next();
                Part range = rangeFrom(before.parts().get(0));
                alternatives.set(alternatives.size() - 1, LexemeCursor.sequence(List.of(range), range.span()));
            } else {
                alternatives.add(sequence(depth));
            }
        }
        return new Part.Choice(alternatives, LexemeCursor.spanOf(alternatives));
    }

    private Part sequence(int depth) {
        Span opener = cursor.last();
        List<Part> parts = new ArrayList<>();
        while (!cursor.atEnd()
                && !isAtBar()
                && !(cursor.peek().is(Lexeme.Type.MARK)
                        && ")]};".contains(cursor.peek().text()))) {
            if (!cursor.accept(",")) {
                parts.add(term(depth));
            }
        }
        return LexemeCursor.sequence(parts, opener);
    }

    private Part term(int depth) {
        Lexeme first = cursor.peek();
        if (cursor.accept("&") || cursor.accept("!")) {
            // A look ahead, as REx and PEGs have it. Its names still count as used.
            Part ahead = factor(depth + 1);
            Span span = first.span().to(ahead.span());
            return new Part.Sequence(
                    List.of(
                            new Part.Atom(Part.Atom.Sort.CODE, first.text() + "…", first.text() + "…", first.span()),
                            new Part.Repetition(ahead, 0, 0, ahead.span())),
                    span);
        }
        Part part = factor(depth);
        for (int more = 1; cursor.accept("-"); more++) {
            if (cursor.atEnd()
                    || isAtBar()
                    || cursor.peek().is(",")
                    || cursor.peek().is(")")
                    || cursor.peek().is("]")
                    || cursor.peek().is("}")) {
                // ISO's {a}- takes the empty word away.
                if (!(part instanceof Part.Repetition repetition)) {
                    throw cursor.expected("what is to be left out");
                }
                return new Part.Repetition(
                        repetition.body(), 1, repetition.most(), part.span().to(cursor.last()));
            }
            Part removed = factor(depth + more);
            part = new Part.Exclusion(part, removed, part.span().to(removed.span()));
        }
        return part;
    }

    private Part factor(int depth) {
        Nesting.check(depth, cursor.last());
        Lexeme first = cursor.peek();
        if (first.is(Lexeme.Type.NUMBER) && cursor.peek(1).is("*") && !isBare) {
            int count = count();
            cursor.next();
            Part body = factor(depth + 1);
            return new Part.Repetition(body, count, count, first.span().to(body.span()));
        }
        Part part = primary(depth);
        if (cursor.accept("^") && !cursor.accept(Lexeme.Type.NAME)) {
            throw cursor.expected("the name of a context");
        }
        boolean isBracket = first.is("{") || first.is("[");
        for (int more = 0;
                cursor.peek().is("?") || cursor.peek().is("*") || cursor.peek().is("+") || isAtCount();
                more++) {
            Nesting.check(depth + more, cursor.last());
            Lexeme mark = cursor.next();
            // The mark in {a}+ or [a]? says again, or more exactly, what the brackets say.
            Part body = isBracket && more == 0 && !mark.is("{") && !(first.is("{") && mark.is("?"))
                    ? part.parts().get(0)
                    : part;
            part = mark.is("{")
                    ? counted(body, mark)
                    : new Part.Repetition(
                            body,
                            mark.is("+") ? 1 : 0,
                            mark.is("?") ? 1 : Part.Repetition.UNBOUNDED,
                            part.span().to(mark.span()));
        }
        return part;
    }

    private boolean isAtCount() {
        return cursor.peek().is("{")
                && cursor.isAttached()
                && cursor.peek(1).is(Lexeme.Type.NUMBER)
                && (cursor.peek(2).is("}") || cursor.peek(2).is(","));
    }

    private Part counted(Part body, Lexeme opener) {
        int least = count();
        int most = !cursor.accept(",")
                ? least
                : cursor.peek().is(Lexeme.Type.NUMBER) ? count() : Part.Repetition.UNBOUNDED;
        cursor.close(opener, "}");
        return CharacterRules.counted(body, least, most, body.span().to(cursor.last()));
    }

    private int count() {
        return CharacterRules.number(cursor.next().text(), 10, MOST_REPEATS, cursor.last());
    }

    private Part primary(int depth) {
        Lexeme first = cursor.peek();
        if (first.is("(") || first.is("[") || first.is("{")) {
            return bracket(cursor.next(), depth);
        }
        if (first.is(Lexeme.Type.PROSE) || isEllipsis(first) || first.is("$")) {
            cursor.next();
            return first.is("$") ? first.as(Part.Atom.Sort.TOKEN, "$") : CharacterRules.prose(first);
        }
        if (cursor.accept("~")) {
            Nesting.check(depth, first.span());
            Part removed = primary(depth + 1);
            return new Part.Exclusion(
                    result.literal(List.of(CodePoints.ALL), "~", first.span()),
                    removed,
                    first.span().to(removed.span()));
        }
        if (first.is(".")
                && (result.lexicalPart.isPresent()
                        || cursor.peek(1).is("*")
                        || cursor.peek(1).is("+")
                        || cursor.peek(1).is(")"))) {
            return result.literal(List.of(CodePoints.ALL), ".", cursor.next().span());
        }
        if (first.is(Lexeme.Type.NAME) && !(literals.isSingle(first) && isEllipsis(cursor.peek(1)))) {
            return name();
        }
        if (!first.is(Lexeme.Type.STRING) && !first.is(Lexeme.Type.CHARACTERS) && !EbnfParser.isWord(first)) {
            throw cursor.expected("a name, a terminal in quotes or a bracket");
        }
        // A dash between two characters is a range, but not in a - "b" - "c".
        boolean isRemoved = cursor.follows("-");
        Part literal = literals.literal(cursor.next());
        boolean isRange = literals.single(literal).isPresent()
                && literals.isSingle(cursor.peek(1))
                && (isEllipsis(cursor.peek())
                        || (cursor.peek().is("-")
                                && !isRemoved
                                && literals.single(literal).getAsInt()
                                        < literals.single(literals.literal(cursor.peek(1)))
                                                .getAsInt()));
        if (isRange) {
            cursor.next();
        }
        return isRange ? rangeFrom(literal) : literal;
    }

    private Part bracket(Lexeme opener, int depth) {
        Part.Choice inner = choice(depth + 1);
        cursor.close(opener, opener.is("(") ? ")" : opener.is("[") ? "]" : "}");
        Span span = opener.span().to(cursor.last());
        if (opener.is("(")) {
            return new Part.Choice(inner.parts(), span);
        }
        habits.taken().add(opener.is("[") ? "[ ] is an option" : "{ } is a repetition");
        return new Part.Repetition(inner, 0, opener.is("[") ? 1 : Part.Repetition.UNBOUNDED, span);
    }

    /** The longest run of words that has a rule; or else, among commas, all the words that have none. */
    private Part name() {
        List<Lexeme> words = new ArrayList<>(List.of(cursor.peek()));
        while (words.size() < 20 && EbnfParser.isWord(words.get(0)) && EbnfParser.isWord(cursor.peek(words.size()))) {
            words.add(cursor.peek(words.size()));
        }
        int length = words.size();
        while (length > 0
                && !habits.defined()
                        .contains(EbnfParser.name(
                                        words.subList(0, length),
                                        habits.dialect().isBlock())
                                .name())) {
            length--;
        }
        boolean isBareWord = habits.chevrons() && isBare && !EbnfParser.hasChevrons(words.get(0));
        boolean isDefined = length > 0 && !isBareWord;
        length = isDefined
                ? length
                : habits.hasCommas()
                                && words.stream()
                                        .noneMatch(word -> habits.defined().contains(word.text()))
                        ? words.size()
                        : 1;
        IntStream.range(0, length).forEach(word -> cursor.next());
        Part.Atom name = EbnfParser.name(
                words.subList(0, length), isDefined && habits.dialect().isBlock());
        if (length > 1) {
            habits.taken().add("names may have spaces");
        }
        if (isDefined) {
            return name;
        }
        if (EMPTY_WORDS.contains(name.name())) {
            return new Part.Sequence(List.of(), name.span());
        }
        if (!habits.chevrons() && name.label().matches("<(?:any|all|an?|the) .*")) {
            return CharacterRules.prose(words.get(0));
        }
        boolean isLetter = name.label().codePointCount(0, name.label().length()) == 1
                && !Character.isUpperCase(name.label().codePointAt(0));
        return isBareWord || isLetter
                ? result.string(name.name(), name.label(), name.span())
                : new Part.Atom(Part.Atom.Sort.TOKEN, name.name(), name.label(), name.span());
    }

    private Part rangeFrom(Part first) {
        Lexeme last = cursor.next();
        Span span = first.span().to(last.span());
        CodePoints range = CharacterRules.range(
                literals.single(first).orElseThrow(),
                literals.single(literals.literal(last)).orElseThrow(),
                span);
        return result.literal(List.of(range), ((Part.Atom) first).label() + "…" + last.text(), span);
    }
}
