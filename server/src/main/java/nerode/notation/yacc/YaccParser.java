package nerode.notation.yacc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.LexemeCursor;
import nerode.text.Span;

/** Finds the declarations and the rules of a yacc file. A fault costs the declaration or the alternative that has it. */
final class YaccParser {
    /** The directives that stand inside a rule. */
    private static final Set<String> MODIFIERS = Set.of("%prec", "%empty", "%dprec", "%merge", "%expect", "%expect-rr");

    record Rule(Lexeme left, List<Branch> branches) {}

    /** One alternative. */
    static final class Branch {
        /** Its symbols, and the actions that are not last. */
        final List<Lexeme> items = new ArrayList<>();

        Span span;
        Optional<Lexeme> prec = Optional.empty();
        boolean expectsConflicts;
        boolean isBroken;
        int endOfSymbols;

        Branch(Span opener) {
            span = opener;
            endOfSymbols = opener.end();
        }
    }

    final YaccDeclarations declarations;
    final List<Rule> rules = new ArrayList<>();
    Optional<Span> separator = Optional.empty();

    private final Findings findings;
    private final LexemeCursor cursor;

    YaccParser(String text, Findings findings) {
        this.findings = findings;
        this.declarations = new YaccDeclarations(findings);
        this.cursor = new LexemeCursor(new YaccLexer(text, findings).lexemes(), Span.at(0));
        while (!cursor.atEnd()) {
            if (cursor.accept("%%")) {
                separator = separator.or(() -> Optional.of(cursor.last()));
            } else if (cursor.peek().is(Lexeme.Type.DIRECTIVE)) {
                declarations.read(cursor.next(), untilNextStatement());
            } else if (isAtRule()) {
                rule();
            } else if (!cursor.accept(";")) {
                stray();
            }
        }
    }

    private void stray() {
        if (!cursor.peek().is(Lexeme.Type.BROKEN)) {
            findings.report(cursor.expected(
                            separator.isEmpty()
                                    ? "a declaration such as %token, or %%"
                                    : "a rule such as list : item ;")
                    .problem());
        }
        cursor.next();
        untilNextStatement();
    }

    private boolean isAtRule() {
        return cursor.peek().is(Lexeme.Type.NAME)
                && (cursor.peek(1).is(":")
                        || (isReference(cursor.peek(1)) && cursor.peek(2).is(":")));
    }

    private static boolean isReference(Lexeme lexeme) {
        return lexeme.is(Lexeme.Type.TAG) && lexeme.text().startsWith("[");
    }

    private boolean isAtBoundary() {
        return cursor.atEnd() || cursor.peek().is("%%") || isAtRule();
    }

    private List<Lexeme> untilNextStatement() {
        List<Lexeme> passed = new ArrayList<>();
        while (!isAtBoundary() && !cursor.peek().is(Lexeme.Type.DIRECTIVE)) {
            passed.add(cursor.next());
        }
        return passed;
    }

    private void rule() {
        Lexeme left = cursor.next();
        if (separator.isEmpty()) {
            findings.syntax(left.span(), "Expected %% before the first rule.");
            separator = Optional.of(Span.at(left.span().start()));
        }
        cursor.accept(Lexeme.Type.TAG);
        List<Branch> branches = new ArrayList<>();
        do {
            branches.add(branch(cursor.next().span()));
            while (cursor.peek().is(";")) {
                cursor.next();
            }
        } while (cursor.peek().is("|"));
        rules.add(new Rule(left, branches));
    }

    private boolean isAtEndOfBranch() {
        Lexeme next = cursor.peek();
        return isAtBoundary()
                || next.is("|")
                || next.is(";")
                || (next.is(Lexeme.Type.DIRECTIVE)
                        && !MODIFIERS.contains(YaccDeclarations.spelled(next))
                        && cursor.last().end() < next.span().start()
                        && !isSlip(next));
    }

    /** Such as the {@code %pre} of a {@code %prec} that is being typed. */
    private static boolean isSlip(Lexeme directive) {
        return "%prec".startsWith(directive.text()) || "%empty".startsWith(directive.text());
    }

    private Branch branch(Span opener) {
        Branch branch = new Branch(opener);
        Optional<Lexeme> action = Optional.empty();
        while (!isAtEndOfBranch()) {
            Lexeme next = cursor.peek();
            if (YaccDeclarations.isSymbol(next) || next.is(Lexeme.Type.CODE)) {
                action.ifPresent(branch.items::add);
                action = Optional.of(cursor.next()).filter(item -> item.is(Lexeme.Type.CODE));
                if (isReference(cursor.peek())) {
                    cursor.next();
                }
                if (action.isEmpty()) {
                    branch.items.add(next);
                    branch.endOfSymbols = cursor.last().end();
                }
            } else if (!modifier(branch)) {
                if (!branch.isBroken && !next.is(Lexeme.Type.BROKEN)) {
                    findings.report(
                            cursor.expected("a symbol, an action, | or ;").problem());
                }
                branch.isBroken = true;
                cursor.next();
            }
        }
        if (!branch.items.isEmpty()) {
            branch.span = branch.items
                    .get(0)
                    .span()
                    .to(branch.items.get(branch.items.size() - 1).span());
        }
        return branch;
    }

    private boolean modifier(Branch branch) {
        Lexeme next = cursor.peek();
        Lexeme after = cursor.peek(1);
        if (next.is("%empty")) {
            branch.span = cursor.next().span();
            branch.endOfSymbols = branch.span.end();
        } else if ((next.is(Lexeme.Type.TAG) || next.is("=")) && after.is(Lexeme.Type.CODE)) {
            // The type of an action, or the sign with which the first yacc began one.
            cursor.next();
        } else if (next.is("%prec") && YaccDeclarations.isSymbol(after)) {
            cursor.next();
            branch.prec = Optional.of(cursor.next());
        } else if (next.is(Lexeme.Type.DIRECTIVE) && (after.is(Lexeme.Type.NUMBER) || after.is(Lexeme.Type.TAG))) {
            branch.expectsConflicts |= cursor.next().text().startsWith("%expect");
            cursor.next();
        } else {
            return false;
        }
        return true;
    }
}
