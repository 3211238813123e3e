package nerode.notation.ebnf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.notation.extended.CodePoints;
import nerode.notation.extended.ExtendedRule;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.Lexicon;
import nerode.notation.extended.Part;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lowering;
import nerode.notation.foreign.ReadGrammar;
import nerode.notation.foreign.RuleGraph;
import nerode.notation.grammar.Symbol;
import nerode.notation.line.Typos;
import nerode.problem.Severity;
import nerode.text.English;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.LimitReached;

/** Makes a grammar of rules over characters. The characters that no rule tells apart are one terminal. */
final class CharacterLowering {
    /** In a block of our own each character is a terminal, so that it can be compared with any other block. */
    private static final int MOST_SINGLE_CHARACTERS = 2_000;

    /** Asking how far each rule reaches takes quadratic time. */
    private static final int MOST_RULES_WEIGHED = 5_000;

    private static final Pattern SIGN = Pattern.compile("[-:=>→]+");

    private final Source source;
    private final GrammarFormat format;
    private final CharacterRules read;
    private final boolean isBlock;
    private final Findings findings;
    private final Set<String> written = new LinkedHashSet<>();
    private final Set<String> lexical = new HashSet<>();
    private final Map<String, CodePoints> classes = new TreeMap<>();
    private final Map<CodePoints, List<Symbol>> members = new HashMap<>();
    /** The terminals of more than one character. */
    private final Set<String> strings = new HashSet<>();

    CharacterLowering(Source source, GrammarFormat format, CharacterRules read, boolean isBlock) {
        this.source = source;
        this.format = format;
        this.read = read;
        this.isBlock = isBlock;
        this.findings = read.findings;
        read.rules.forEach(rule -> written.add(rule.name()));
        lexical.addAll(written);
        read.rules.stream().filter(rule -> !isLexical(rule.left())).forEach(rule -> lexical.remove(rule.name()));
    }

    private boolean isLexical(Part part) {
        return part.span().start() > read.lexicalPart.orElse(Integer.MAX_VALUE);
    }

    ReadGrammar grammar(Optional<String> wanted) {
        if (read.rules.isEmpty()) {
            String example = format == GrammarFormat.ABNF ? "list = item *(\",\" item)" : "list = item { \",\" item }";
            return ReadGrammar.none(findings, Span.at(0), "Expected a rule, such as " + example);
        }
        List<Part.Atom> atoms = read.rules.stream()
                .flatMap(rule -> rule.body().atoms().stream())
                .toList();
        cutCharacters(atoms);
        reportUndefined(atoms);
        Set<String> reserved = atoms.stream().map(Part.Atom::name).collect(Collectors.toSet());
        Lowering lowering = new Lowering(format, written, reserved, this::meaning, this::label);
        // REx lets a token have the name of a rule above it.
        read.rules.forEach(rule -> lowering.defineAs(
                isLexical(rule.left()) && !lexical.contains(rule.name())
                        ? lowering.copyOf(rule.name(), rule.left().span())
                        : rule.name(),
                rule));
        Lexicon lexicon = new Lexicon(Map.of(), classes, Optional.empty(), Optional.empty());
        List<Part> passedOver = new ArrayList<>(new Exclusions(lowering, read, lexicon, strings).resolve());
        atoms.stream()
                .filter(atom -> atom.sort() == Part.Atom.Sort.PROSE || atom.sort() == Part.Atom.Sort.CODE)
                .forEach(passedOver::add);
        if (!passedOver.isEmpty() && findings.errors() == 0) {
            read.remarks.add("Passed over, so that no example rests on " + (passedOver.size() == 1 ? "it" : "them")
                    + ": "
                    + English.all(
                            passedOver.stream().map(this::label).distinct().toList()) + ".");
        }

        RuleGraph graph = new RuleGraph(written, read.rules);
        String start = wanted.filter(
                        each -> graph.admitsStart(each, read.rules.get(0).left().span(), findings))
                .orElseGet(() -> start(graph));
        List<String> unreached = graph.unreachedFrom(List.of(start));
        if (!isBlock) {
            // A standard may define more than one thing, so only the top of each is pointed out.
            Set<String> roots = Set.copyOf(graph.roots());
            Set<String> tokens = read.rules.stream()
                    .filter(rule -> isLexical(rule.left()))
                    .map(ExtendedRule::name)
                    .collect(Collectors.toSet());
            Set<String> above = roots.stream()
                    .filter(root -> graph.isCalled(start)
                            && written.size() <= MOST_RULES_WEIGHED
                            && !graph.unreachedFrom(List.of(root)).contains(start))
                    .collect(Collectors.toSet());
            unreached = unreached.stream()
                    .filter(each -> roots.contains(each) && !tokens.contains(each) && !above.contains(each))
                    .toList();
        }
        Span name = read.rules.stream()
                .filter(rule -> rule.name().equals(start))
                .findFirst()
                .orElseThrow()
                .left()
                .span();
        Matcher sign = SIGN.matcher(source.text());
        Span title = sign.find(name.end()) ? new Span(sign.start(), sign.end()) : name;
        Lowering.Setting setting =
                new Lowering.Setting(start, read.rules, unreached, List.of(), lexicon, read.remarks, Optional.empty());
        return new ReadGrammar(
                title, Optional.of(lowering.finish(source, setting, findings.landmarks())), findings.problems());
    }

    /** The first rule, unless the file begins with its small parts, as many standards do. */
    private String start(RuleGraph graph) {
        String first = read.rules.get(0).name();
        if (isBlock || read.lexicalPart.isPresent() || written.size() > MOST_RULES_WEIGHED) {
            return first;
        }
        String widest = graph.roots().stream()
                .max(Comparator.comparingInt(graph::countReachedFrom))
                .orElse(first);
        if (3 * graph.countReachedFrom(first) >= 2 * graph.countReachedFrom(widest)) {
            return first;
        }
        read.remarks.add("The start is " + widest + ", which reaches the most rules.");
        return widest;
    }

    private void cutCharacters(List<Part.Atom> atoms) {
        List<CodePoints> sets = new ArrayList<>();
        boolean excludes = read.rules.stream().anyMatch(rule -> Exclusions.areIn(rule.body()));
        for (Part.Atom atom : atoms) {
            if (atom.sort() == Part.Atom.Sort.LITERAL && read.characters.containsKey(atom.name())) {
                sets.addAll(read.characters.get(atom.name()));
            } else if (atom.sort() == Part.Atom.Sort.LITERAL) {
                strings.add(atom.name());
                atom.name()
                        .codePoints()
                        .filter(any -> excludes)
                        .mapToObj(CodePoints::of)
                        .forEach(sets::add);
            }
        }
        List<CodePoints> cut = CodePoints.cut(sets);
        if (isBlock) {
            if (cut.stream().mapToLong(CodePoints::size).sum() > MOST_SINGLE_CHARACTERS) {
                throw new LimitReached("the limit of " + English.count(MOST_SINGLE_CHARACTERS, "character")
                        + " in the classes of a block; a file that ends in .ebnf has none");
            }
            cut = cut.stream()
                    .flatMap(set -> set.members().mapToObj(CodePoints::of))
                    .toList();
        }
        cut.forEach(set -> classes.put(set.sample(), set));
    }

    private void reportUndefined(List<Part.Atom> atoms) {
        Typos typos = new Typos(written);
        Set<String> seen = new HashSet<>();
        for (Part.Atom atom : atoms) {
            if (atom.sort() != Part.Atom.Sort.TOKEN || atom.name().equals("$") || !seen.add(atom.name())) {
                continue;
            }
            // Names as short as T and F, or as alike as INT and int or h16 and h32, differ on purpose.
            Optional<String> meant = typos.oneSlipFrom(atom.name())
                    .filter(name -> Math.max(name.length(), atom.name().length()) > 3
                            && !name.replaceAll("[0-9]", "").equals(atom.name().replaceAll("[0-9]", "")));
            findings.undefined(
                    atom,
                    meant.isPresent() ? Severity.WARNING : Severity.HINT,
                    atom.label() + " has no rule, so it is taken as a token.",
                    meant);
        }
    }

    private List<List<Symbol>> meaning(Part.Atom atom) {
        if (atom.sort() == Part.Atom.Sort.NONTERMINAL) {
            return Lowering.just(new Symbol(
                    atom.name(),
                    !isLexical(atom)
                            && (lexical.contains(atom.name())
                                    || (read.lexicalPart.isPresent()
                                            && source.text()
                                                    .startsWith("^", atom.span().end())))));
        }
        List<CodePoints> row = atom.sort() == Part.Atom.Sort.LITERAL ? read.characters.get(atom.name()) : null;
        return row == null
                ? Lowering.just(Symbol.terminal(terminalOf(atom)))
                : row.stream().map(this::classesIn).toList();
    }

    /** A token keeps apart from a string or a character that has its name. */
    private String terminalOf(Part.Atom atom) {
        boolean clashes = atom.sort() == Part.Atom.Sort.TOKEN
                && (strings.contains(atom.name()) || classes.containsKey(atom.name()));
        return clashes && !isBlock ? "<" + atom.name() + ">" : atom.name();
    }

    private List<Symbol> classesIn(CodePoints set) {
        return members.computeIfAbsent(
                set,
                unused -> classes.entrySet().stream()
                        .filter(entry -> set.contains(
                                entry.getValue().members().findFirst().orElseThrow()))
                        .map(entry -> Symbol.terminal(entry.getKey()))
                        .toList());
    }

    private String label(Part part) {
        if (part instanceof Part.Atom atom) {
            return atom.label();
        }
        Span span = part.span();
        return source.text(new Span(span.start(), Math.min(span.end(), span.start() + 300)))
                .replaceAll("\\s+", " ");
    }
}
