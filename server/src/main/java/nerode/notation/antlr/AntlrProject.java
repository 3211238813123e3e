package nerode.notation.antlr;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import nerode.notation.extended.Landmarks;
import nerode.notation.foreign.Escapes;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.SiblingFiles;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.English;
import nerode.text.Source;
import nerode.text.Span;

/** A grammar with its imports and its lexer. Of two rules with one name, the one nearer to the root counts. */
final class AntlrProject {
    private static final int MOST_FILES = 100;
    private static final Pattern LISTED_TOKEN = Pattern.compile("(?m)^('.*'|\\w+)=([0-9]+)\\s*$");

    final AntlrFile root;
    final Map<String, AntlrFile.ParserRule> rules = new LinkedHashMap<>();
    /** For each imported rule, the name in this file's {@code import} that brings it. */
    final Map<String, Span> imported = new HashMap<>();

    final Map<String, AntlrFile.TokenRule> tokens = new LinkedHashMap<>();
    /** The token that each literal is, by its decoded text. */
    final Map<String, String> literals = new HashMap<>();

    final Map<String, List<Lexeme>> sets = new HashMap<>();
    /** Where the other files define their rules and tokens. */
    final Map<String, Landmarks.Elsewhere> elsewhere = new HashMap<>();

    boolean knowsAllRules = true;
    boolean knowsAllTokens = true;

    private final SiblingFiles folder;
    private final Findings findings;
    private final Set<String> seen = new HashSet<>();

    AntlrProject(String text, String name, SiblingFiles folder, Findings findings) {
        this.folder = folder;
        this.findings = findings;
        root = new AntlrFile(text, findings);
        seen.add(name);
        for (AntlrFile.ParserRule rule : root.rules) {
            if (rules.putIfAbsent(rule.rule().name(), rule) != null) {
                findings.report(Problem.of(
                                Code.DUPLICATE_NAME,
                                rule.rule().left().span(),
                                "There is a rule " + rule.rule().name() + " already.")
                        .about(rule.rule().name()));
            }
        }
        addTokens(root);
        root.imports.forEach(each -> include(each.text(), each.span(), true));
        root.vocabulary.ifPresent(lexer -> include(lexer.text(), lexer.span(), false));
        knowsAllTokens &= !root.isParser || root.vocabulary.isPresent();
    }

    private void addTokens(AntlrFile file) {
        sets.putAll(file.sets);
        for (AntlrFile.TokenRule token : file.tokens) {
            AntlrFile.TokenRule earlier = tokens.get(token.name().text());
            if (earlier == null || earlier.isFragment()) {
                tokens.put(token.name().text(), token);
            }
            token.literal()
                    .ifPresent(literal -> literals.putIfAbsent(
                            Escapes.decoded(literal), token.name().text()));
        }
    }

    private void include(String name, Span place, boolean takesRules) {
        if (!seen.add(name)) {
            return;
        }
        Optional<String> text = seen.size() > MOST_FILES ? Optional.empty() : folder.text(name + ".g4");
        if (text.isEmpty()) {
            if (takesRules || !includesTokenList(name)) {
                lack(name, place, takesRules, "is not in this file's folder");
            }
            return;
        }
        Findings own = new Findings();
        AntlrFile file = new AntlrFile(text.get(), own);
        if (own.errors() > 0) {
            lack(
                    name,
                    place,
                    takesRules && !file.isLexer,
                    "has an error on line "
                            + (new Source(text.get())
                                            .position(
                                                    own.problems().get(0).span().start())
                                            .line()
                                    + 1));
        }
        addTokens(file);
        Source source = new Source(text.get());
        BiConsumer<String, Span> note = (defined, span) -> elsewhere.putIfAbsent(
                defined,
                new Landmarks.Elsewhere(name + ".g4", source.position(span.start()), source.position(span.end())));
        file.tokens.forEach(
                token -> note.accept(token.name().text(), token.name().span()));
        file.rules.forEach(
                rule -> note.accept(rule.rule().name(), rule.rule().left().span()));
        for (AntlrFile.ParserRule rule : takesRules ? file.rules : List.<AntlrFile.ParserRule>of()) {
            if (rules.putIfAbsent(rule.rule().name(), rule) == null) {
                imported.put(rule.rule().name(), place);
            }
        }
        file.imports.forEach(each -> include(each.text(), place, takesRules));
    }

    private void lack(String name, Span place, boolean takesRules, String reason) {
        knowsAllTokens = false;
        knowsAllRules &= !takesRules;
        String consequence = takesRules
                ? "the rules that it brings are not all known"
                : "tokens are told apart only by how they are written";
        findings.report(Problem.of(
                        Code.UNDECLARED, place, English.clipped(name) + ".g4 " + reason + ", so " + consequence + ".")
                .as(takesRules ? Severity.ERROR : Severity.WARNING)
                .about(name));
    }

    /** A {@code .tokens} file gives a name and its literal one number. */
    private boolean includesTokenList(String name) {
        Optional<String> text = folder.text(name + ".tokens");
        Map<String, String> byNumber = new HashMap<>();
        LISTED_TOKEN.matcher(text.orElse("")).results().forEach(line -> {
            if (line.group(1).startsWith("'")) {
                literals.put(Escapes.decoded(line.group(1)), byNumber.getOrDefault(line.group(2), line.group(1)));
            } else {
                byNumber.put(line.group(2), line.group(1));
                tokens.put(
                        line.group(1),
                        new AntlrFile.TokenRule(
                                new Lexeme(Lexeme.Type.NAME, line.group(1), Span.at(0)),
                                Optional.empty(),
                                false,
                                true));
            }
        });
        return text.isPresent();
    }
}
