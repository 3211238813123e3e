package nerode.notation.antlr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.extended.ExtendedRule;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.Lexicon;
import nerode.notation.extended.Origin;
import nerode.notation.extended.Part;
import nerode.notation.extended.RuleNote;
import nerode.notation.foreign.Escapes;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.Lowering;
import nerode.notation.foreign.ReadGrammar;
import nerode.notation.foreign.RuleGraph;
import nerode.notation.foreign.SiblingFiles;
import nerode.notation.foreign.TerminalNames;
import nerode.notation.grammar.Symbol;
import nerode.notation.line.Typos;
import nerode.problem.Severity;
import nerode.text.Source;
import nerode.text.Span;

/** Reads an ANTLR grammar: its parser rules are the grammar, and its tokens the terminals. */
public final class AntlrReader {
    private static final String EOF = "EOF";

    private final Findings findings = new Findings();
    private final AntlrProject project;
    private final TerminalNames terminals;
    private final Optional<String> importer;
    private final Typos ruleNames;
    private final Typos tokenNames;
    /** By key, with a spelling: all that {@code .} ranges over. */
    private final Map<String, String> vocabulary = new LinkedHashMap<>();

    private AntlrReader(Source source, String name, SiblingFiles folder) {
        project = new AntlrProject(source.text(), name, folder, findings);
        importer = AntlrDependants.importer(name, folder);
        Set<String> identifiers = new HashSet<>(project.tokens.keySet());
        project.rules
                .values()
                .forEach(rule -> rule.rule().body().atoms().stream()
                        .filter(atom -> atom.sort() == Part.Atom.Sort.TOKEN)
                        .forEach(atom -> identifiers.add(atom.name())));
        terminals = new TerminalNames(identifiers);
        ruleNames = new Typos(project.rules.keySet());
        tokenNames = new Typos(project.tokens.keySet());
    }

    /** @param name the file's, without its ending */
    public static ReadGrammar read(Source source, String name, SiblingFiles folder, Optional<String> start) {
        return new AntlrReader(source, name, folder).grammar(source, start);
    }

    private ReadGrammar grammar(Source source, Optional<String> wanted) {
        Span title = project.root.header.orElse(Span.at(0));
        if (project.rules.isEmpty() && project.tokens.isEmpty()) {
            return ReadGrammar.none(findings, title, "Expected a rule, such as list : item+ ;");
        }
        if (project.root.header.isEmpty()) {
            findings.syntax(source.line(0), "Expected the file to begin with its name, as in grammar Sums;");
        }
        List<ExtendedRule> rules = project.rules.values().stream()
                .map(rule -> resolved(rule.rule()))
                .toList();
        noteTokens();
        Lowering lowering = new Lowering(
                GrammarFormat.ANTLR,
                project.rules.keySet(),
                project.tokens.keySet(),
                this::meaning,
                AntlrReader::label);
        rules.forEach(rule -> PrecedenceClimbing.define(
                lowering,
                rule,
                Objects.requireNonNull(project.rules.get(rule.name())).rightAssociative()));

        RuleGraph graph = new RuleGraph(project.rules.keySet(), rules);
        List<String> entries = new ArrayList<>();
        wanted.filter(name -> graph.admitsStart(name, title, findings)).ifPresent(entries::add);
        rules.stream()
                .filter(rule -> !graph.isCalled(rule.name())
                        && rule.body().atoms().stream()
                                .anyMatch(atom -> atom.label().equals(EOF)))
                .forEach(rule -> entries.add(rule.name()));
        if (entries.isEmpty() && !rules.isEmpty()) {
            entries.add(rules.get(0).name());
        }
        List<String> remarks = new ArrayList<>();
        importer.ifPresent(file -> remarks.add(file
                + " imports this file, so a rule that is not defined here is passed over, and none counts as unused."));
        if (rules.isEmpty()) {
            remarks.add("It has lexer rules only, so its words are its tokens.");
        }
        Lowering.Setting setting = new Lowering.Setting(
                rules.isEmpty() ? anyToken(lowering, title) : entries.get(0),
                rules.stream()
                        .filter(rule -> !project.imported.containsKey(rule.name()))
                        .toList(),
                importer.isPresent() ? List.of() : graph.unreachedFrom(entries),
                List.of(),
                new Lexicon(terminals.aliases(), Map.of(), terminals.known(EOF), Optional.empty()),
                remarks,
                Optional.empty());
        return new ReadGrammar(
                title, Optional.of(lowering.finish(source, setting, findings.landmarks())), findings.problems());
    }

    private String anyToken(Lowering lowering, Span title) {
        String start = lowering.helper(new Origin.Helper("token", "token", title, true));
        List<String> names =
                vocabulary.isEmpty() ? List.copyOf(project.tokens.keySet()) : List.copyOf(vocabulary.keySet());
        names.forEach(name -> lowering.add(
                start,
                List.of(Symbol.terminal(terminals.of(name, name))),
                new RuleNote("token", title, name, RuleNote.Role.ALTERNATIVE, 0, RuleNote.Trust.EXACT)));
        return start;
    }

    private String keyOf(String spelling) {
        return spelling.startsWith("'")
                ? project.literals.getOrDefault(Escapes.decoded(spelling), Escapes.decoded(spelling))
                : spelling;
    }

    private Part.Atom named(Part.Atom token, Span span) {
        return new Part.Atom(token.sort(), terminals.of(keyOf(token.label()), token.label()), token.label(), span);
    }

    /** With the names that its symbols have in the grammar. All of an imported rule is placed at its import. */
    private ExtendedRule resolved(ExtendedRule rule) {
        Optional<Span> place = Optional.ofNullable(project.imported.get(rule.name()));
        return new ExtendedRule((Part.Atom) resolved(rule.left(), place), (Part.Choice) resolved(rule.body(), place));
    }

    private Part resolved(Part part, Optional<Span> place) {
        Span span = place.orElse(part.span());
        List<Part> inner =
                part.parts().stream().map(each -> resolved(each, place)).toList();
        if (part instanceof Part.Repetition repetition) {
            return new Part.Repetition(
                    inner.get(0), repetition.least(), repetition.most(), repetition.isGreedy(), span);
        }
        if (!(part instanceof Part.Atom atom)) {
            return part instanceof Part.Choice ? new Part.Choice(inner, span) : new Part.Sequence(inner, span);
        }
        if (atom.sort() == Part.Atom.Sort.NONTERMINAL && !project.rules.containsKey(atom.name())) {
            Part.Atom unknown = new Part.Atom(Part.Atom.Sort.PROSE, atom.name(), atom.label(), span);
            if (project.knowsAllRules && importer.isEmpty()) {
                findings.undefined(
                        unknown,
                        Severity.ERROR,
                        "There is no rule " + atom.name() + ".",
                        place.isPresent() ? Optional.empty() : ruleNames.nearest(atom.name()));
            }
            return unknown;
        }
        if (atom.sort() == Part.Atom.Sort.TOKEN || atom.label().startsWith("'")) {
            if (place.isEmpty()) {
                checkDefined(atom);
            }
            vocabulary.putIfAbsent(keyOf(atom.label()), atom.label());
            return named(atom, span);
        }
        return new Part.Atom(atom.sort(), atom.name(), atom.label(), span);
    }

    private void checkDefined(Part.Atom token) {
        if (!project.knowsAllTokens
                || importer.isPresent()
                || token.label().equals(EOF)
                || vocabulary.containsKey(keyOf(token.label()))) {
            return;
        }
        AntlrFile.TokenRule rule = project.tokens.get(keyOf(token.label()));
        if (rule != null && rule.isFragment()) {
            findings.undefined(
                    token,
                    Severity.WARNING,
                    token.label() + " is a fragment, which the lexer never gives as a token.",
                    Optional.empty());
        } else if (rule == null && token.sort() == Part.Atom.Sort.TOKEN) {
            findings.undefined(
                    token,
                    Severity.WARNING,
                    "No lexer rule defines " + token.label() + ", so no input has this token.",
                    tokenNames.nearest(token.label()));
        } else if (rule == null
                && project.root.isParser
                && !project.literals.containsKey(Escapes.decoded(token.label()))) {
            findings.undefined(
                    token,
                    Severity.WARNING,
                    "No lexer rule is just " + token.label() + ", and a parser grammar cannot make a token of its own.",
                    Optional.empty());
        }
    }

    private void noteTokens() {
        project.tokens.forEach((name, rule) -> {
            terminals.of(name, name);
            rule.literal()
                    .filter(literal -> keyOf(literal).equals(name))
                    .ifPresent(literal -> terminals.of(name, literal));
            if (rule.reachesParser()) {
                vocabulary.putIfAbsent(name, name);
            }
        });
        vocabulary.remove(EOF);
        project.elsewhere.forEach((name, place) ->
                findings.landmarks().elsewhere().put(terminals.known(name).orElse(name), place));
        Function<Lexeme, Part.Atom> atom = name -> named(AntlrRuleParser.atom(name), name.span());
        project.root.tokens.forEach(token -> findings.landmarks().declarations().add(atom.apply(token.name())));
        Stream.concat(
                        project.root.mentions.stream().filter(name -> project.tokens.containsKey(name.text())),
                        project.root.sets.values().stream().flatMap(List::stream))
                .forEach(name -> findings.landmarks().mentions().add(atom.apply(name)));
        project.sets
                .values()
                .forEach(left -> left.stream()
                        .filter(token -> !token.is(EOF))
                        .forEach(token -> vocabulary.putIfAbsent(keyOf(token.text()), token.text())));
    }

    private List<List<Symbol>> meaning(Part.Atom atom) {
        List<Lexeme> left = project.sets.get(atom.label());
        if (left == null) {
            return Lowering.just(new Symbol(atom.name(), atom.sort() != Part.Atom.Sort.NONTERMINAL));
        }
        Set<String> excluded = left.stream().map(token -> keyOf(token.text())).collect(Collectors.toSet());
        return List.of(vocabulary.entrySet().stream()
                .filter(token -> !excluded.contains(token.getKey()))
                .map(token -> Symbol.terminal(terminals.of(token.getKey(), token.getValue())))
                .toList());
    }

    /** As it is written, without labels, actions and comments. */
    private static String label(Part part) {
        if (part instanceof Part.Atom atom) {
            return atom.label();
        }
        if (part instanceof Part.Repetition repetition) {
            return label(repetition.body())
                    + (repetition.most() == 1 ? "?" : repetition.least() == 1 ? "+" : "*")
                    + (repetition.isGreedy() ? "" : "?");
        }
        Stream<String> inner = part.parts().stream().map(AntlrReader::label);
        return part instanceof Part.Choice
                ? inner.collect(Collectors.joining(" | ", "(", ")"))
                : inner.collect(Collectors.joining(" "));
    }
}
