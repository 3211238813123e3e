package nerode.notation.antlr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import nerode.notation.extended.ExtendedRule;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.LexemeCursor;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.text.Edit;
import nerode.text.Span;

/** What one {@code .g4} file says by itself. A fault costs the rule that has it. */
final class AntlrFile {
    /**
     * A lexer rule.
     *
     * @param literal its whole text, if it is just that
     * @param reachesParser false for a fragment, and for a token that is skipped, hidden or given another type
     */
    record TokenRule(Lexeme name, Optional<String> literal, boolean isFragment, boolean reachesParser) {}

    /** @param rightAssociative the places of its alternatives that have {@code <assoc=right>} */
    record ParserRule(ExtendedRule rule, BitSet rightAssociative) {}

    private static final Set<String> MODIFIERS = Set.of("fragment", "public", "private", "protected");
    private static final Set<String> SECTIONS = Set.of("options", "tokens", "channels");
    private static final Pattern VOCABULARY = Pattern.compile("\\btokenVocab\\s*=\\s*'?([^\\s';}]+)");
    private static final Pattern LISTED = Pattern.compile("//.*|/\\*(?s:.*?)\\*/|(\\p{L}[\\p{L}\\p{N}_]*)");

    final List<ParserRule> rules = new ArrayList<>();
    final List<TokenRule> tokens = new ArrayList<>();
    final List<Lexeme> imports = new ArrayList<>();
    /** The names of tokens in lexer rules. */
    final List<Lexeme> mentions = new ArrayList<>();
    /** The tokens that each {@code .} or {@code ~} leaves out, by its label. */
    final Map<String, List<Lexeme>> sets = new HashMap<>();

    Optional<Lexeme> vocabulary = Optional.empty();
    Optional<Span> header = Optional.empty();
    boolean isLexer;
    boolean isParser;

    private final Findings findings;
    private final LexemeCursor cursor;

    AntlrFile(String text, Findings findings) {
        this.findings = findings;
        this.cursor = new LexemeCursor(new AntlrLexer(text, findings).lexemes(), Span.at(0));
        while (!cursor.atEnd()) {
            statement();
        }
    }

    static boolean isTokenName(String name) {
        return Character.isUpperCase(name.codePointAt(0));
    }

    private void statement() {
        Lexeme first = cursor.peek();
        if (first.is("grammar")
                || ((first.is("lexer") || first.is("parser")) && cursor.peek(1).is("grammar"))) {
            isLexer = first.is("lexer");
            isParser = first.is("parser");
            List<Lexeme> words = untilSemicolon();
            words.stream().limit(first.is("grammar") ? 1 : 2).forEach(this::keyword);
            header = Optional.of(first.span().to(words.get(words.size() - 1).span()));
        } else if (first.is("import") || (first.is("mode") && !cursor.peek(1).is(":"))) {
            List<Lexeme> words = untilSemicolon();
            keyword(first);
            for (int i = 1; i < words.size() && first.is("import"); i++) {
                if (words.get(i).is(Lexeme.Type.NAME)
                        && !(i + 1 < words.size() && words.get(i + 1).is("="))) {
                    imports.add(words.get(i));
                }
            }
        } else if (SECTIONS.contains(first.text()) && cursor.peek(1).is(Lexeme.Type.CODE)) {
            section(cursor.next(), cursor.next());
        } else if (first.is("@") || first.is("catch") || first.is("finally")) {
            while (!cursor.atEnd() && !isAtRule() && !cursor.accept(Lexeme.Type.CODE)) {
                cursor.next();
            }
        } else if (!cursor.accept(";")) {
            rule();
        }
    }

    private void keyword(Lexeme word) {
        findings.landmarks().keywords().add(word.span());
    }

    private void section(Lexeme keyword, Lexeme body) {
        keyword(keyword);
        findings.landmarks().code().remove(body.span());
        Function<MatchResult, Lexeme> name = found -> new Lexeme(
                Lexeme.Type.NAME,
                found.group(1),
                new Span(found.start(1), found.end(1)).shifted(body.span().start()));
        if (keyword.is("tokens")) {
            LISTED.matcher(body.text())
                    .results()
                    .filter(found -> found.group(1) != null)
                    .forEach(found -> tokens.add(new TokenRule(name.apply(found), Optional.empty(), false, true)));
        } else if (keyword.is("options")) {
            String bare = LISTED.matcher(body.text())
                    .replaceAll(found ->
                            found.group(1) == null ? " ".repeat(found.group().length()) : "$0");
            vocabulary = VOCABULARY.matcher(bare).results().findFirst().map(name);
        }
    }

    private boolean isAtRule() {
        int name = MODIFIERS.contains(cursor.peek().text()) ? 1 : 0;
        return cursor.peek(name).is(Lexeme.Type.NAME) && cursor.peek(name + 1).is(":");
    }

    /** At least one lexeme. Where the semicolon is missing, they end before the next rule. */
    private List<Lexeme> untilSemicolon() {
        List<Lexeme> passed = new ArrayList<>(List.of(cursor.next()));
        boolean isBroken = passed.get(0).is(Lexeme.Type.BROKEN);
        while (!cursor.accept(";")) {
            if (cursor.atEnd() || isAtRule()) {
                if (!isBroken) {
                    findings.report(Problem.of(Code.SYNTAX, cursor.last(), "Expected a ; after this.")
                            .fixedBy(Fix.of("Add ;", Edit.insert(cursor.last().end(), " ;"))));
                }
                break;
            }
            isBroken |= cursor.peek().is(Lexeme.Type.BROKEN);
            passed.add(cursor.next());
        }
        return passed;
    }

    private void rule() {
        boolean isFragment = cursor.peek().is("fragment");
        while (MODIFIERS.contains(cursor.peek().text()) && cursor.peek(1).is(Lexeme.Type.NAME)) {
            keyword(cursor.next());
        }
        Lexeme name = cursor.peek();
        if (!name.is(Lexeme.Type.NAME) || !passesPrequel()) {
            if (!cursor.peek().is(Lexeme.Type.BROKEN)) {
                findings.syntax(name.span(), "Expected a rule here, such as list : item+ ;");
            }
            while (!cursor.atEnd() && !isAtRule() && !cursor.accept(";")) {
                cursor.next();
            }
            return;
        }
        int faults = findings.errors();
        List<Lexeme> all = untilSemicolon();
        List<Lexeme> body = all.subList(1, all.size());
        if (isTokenName(name.text())) {
            tokenRule(name, body, isFragment);
        } else {
            rules.add(new AntlrRuleParser(body, all.get(0).span(), sets)
                    .read(name, findings, findings.errors() > faults));
        }
    }

    /** Passes the name and what stands between it and the colon, and says whether that comes next. */
    private boolean passesPrequel() {
        cursor.next();
        while (!cursor.peek().is(":")) {
            Lexeme next = cursor.peek();
            if (next.is("throws") || next.is("@") || next.is(",") || next.is(".")) {
                cursor.next();
                cursor.accept(Lexeme.Type.NAME);
            } else if (next.is("returns") || next.is("locals") || next.is("options")) {
                keyword(cursor.next());
            } else if (!cursor.accept(Lexeme.Type.TAG) && !cursor.accept(Lexeme.Type.CODE)) {
                return false;
            }
        }
        return true;
    }

    private void tokenRule(Lexeme name, List<Lexeme> body, boolean isFragment) {
        List<Lexeme> pattern = body.stream()
                .takeWhile(each -> !each.is("->"))
                .filter(each -> !each.is(Lexeme.Type.CODE))
                .toList();
        boolean isLiteral = !isFragment
                && !pattern.isEmpty()
                && pattern.get(0).is(Lexeme.Type.STRING)
                && (pattern.size() == 1
                        || (pattern.size() == 2
                                && pattern.get(1).is("?")
                                && body.get(1).is(Lexeme.Type.CODE)));
        boolean isDiverted = body.stream()
                .dropWhile(each -> !each.is("->"))
                .anyMatch(each -> each.is("skip") || each.is("channel") || each.is("more") || each.is("type"));
        tokens.add(new TokenRule(
                name,
                isLiteral ? Optional.of(pattern.get(0).text()) : Optional.empty(),
                isFragment,
                !isFragment && !isDiverted));
        body.stream().filter(each -> each.is(Lexeme.Type.NAME)).forEach(mentions::add);
    }
}
