package nerode.notation.yacc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
import nerode.notation.extended.YaccDirectives;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.LexemeCursor;
import nerode.notation.foreign.Lowering;
import nerode.notation.foreign.ReadGrammar;
import nerode.notation.foreign.RuleGraph;
import nerode.notation.foreign.TerminalNames;
import nerode.notation.grammar.Symbol;
import nerode.notation.line.Typos;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Source;
import nerode.text.Span;

/** Reads a yacc file: tells its tokens from its nonterminals, and gives each rule its precedence. */
public final class YaccReader {
    private final Findings findings = new Findings();
    private final YaccParser parser;
    private final YaccDeclarations declared;
    /** The keys of all that are declared as tokens. */
    private final Set<String> tokens = new HashSet<>(Set.of("error", "YYUNDEF"));

    private final Set<String> written = new LinkedHashSet<>();
    private final TerminalNames terminals;
    private final Map<Span, YaccDirectives.Marks> marks = new HashMap<>();
    private final Typos known;

    private YaccReader(Source source) {
        parser = new YaccParser(source.text(), findings);
        declared = parser.declarations;
        tokens.add(declared.end);
        declaredTokens().forEach(token -> tokens.add(declared.keyOf(token)));
        parser.rules.forEach(rule -> rule.branches()
                .forEach(branch -> branch.prec.map(declared::keyOf).ifPresent(tokens::add)));
        for (YaccParser.Rule rule : parser.rules) {
            if (written.add(rule.left().text()) && tokens.remove(rule.left().text())) {
                findings.report(Problem.of(
                                Code.DUPLICATE_NAME,
                                rule.left().span(),
                                rule.left().text() + " is declared as a token, so it cannot have a rule.")
                        .about(rule.left().text()));
            }
        }
        Stream.concat(declared.nonterminals.stream(), declared.typed.stream())
                .filter(name -> name.is(Lexeme.Type.NAME) && !tokens.contains(name.text()))
                .forEach(name -> written.add(name.text()));
        terminals = new TerminalNames(tokens);
        known = new Typos(
                Stream.concat(written.stream(), tokens.stream().sorted()).toList());
    }

    private Stream<Lexeme> declaredTokens() {
        return Stream.concat(
                declared.tokens.stream(), declared.levels.stream().flatMap(level -> level.symbols().stream()));
    }

    public static ReadGrammar read(Source source, Optional<String> start) {
        return new YaccReader(source).grammar(source, start);
    }

    private ReadGrammar grammar(Source source, Optional<String> wanted) {
        if (parser.rules.isEmpty()) {
            return ReadGrammar.none(
                    findings,
                    parser.separator.orElse(Span.at(0)),
                    "Expected %% and then a rule, such as list : item ;");
        }
        Span title = parser.separator.orElseThrow();
        List<ExtendedRule> rules = parser.rules.stream().map(this::rule).toList();
        Lowering lowering = new Lowering(
                GrammarFormat.YACC,
                written,
                tokens,
                atom -> Lowering.just(new Symbol(atom.name(), atom.sort() != Part.Atom.Sort.NONTERMINAL)),
                YaccReader::label);
        rules.forEach(lowering::define);
        noteDeclarations(rules);

        RuleGraph graph = new RuleGraph(written, rules);
        List<String> starts = wanted.filter(name -> graph.admitsStart(name, title, findings))
                .map(List::of)
                .orElseGet(this::starts);
        String start = starts.size() == 1 ? starts.get(0) : switchBetween(starts, lowering, title);
        Set<String> used = new HashSet<>();
        lowering.rules()
                .keySet()
                .forEach(rule ->
                        rule.right().stream().filter(Symbol::isTerminal).forEach(symbol -> used.add(symbol.name())));
        Lexicon lexicon = new Lexicon(
                terminals.aliases(),
                Map.of(),
                terminals.known(declared.end).filter(used::contains),
                terminals.known("error").filter(used::contains));
        Set<String> withRules = rules.stream().map(ExtendedRule::name).collect(Collectors.toSet());
        List<String> unreached =
                graph.unreachedFrom(starts).stream().filter(withRules::contains).toList();
        Lowering.Setting setting = new Lowering.Setting(
                start, rules, unreached, List.of(), lexicon, List.of(), Optional.of(directives(title)));
        return new ReadGrammar(
                title, Optional.of(lowering.finish(source, setting, findings.landmarks())), findings.problems());
    }

    private static String label(Part part) {
        return part.atoms().stream().map(Part.Atom::label).collect(Collectors.joining(" "));
    }

    private List<String> starts() {
        Set<String> starts = new LinkedHashSet<>();
        for (Lexeme start : declared.starts) {
            if (written.contains(start.text())) {
                starts.add(start.text());
            } else {
                findings.undefined(
                        start.as(Part.Atom.Sort.NONTERMINAL, start.text()),
                        Severity.ERROR,
                        "The start symbol " + start.text() + " has no rule.",
                        new Typos(written).nearest(start.text()));
            }
        }
        return starts.isEmpty() ? List.of(parser.rules.get(0).left().text()) : List.copyOf(starts);
    }

    /** Bison gives each of several start symbols a token, which the parser is handed first. */
    private static String switchBetween(List<String> starts, Lowering lowering, Span title) {
        String start = lowering.helper(new Origin.Helper(starts.get(0), "%start", title, false));
        for (String name : starts) {
            lowering.add(
                    start,
                    List.of(Symbol.terminal("YY_PARSE_" + name), Symbol.nonterminal(name)),
                    new RuleNote(name, title, name, RuleNote.Role.ALTERNATIVE, 0, RuleNote.Trust.EXACT));
        }
        return start;
    }

    private ExtendedRule rule(YaccParser.Rule rule) {
        List<Part> alternatives = new ArrayList<>();
        for (YaccParser.Branch branch : rule.branches()) {
            List<Part> parts = new ArrayList<>();
            Optional<String> last = Optional.empty();
            for (Lexeme item : branch.items) {
                Part.Atom atom = item.is(Lexeme.Type.CODE)
                        ? new Part.Atom(Part.Atom.Sort.CODE, "{…}", "{…}", item.span())
                        : used(item);
                parts.add(atom);
                last = atom.sort() == Part.Atom.Sort.TOKEN || atom.sort() == Part.Atom.Sort.LITERAL
                        ? Optional.of(atom.name())
                        : last;
            }
            if (branch.isBroken) {
                parts.add(
                        0, new Part.Atom(Part.Atom.Sort.PROSE, "…" + marks.size(), "…", Span.at(branch.span.start())));
            }
            Optional<Part.Atom> prec = branch.prec.map(this::atom);
            prec.ifPresent(findings.landmarks().mentions()::add);
            Optional<String> ruling =
                    prec.isPresent() ? prec.map(Part.Atom::name) : last.filter(any -> declared.hasDefaultPrecedence);
            marks.put(
                    branch.span,
                    new YaccDirectives.Marks(ruling, prec.isPresent(), branch.expectsConflicts, branch.endOfSymbols));
            alternatives.add(new Part.Sequence(parts, branch.span));
        }
        return new ExtendedRule(atom(rule.left()), new Part.Choice(alternatives, LexemeCursor.spanOf(alternatives)));
    }

    private Part.Atom used(Lexeme symbol) {
        if (isKnown(symbol)) {
            return atom(symbol);
        }
        Part.Atom atom = symbol.as(Part.Atom.Sort.PROSE, symbol.text());
        findings.undefined(
                atom,
                Severity.ERROR,
                symbol.text() + " has no rule, and is not declared as a token.",
                known.nearest(symbol.text()));
        return atom;
    }

    private boolean isKnown(Lexeme symbol) {
        return symbol.is(Lexeme.Type.STRING)
                || written.contains(symbol.text())
                || tokens.contains(declared.keyOf(symbol));
    }

    private Part.Atom atom(Lexeme symbol) {
        if (written.contains(symbol.text())) {
            return symbol.as(Part.Atom.Sort.NONTERMINAL, symbol.text());
        }
        return symbol.as(
                symbol.is(Lexeme.Type.NAME) ? Part.Atom.Sort.TOKEN : Part.Atom.Sort.LITERAL,
                terminals.of(declared.keyOf(symbol), symbol.text()));
    }

    private void noteDeclarations(List<ExtendedRule> rules) {
        Set<String> introduced = rules.stream().map(ExtendedRule::name).collect(Collectors.toCollection(HashSet::new));
        Stream.of(
                        declaredTokens(),
                        declared.nonterminals.stream(),
                        declared.typed.stream(),
                        declared.starts.stream(),
                        declared.mentions.stream())
                .flatMap(Function.identity())
                .filter(this::isKnown)
                .forEach(symbol -> (introduced.add(declared.keyOf(symbol))
                                ? findings.landmarks().declarations()
                                : findings.landmarks().mentions())
                        .add(atom(symbol)));
    }

    private YaccDirectives directives(Span title) {
        List<YaccDirectives.Level> levels = new ArrayList<>();
        Set<String> ranked = new HashSet<>();
        for (YaccDeclarations.Level level : declared.levels) {
            List<String> names = new ArrayList<>();
            for (Lexeme symbol : level.symbols()) {
                if (ranked.add(declared.keyOf(symbol))) {
                    names.add(atom(symbol).name());
                } else {
                    findings.report(
                            Problem.of(Code.DUPLICATE_NAME, symbol.span(), symbol.text() + " has a precedence already.")
                                    .about(symbol.text()));
                }
            }
            levels.add(new YaccDirectives.Level(level.associativity(), names, level.keyword(), level.span()));
        }
        return new YaccDirectives(
                levels,
                marks,
                declared.expectedShiftReduce,
                declared.expectedReduceReduce,
                declared.isGlr,
                declared.lrType,
                declared.lrTypeValue,
                title.start());
    }
}
