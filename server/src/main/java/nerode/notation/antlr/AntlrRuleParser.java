package nerode.notation.antlr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.notation.extended.ExtendedRule;
import nerode.notation.extended.Part;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.LexemeCursor;
import nerode.notation.line.Nesting;
import nerode.notation.line.Unreadable;
import nerode.text.Span;

/** Reads the right side of a parser rule. Labels, arguments and actions are passed over; predicates are kept. */
final class AntlrRuleParser {
    private static final Pattern RIGHT = Pattern.compile("assoc\\s*=\\s*right");

    private final LexemeCursor cursor;
    private final Map<String, List<Lexeme>> sets;
    private final BitSet rightAssociative = new BitSet();

    AntlrRuleParser(List<Lexeme> body, Span colon, Map<String, List<Lexeme>> sets) {
        this.cursor = new LexemeCursor(body, colon);
        this.sets = sets;
    }

    /** @param isReported whether the rule has had its one error */
    AntlrFile.ParserRule read(Lexeme name, Findings findings, boolean isReported) {
        Part.Choice body;
        try {
            body = choice(0);
            if (!cursor.atEnd()) {
                throw cursor.expected("a symbol, | or ;");
            }
        } catch (Unreadable fault) {
            if (!isReported) {
                cursor.report(fault, findings);
            }
            body = cursor.unreadableBody();
        }
        return new AntlrFile.ParserRule(
                new ExtendedRule(name.as(Part.Atom.Sort.NONTERMINAL, name.text()), body), rightAssociative);
    }

    private Part.Choice choice(int depth) {
        Nesting.check(depth, cursor.last());
        List<Part> alternatives = new ArrayList<>();
        do {
            Span opener = cursor.last();
            if (cursor.peek().is(Lexeme.Type.TAG)
                    && RIGHT.matcher(cursor.next().text()).find()
                    && depth == 0) {
                rightAssociative.set(alternatives.size());
            }
            List<Part> parts = new ArrayList<>();
            while (!cursor.atEnd()
                    && !cursor.peek().is("|")
                    && !cursor.peek().is(")")
                    && !cursor.peek().is("#")) {
                element(depth).ifPresent(parts::add);
            }
            if (cursor.accept("#") && !cursor.accept(Lexeme.Type.NAME)) {
                throw cursor.expected("a label");
            }
            alternatives.add(LexemeCursor.sequence(parts, opener));
        } while (cursor.accept("|"));
        return new Part.Choice(alternatives, LexemeCursor.spanOf(alternatives));
    }

    private Optional<Part> element(int depth) {
        if (cursor.accept(Lexeme.Type.CODE)) {
            Span code = cursor.last();
            boolean isPredicate = cursor.accept("?");
            cursor.accept(Lexeme.Type.TAG);
            return isPredicate
                    ? Optional.of(new Part.Atom(Part.Atom.Sort.CODE, "{…}?", "{…}?", code.to(cursor.last())))
                    : Optional.empty();
        }
        if (cursor.peek().is(Lexeme.Type.NAME)
                && (cursor.peek(1).is("=") || cursor.peek(1).is("+="))) {
            cursor.next();
            cursor.next();
        }
        Part part = primary(depth);
        while (cursor.peek().is(Lexeme.Type.TAG)) {
            cursor.next();
        }
        Lexeme mark = cursor.peek();
        if (cursor.accept("?") || cursor.accept("*") || cursor.accept("+")) {
            boolean isGreedy = !cursor.accept("?");
            part = new Part.Repetition(
                    part,
                    mark.is("+") ? 1 : 0,
                    mark.is("?") ? 1 : Part.Repetition.UNBOUNDED,
                    isGreedy,
                    part.span().to(cursor.last()));
        }
        return Optional.of(part);
    }

    private Part primary(int depth) {
        Lexeme first = cursor.peek();
        if (cursor.accept("(")) {
            // A block may have options of its own, which end in a colon.
            if (cursor.peek().is("options") && cursor.peek(1).is(Lexeme.Type.CODE)) {
                cursor.next();
                cursor.next();
            }
            cursor.accept(":");
            Part.Choice inner = choice(depth + 1);
            cursor.close(first, ")");
            return new Part.Choice(inner.parts(), first.span().to(cursor.last()));
        }
        if (cursor.accept(".") || cursor.accept("~")) {
            return set(first);
        }
        if (!first.is(Lexeme.Type.NAME) && !first.is(Lexeme.Type.STRING)) {
            throw cursor.expected("a symbol, | or ;");
        }
        return atom(cursor.next());
    }

    static Part.Atom atom(Lexeme symbol) {
        Part.Atom.Sort sort = symbol.is(Lexeme.Type.STRING)
                ? Part.Atom.Sort.LITERAL
                : AntlrFile.isTokenName(symbol.text()) ? Part.Atom.Sort.TOKEN : Part.Atom.Sort.NONTERMINAL;
        return symbol.as(sort, symbol.text());
    }

    private Part set(Lexeme mark) {
        List<Lexeme> left = new ArrayList<>();
        if (mark.is("~")) {
            Lexeme opener = cursor.peek();
            boolean isGroup = cursor.accept("(");
            do {
                if (!cursor.peek().is(Lexeme.Type.STRING)
                        && !(cursor.peek().is(Lexeme.Type.NAME)
                                && AntlrFile.isTokenName(cursor.peek().text()))) {
                    throw cursor.expected("a token");
                }
                left.add(cursor.next());
                cursor.accept(Lexeme.Type.TAG);
            } while (isGroup && cursor.accept("|"));
            if (isGroup) {
                cursor.close(opener, ")");
            }
        }
        String listed = left.stream().map(Lexeme::text).collect(Collectors.joining(" | "));
        String label = mark.text() + (left.size() > 1 ? "(" + listed + ")" : listed);
        sets.computeIfAbsent(label, unused -> new ArrayList<>()).addAll(left);
        return new Part.Atom(Part.Atom.Sort.LITERAL, label, label, mark.span().to(cursor.last()));
    }
}
