package nerode.ide.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.language.GeneratedParser;
import nerode.ide.prose.Detail;
import nerode.ide.writing.Bracketing;
import nerode.ide.writing.Derivations;
import nerode.notation.extended.RuleNote;
import nerode.notation.extended.YaccDirectives;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.ambiguity.ConflictCauses;
import nerode.theory.ambiguity.ParserConflict;
import nerode.theory.grammar.Rule;
import nerode.theory.parsing.ResolvedTable;

/**
 * Each cause of the conflicts that precedence leaves in a yacc file, with an input that shows it. One that is a true
 * ambiguity has the code {@code ambiguous}.
 */
final class YaccConflict {
    /** A table that takes more is left to the searches, so that it does not hold up the other diagnostics. */
    private static final long QUICK_STEPS = 3_000_000;

    private final GrammarFacts grammar;
    private final GeneratedParser parser;
    private final ResolvedTable table;
    private final Derivations forms;
    private final Budget budget;

    private YaccConflict(GrammarFacts grammar, Budget budget) {
        this.grammar = grammar;
        this.parser = grammar.language().generatedParser().orElseThrow();
        this.table = parser.table(budget);
        this.forms = grammar.language().forms();
        this.budget = budget.untilCancelled();
    }

    static List<Problem> atAGlance(GrammarFacts grammar, Budget budget) {
        return grammar.language()
                .generatedParser()
                .flatMap(parser -> parser.conflictsAtAGlance(QUICK_STEPS, budget))
                .map(conflicts -> new YaccConflict(grammar, budget).problems(conflicts))
                .orElse(List.of());
    }

    static List<Problem> find(GrammarFacts grammar, Budget budget) {
        grammar.language().ambiguity(budget);
        YaccConflict finder = new YaccConflict(grammar, budget);
        return finder.problems(finder.parser.conflicts(budget));
    }

    private List<Problem> problems(List<ParserConflict> conflicts) {
        List<Problem> problems = conflicts.stream().map(this::problem).collect(Collectors.toCollection(ArrayList::new));
        if (conflicts.size() == ConflictCauses.MOST) {
            problems.add(Problem.of(
                    Code.LIMIT,
                    grammar.block().title(),
                    "Only the first " + ConflictCauses.MOST + " causes of conflicts are shown."));
        }
        return problems;
    }

    private Problem problem(ParserConflict conflict) {
        boolean isAmbiguity = conflict.kind() == ParserConflict.Kind.AMBIGUITY;
        OptionalInt other =
                conflict.example().map(example -> example.other().rule()).orElse(conflict.rival());
        List<String> sentences = new ArrayList<>();
        sentences.add((conflict.rival().isPresent() ? "Reduce/reduce" : "Shift/reduce") + " conflict before "
                + English.any(conflict.terminals().stream().map(this::terminal).toList()) + ", " + kind(conflict)
                + ".");
        sentences.add(conflict.example()
                .map(example -> isAmbiguity ? twoTrees(conflict, example) : twoInputs(conflict, example))
                .orElseGet(
                        () -> "The parser can " + reducing(conflict.rule()) + ", or " + rival(conflict, other) + "."));
        sentences.add(choice(conflict));
        expectation(conflict).ifPresent(sentences::add);

        List<Problem.Related> related = new ArrayList<>(List.of(related(conflict.rule(), "Reduced")));
        other.ifPresent(rule -> related.add(related(rule, conflict.rival().isPresent() ? "Reduced" : "Shifted")));
        Problem problem = Problem.of(
                        isAmbiguity ? Code.AMBIGUOUS : Code.CONFLICT,
                        grammar.alternative(conflict.rule()).span(),
                        String.join(" ", sentences))
                .as(isExpected(conflict) ? Severity.INFORMATION : Severity.WARNING)
                .about(IntStream.concat(IntStream.of(conflict.rule()), other.stream())
                        .mapToObj(rule -> grammar.name(forms.cfg().rule(rule).left()))
                        .distinct()
                        .toList())
                .relatedTo(related)
                .fixedBy(new PrecedenceFixes(grammar, parser, conflict).all());
        return conflict.example()
                .map(example -> problem.shownBy(
                        forms.cfg().terminals().names(example.reducing().tree().word())))
                .orElse(problem);
    }

    /** The message has both readings, and their derivations would push the witness's link out of the hover. */
    private Problem.Related related(int rule, String action) {
        return new Problem.Related(grammar.alternative(rule).span(), action + " here");
    }

    private String terminal(int index) {
        return index < forms.cfg().terminals().size() ? forms.symbol(Rule.terminal(index)) : "the end of the input";
    }

    private boolean isAction(int rule) {
        return forms.origin().orElseThrow().notes().get(rule).role() == RuleNote.Role.ACTION;
    }

    private String kind(ParserConflict conflict) {
        if (conflict.kind() == ParserConflict.Kind.AMBIGUITY) {
            return PrecedenceFixes.isDanglingElse(forms.cfg(), conflict)
                    ? "from an ambiguity: a dangling else"
                    : "from an ambiguity";
        }
        if (conflict.kind() == ParserConflict.Kind.MERGING) {
            return "from LALR's merging of states; an LR(1) parser would not have it";
        }
        if (isAction(conflict.rule()) || conflict.rival().stream().anyMatch(this::isAction)) {
            return "from a mid-rule action, which must be run or not before the rule is known";
        }
        if (conflict.kind() == ParserConflict.Kind.UNSETTLED) {
            return "and it is not settled whether that is an ambiguity";
        }
        return "from too little lookahead: it is no ambiguity, but "
                + conflict.symbolsNeeded().stream()
                        .mapToObj(count -> "takes up to " + count + " tokens to decide")
                        .findFirst()
                        .orElse("may take many tokens to decide");
    }

    private String twoTrees(ParserConflict conflict, ParserConflict.Example example) {
        AmbiguityWitness witness = conflict.witness(budget).orElseThrow();
        boolean reducesFirst = witness.first().equals(example.reducing().tree());
        List<String> readings = Bracketing.of(
                reducesFirst ? witness.firstPart() : witness.secondPart(),
                reducesFirst ? witness.secondPart() : witness.firstPart(),
                forms);
        return (example.reducing().tree().length() == 0
                        ? "On the empty input"
                        : "At the dot in " + dotted(example.reducing()))
                + ", the parser can " + reducing(conflict.rule()) + ", which gives " + readings.get(0) + ", or "
                + rival(conflict, example.other().rule()) + ", which gives " + readings.get(1) + ".";
    }

    private String twoInputs(ParserConflict conflict, ParserConflict.Example example) {
        return "At the dot in " + dotted(example.reducing()) + " the parser must " + reducing(conflict.rule())
                + ", but in " + dotted(example.other()) + " it must "
                + rival(conflict, example.other().rule()) + ".";
    }

    private String dotted(ParserConflict.Reading reading) {
        List<String> word =
                new ArrayList<>(forms.cfg().terminals().names(reading.tree().word()));
        word.add(Math.min(reading.place(), word.size()), "•");
        return '"' + Detail.HOVER.joined(word.size(), word::get, " ") + '"';
    }

    private String reducing(int rule) {
        if (!isAction(rule)) {
            return "reduce by " + forms.rule(rule);
        }
        return "run the action on line "
                + (grammar.block()
                                .source()
                                .position(grammar.alternative(rule).span().start())
                                .line()
                        + 1);
    }

    private String rival(ParserConflict conflict, OptionalInt rule) {
        if (conflict.rival().isPresent()) {
            return reducing(conflict.rival().getAsInt());
        }
        return rule.isPresent()
                ? "shift in " + forms.rule(rule.getAsInt())
                : conflict.example().isPresent() ? "accept" : "shift";
    }

    private String choice(ParserConflict conflict) {
        boolean isAmbiguity = conflict.kind() == ParserConflict.Kind.AMBIGUITY;
        if (parser.directives().isGlr()) {
            return "A GLR parser follows both" + (isAmbiguity ? ", and needs %dprec or %merge to choose." : ".");
        }
        if (conflict.rival().isEmpty()) {
            return "It will shift"
                    + loss(conflict.example().map(ParserConflict.Example::reducing), isAmbiguity, "first");
        }
        boolean shifts = table.conflicts().stream()
                .anyMatch(cell -> cell.shifts()
                        && cell.terminal() == conflict.terminals().get(0)
                        && cell.items().length > 1
                        && table.automaton().items().rule(cell.items()[0]) == conflict.rule());
        return "It will do the first, which comes earlier in the file" + (shifts ? ", where it cannot shift" : "")
                + loss(conflict.example().map(ParserConflict.Example::other), isAmbiguity, "second");
    }

    private String loss(Optional<ParserConflict.Reading> loser, boolean isAmbiguity, String which) {
        try {
            boolean isLost = !isAmbiguity
                    && loser.isPresent()
                    && parser.run(loser.get().tree().word(), budget.atMost(QUICK_STEPS / 100))
                            .tree()
                            .isEmpty();
            return isLost ? ", and so reject the " + which + " input." : ".";
        } catch (LimitReached loops) {
            return ".";
        }
    }

    private OptionalInt expected(ParserConflict conflict) {
        YaccDirectives directives = parser.directives();
        return conflict.rival().isEmpty()
                ? directives.expectedShiftReduce()
                : directives.isGlr() ? directives.expectedReduceReduce() : OptionalInt.empty();
    }

    private int found(ParserConflict conflict) {
        return conflict.rival().isEmpty() ? table.shiftReduceCount() : table.reduceReduceCount();
    }

    private boolean isExpected(ParserConflict conflict) {
        return expected(conflict).equals(OptionalInt.of(found(conflict)))
                || IntStream.concat(IntStream.of(conflict.rule()), conflict.rival().stream())
                        .anyMatch(rule -> parser.marksOf(rule)
                                .filter(YaccDirectives.Marks::expectsConflicts)
                                .isPresent());
    }

    private Optional<String> expectation(ParserConflict conflict) {
        String directive = conflict.rival().isEmpty() ? "%expect" : "%expect-rr";
        if (isExpected(conflict)) {
            return Optional.of(directive + " covers it.");
        }
        return expected(conflict).stream()
                .mapToObj(count ->
                        directive + " allows " + count + " of this kind, but the table has " + found(conflict) + ".")
                .findFirst();
    }
}
