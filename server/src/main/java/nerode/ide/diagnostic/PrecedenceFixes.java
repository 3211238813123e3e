package nerode.ide.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.language.GeneratedParser;
import nerode.notation.extended.Part;
import nerode.notation.extended.YaccDirectives;
import nerode.problem.Fix;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.ambiguity.Cause;
import nerode.theory.ambiguity.ParserConflict;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;
import nerode.theory.parsing.Associativity;
import nerode.theory.support.FreshName;

/**
 * The declarations that settle one conflict of a yacc file. They only add text, or change one keyword. Precedence is
 * offered for an ambiguity alone, since in any other conflict it would silence the warning and lose words.
 */
final class PrecedenceFixes {
    private final Source source;
    private final GrammarFacts grammar;
    private final Cfg cfg;
    private final YaccDirectives directives;
    private final ParserConflict conflict;
    private final Optional<YaccDirectives.Marks> marks;

    PrecedenceFixes(GrammarFacts grammar, GeneratedParser parser, ParserConflict conflict) {
        this.source = grammar.block().source();
        this.grammar = grammar;
        this.cfg = grammar.language().cfg();
        this.directives = parser.directives();
        this.conflict = conflict;
        this.marks = parser.marksOf(conflict.rule());
    }

    /** A statement that ends in a statement, against the same with more after it; or an optional ending that is left out. */
    static boolean isDanglingElse(Cfg cfg, ParserConflict conflict) {
        return conflict.rival().isEmpty()
                && conflict.witness(Budget.unlimited())
                        .flatMap(witness -> witness.cause(cfg))
                        .filter(Cause.DanglingElse.class::isInstance)
                        .isPresent();
    }

    List<Fix> all() {
        if (conflict.kind() == ParserConflict.Kind.MERGING) {
            return List.of(Fix.of(
                    "Add %define lr.type ielr",
                    directives
                            .lrTypeValue()
                            .map(value -> new Edit(value, "ielr"))
                            .orElseGet(() -> last("%define lr.type ielr"))));
        }
        int terminal = conflict.terminals().get(0);
        if (conflict.kind() != ParserConflict.Kind.AMBIGUITY
                || conflict.rival().isPresent()
                || marks.isEmpty()
                || terminal == cfg.terminals().size()) {
            return List.of();
        }
        String next = cfg.terminals().name(terminal);
        Optional<String> ruling = marks.get().ruling();
        Optional<YaccDirectives.Level> ofRule = ruling.flatMap(directives::levelOf);
        Optional<YaccDirectives.Level> ofNext = directives.levelOf(next);
        if (ofRule.isPresent() && ofNext.isPresent()) {
            return Stream.of("%left", "%right")
                    .map(keyword -> Fix.of(
                            "Change %precedence to " + keyword + " for " + spelled(next),
                            new Edit(ofNext.get().keyword(), keyword)))
                    .toList();
        }
        if (isDanglingElse(cfg, conflict)) {
            return List.of(Fix.of(
                    "Give " + spelled(next) + " to the nearest statement that can take it",
                    shifting(next, ofRule, ofNext)));
        }
        if (ofRule.isPresent()) {
            return beside(ofRule.get(), ruling.orElseThrow(), next);
        }
        if (!endsInOperator(ruling)) {
            return byPrec(next, ofNext);
        }
        String own = ruling.orElseThrow();
        return ofNext.isPresent()
                ? beside(ofNext.get(), next, own)
                : own.equals(next) ? alone(next) : together(own, next);
    }

    /** Whether the terminal that rules the alternative is there to be given a precedence, and is no bracket or name. */
    private boolean endsInOperator(Optional<String> ruling) {
        Rule rule = cfg.rule(conflict.rule());
        return ruling.isPresent()
                && (marks.orElseThrow().hasPrec() || !Rule.isTerminal(rule.symbol(rule.length() - 1)));
    }

    private String spelled(String terminal) {
        return cfg.terminals().contains(terminal)
                ? grammar.language()
                        .forms()
                        .symbol(Rule.terminal(cfg.terminals().indexOf(terminal)))
                : grammar.text().origin().orElseThrow().landmarks().mentions().stream()
                        .filter(atom -> atom.name().equals(terminal))
                        .map(Part.Atom::label)
                        .findFirst()
                        .orElse(terminal);
    }

    private List<Fix> alone(String operator) {
        List<Fix> fixes = new ArrayList<>();
        for (String keyword : List.of("%left ", "%right ")) {
            String line = keyword + spelled(operator);
            fixes.add(Fix.of(
                    "Declare " + line + (directives.levels().isEmpty() ? "" : ", binding tightest"), last(line)));
            directives.levels().stream()
                    .limit(1)
                    .forEach(loosest ->
                            fixes.add(Fix.of("Declare " + line + ", binding loosest", above(loosest, line))));
        }
        return fixes;
    }

    private List<Fix> together(String one, String other) {
        BiFunction<String, String, Fix> ordered = (loose, tight) -> Fix.of(
                "Declare %left, with " + tight + " binding tighter than " + loose,
                last("%left " + loose + source.lineEnding() + "%left " + tight));
        String both = "%left " + spelled(one) + " " + spelled(other);
        return List.of(
                ordered.apply(spelled(one), spelled(other)),
                ordered.apply(spelled(other), spelled(one)),
                Fix.of("Declare " + both, last(both)));
    }

    private List<Fix> beside(YaccDirectives.Level level, String known, String missing) {
        String line = "%left " + spelled(missing);
        List<Fix> fixes = new ArrayList<>(List.of(
                Fix.of("Declare " + line + ", binding tighter than " + spelled(known), below(level, line)),
                Fix.of("Declare " + line + ", binding looser than " + spelled(known), above(level, line))));
        if (level.associativity() != Associativity.PRECEDENCE) {
            fixes.add(Fix.of(
                    "Give " + spelled(missing) + " the precedence of " + spelled(known),
                    Edit.insert(level.keyword().end(), " " + spelled(missing))));
        }
        return fixes;
    }

    /** For an alternative that has no operator of its own, as {@code e : e op e} has none. */
    private List<Fix> byPrec(String next, Optional<YaccDirectives.Level> ofNext) {
        String tighter = freshToken("HIGHER_THAN_", next);
        String line = "%precedence " + tighter;
        Edit declaration = ofNext.map(level -> below(level, line))
                .orElseGet(() -> last("%left " + spelled(next) + source.lineEnding() + line));
        return List.of(
                Fix.of("Add %prec, to reduce before " + spelled(next), List.of(declaration, prec(tighter))),
                Fix.of("Add %prec, to shift " + spelled(next), shifting(next, Optional.empty(), ofNext)));
    }

    private List<Edit> shifting(
            String next, Optional<YaccDirectives.Level> ofRule, Optional<YaccDirectives.Level> ofNext) {
        String own = "%nonassoc " + spelled(next);
        if (ofRule.isPresent()) {
            return List.of(below(ofRule.get(), own));
        }
        boolean hasPrec = marks.orElseThrow().hasPrec();
        String looser = hasPrec ? spelled(marks.get().ruling().orElseThrow()) : freshToken("LOWER_THAN_", next);
        String line = "%nonassoc " + looser;
        Edit declaration =
                ofNext.map(level -> above(level, line)).orElseGet(() -> last(line + source.lineEnding() + own));
        return hasPrec ? List.of(declaration) : List.of(declaration, prec(looser));
    }

    private String freshToken(String stem, String next) {
        String wanted = stem + (next.matches("\\w+") ? next.toUpperCase(Locale.ROOT) : "OPERATOR");
        return FreshName.like(
                wanted, count -> wanted + "_" + count, name -> !source.text().contains(name));
    }

    private Edit prec(String token) {
        return Edit.insert(marks.orElseThrow().endOfSymbols(), " %prec " + token);
    }

    private Edit above(YaccDirectives.Level level, String line) {
        return Edit.insert(level.span().start(), line + ending(level));
    }

    /** After the line's comment, unless that goes on or another declaration follows. */
    private Edit below(YaccDirectives.Level level, String line) {
        int end = source.line(source.position(level.span().end()).line()).end();
        boolean isClear = source.text(new Span(level.span().end(), end)).matches("\\s*(?://.*|/\\*[^%]*\\*/\\s*)?");
        return Edit.insert(
                isClear ? end : level.span().end(),
                source.lineEnding() + line + (isAmongRules(level) ? ";" : "") + (isClear ? "" : source.lineEnding()));
    }

    private String ending(YaccDirectives.Level level) {
        return (isAmongRules(level) ? ";" : "") + source.lineEnding();
    }

    private boolean isAmongRules(YaccDirectives.Level level) {
        return level.span().start() > directives.endOfDeclarations();
    }

    private Edit last(String line) {
        List<YaccDirectives.Level> levels = directives.levels();
        return levels.isEmpty()
                ? Edit.insert(directives.endOfDeclarations(), line + source.lineEnding())
                : below(levels.get(levels.size() - 1), line);
    }
}
