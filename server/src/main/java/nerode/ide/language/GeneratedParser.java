package nerode.ide.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import nerode.notation.extended.Origin;
import nerode.notation.extended.RuleNote;
import nerode.notation.extended.YaccDirectives;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.ambiguity.AmbiguityReport;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.ambiguity.ConflictCauses;
import nerode.theory.ambiguity.ParserConflict;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rule;
import nerode.theory.parsing.LrItems;
import nerode.theory.parsing.Precedences;
import nerode.theory.parsing.ResolvedTable;
import nerode.theory.parsing.TableRuns;
import nerode.theory.support.Lazy;

/** The parser that Bison would make of a yacc file, and what is known of its conflicts. */
public final class GeneratedParser {
    /** For the first look at all of a table's conflicts, which is published before any search ends. */
    private static final long GLANCE_STEPS = 4_000_000;

    private final Origin origin;
    private final YaccDirectives directives;
    private final Cfg cfg;
    private final Lazy<ResolvedTable> table;
    private final Lazy<List<ParserConflict>> glance;
    private final Lazy<List<ParserConflict>> settled;

    GeneratedParser(Facts facts, Origin origin, YaccDirectives directives) {
        this.origin = origin;
        this.directives = directives;
        this.cfg = facts.grammar();
        int end = origin.lexicon()
                .end()
                .map(cfg.terminals()::indexOf)
                .orElse(cfg.terminals().size());
        table = new Lazy<>(
                budget -> new ResolvedTable(new LrItems(facts, end), precedences(), directives.lrType(), budget));
        glance = Lazy.bounded(budget -> causes(budget).atAGlance(budget.atMost(GLANCE_STEPS)));
        settled = new Lazy<>(budget -> {
            List<ParserConflict> first = glance.get(budget);
            boolean isOpen = first.stream().anyMatch(conflict -> conflict.kind() == ParserConflict.Kind.UNSETTLED);
            return isOpen ? causes(budget).settled(first, budget.renewed()) : first;
        });
    }

    private Precedences precedences() {
        Map<String, Integer> levels = new HashMap<>();
        for (int level = 0; level < directives.levels().size(); level++) {
            for (String terminal : directives.levels().get(level).terminals()) {
                levels.put(terminal, level + 1);
            }
        }
        return new Precedences(
                cfg.terminals().all().stream()
                        .mapToInt(name -> levels.getOrDefault(name, 0))
                        .toArray(),
                IntStream.range(0, cfg.rules().size())
                        .map(rule -> marksOf(rule)
                                .flatMap(YaccDirectives.Marks::ruling)
                                .map(name -> levels.getOrDefault(name, 0))
                                .orElse(0))
                        .toArray(),
                directives.levels().stream()
                        .map(YaccDirectives.Level::associativity)
                        .toList());
    }

    private ConflictCauses causes(Budget budget) {
        Optional<Integer> error = origin.lexicon()
                .error()
                .map(name -> Rule.terminal(cfg.terminals().indexOf(name)));
        return new ConflictCauses(
                table(budget),
                rule -> origin.notes().get(rule).trust() == RuleNote.Trust.PASSED_OVER
                        || error.filter(cfg.rule(rule)::uses).isPresent());
    }

    public YaccDirectives directives() {
        return directives;
    }

    /** Empty for a rule that the author did not write. */
    public Optional<YaccDirectives.Marks> marksOf(int rule) {
        RuleNote note = origin.notes().get(rule);
        return note.role() == RuleNote.Role.ALTERNATIVE
                ? Optional.ofNullable(directives.alternatives().get(note.span()))
                : Optional.empty();
    }

    /** Only a limit stops it, since its counts are due whatever the budget. */
    public ResolvedTable table(Budget budget) {
        return table.get(budget.untilCancelled());
    }

    /** Empty if the table takes more than so many steps to build. */
    public Optional<List<ParserConflict>> conflictsAtAGlance(long steps, Budget budget) {
        try {
            table.get(budget.atMost(steps));
            return Optional.of(glance.get(budget));
        } catch (LimitReached later) {
            return Optional.empty();
        }
    }

    public List<ParserConflict> conflicts(Budget budget) {
        return settled.get(budget);
    }

    void searchAgain(Budget budget) {
        settled.replace(budget);
    }

    /** Of the trees that precedence leaves. */
    AmbiguityReport ambiguity(Budget budget) {
        List<ParserConflict> conflicts = conflicts(budget);
        List<AmbiguityWitness> witnesses = conflicts.stream()
                .flatMap(conflict -> conflict.witness(budget.untilCancelled()).stream())
                .toList();
        Verdict<AmbiguityWitness> verdict;
        if (!witnesses.isEmpty()) {
            verdict = new Verdict.Refuted<>(witnesses.get(0));
        } else if (conflicts.isEmpty()) {
            verdict = new Verdict.Proved<>(
                    table(budget).usesPrecedence()
                            ? "its precedences leave no conflict"
                            : "its parser has no conflict");
        } else if (conflicts.size() < ConflictCauses.MOST
                && conflicts.stream().noneMatch(conflict -> conflict.kind() == ParserConflict.Kind.UNSETTLED)) {
            verdict = new Verdict.Proved<>("more lookahead or more states would settle each of its conflicts");
        } else {
            verdict = new Verdict.Unknown<>("some of its conflicts are not settled");
        }
        return new AmbiguityReport(verdict, Optional.empty(), OptionalInt.empty(), witnesses);
    }

    public TableRuns.Run run(int[] word, Budget budget) {
        TableRuns runs = new TableRuns(table(budget), word, budget);
        TableRuns.Run run = runs.preferred();
        return run.tree().isEmpty() && directives.isGlr()
                ? new TableRuns.Run(runs.any(), run.read(), run.isForbidden())
                : run;
    }
}
