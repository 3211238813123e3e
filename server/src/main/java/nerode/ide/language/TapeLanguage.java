package nerode.ide.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import nerode.ide.language.Outcome.Answer;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Spelling;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Machine;
import nerode.notation.machine.TuringMachines;
import nerode.text.English;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.tape.Configuration;
import nerode.theory.tape.Rejection;
import nerode.theory.tape.RunResult.Accepted;
import nerode.theory.tape.RunResult.Rejected;
import nerode.theory.tape.RunResult.Unknown;
import nerode.theory.tape.TapeMachine;
import nerode.theory.tape.TapeRun;

/** A Turing machine or a linear bounded automaton with the user's names. */
public final class TapeLanguage implements Language {
    private static final int FIRST_SHOWN = 16;
    private static final int LAST_SHOWN = 7;
    /** How many cells a hover shows on either side of a head. */
    private static final int CELLS_SHOWN = 24;

    private final Machine model;
    private final TapeMachine machine;
    private final Spelling spelling;
    private final Spelling cells;

    public TapeLanguage(Machine model, Spelling spelling) {
        this.model = model;
        this.machine = TuringMachines.numbered(model);
        this.spelling = spelling;
        this.cells = spelling.over(machine.tapeAlphabet());
    }

    public TapeMachine machine() {
        return machine;
    }

    @Override
    public Rank rank() {
        return Rank.BEYOND;
    }

    @Override
    public Alphabet alphabet() {
        return machine.inputAlphabet();
    }

    @Override
    public Spelling spelling() {
        return spelling;
    }

    @Override
    public Optional<Spelling> outputSpelling() {
        return Optional.of(cells);
    }

    @Override
    public boolean isEvidentlyEmpty() {
        return machine.facts().isEvidentlyEmpty();
    }

    @Override
    public Outcome run(List<String> word, Budget budget) {
        TapeRun run = TapeRun.of(machine, alphabet().word(word), budget);
        if (run.outcome() instanceof Accepted accepted) {
            return new Outcome(
                    Answer.ACCEPT,
                    Optional.of(machine.tapeAlphabet().names(accepted.output())),
                    () -> "it reaches a final state after " + English.count(accepted.steps(), "step"),
                    Optional.of(run));
        }
        if (run.outcome() instanceof Rejected rejected) {
            return new Outcome(Answer.REJECT, Optional.empty(), () -> why(rejected), Optional.of(run));
        }
        Unknown unknown = (Unknown) run.outcome();
        return new Outcome(
                Answer.UNKNOWN,
                Optional.empty(),
                () -> "there is no answer after " + English.count(unknown.steps(), "step")
                        + ", where the run stopped at " + unknown.limit(),
                Optional.of(run));
    }

    /** The run behind an outcome, which is made anew only where a limit left the outcome without one. */
    public TapeRun runOf(Outcome outcome, List<String> word, Budget budget) {
        return outcome.tapeRun().orElseGet(() -> TapeRun.of(machine, alphabet().word(word), budget));
    }

    private String why(Rejected rejected) {
        Rejection reason = rejected.reason();
        String after = "after " + English.count(rejected.steps(), "step") + ", ";
        if (reason instanceof Rejection.NoMove stuck) {
            return after + state(stuck.state()) + " has no move on "
                    + String.join(
                            " | ",
                            machine.tapeAlphabet().names(stuck.scanned()).stream()
                                    .map(cells::symbol)
                                    .toList());
        }
        if (reason instanceof Rejection.RejectState halt) {
            return after + "it enters the reject state " + state(halt.state());
        }
        if (reason instanceof Rejection.FellOff fall) {
            return after + model.describe(model.moves().get(fall.move())) + " takes the head off the left end";
        }
        if (reason instanceof Rejection.Repeats loop) {
            return "the machine never halts, since the configuration at step " + English.number(loop.start())
                    + " comes back every " + English.count(loop.period(), "step");
        }
        if (reason instanceof Rejection.WalksOff walk) {
            boolean left = Arrays.stream(walk.shifts())
                            .filter(shift -> shift != 0)
                            .findFirst()
                            .orElse(1)
                    < 0;
            return "the machine never halts, but walks off to the " + (left ? "left" : "right")
                    + " over blanks from step " + English.number(walk.start()) + " on, in a cycle of "
                    + English.count(walk.period(), "step");
        }
        if (reason instanceof Rejection.DeadState dead) {
            return after + "it is in " + state(dead.state()) + ", from which no final state can be reached";
        }
        return "every branch halts or loops without accepting, over "
                + English.count(((Rejection.EveryBranchDies) reason).configurations(), "configuration");
    }

    private String state(int state) {
        return Quoting.name(machine.states().name(state));
    }

    @Override
    public boolean tracesWhatIsUndecided() {
        return true;
    }

    @Override
    public void trace(List<String> word, Outcome outcome, Detail detail, Prose prose, Budget budget) {
        TapeRun run = runOf(outcome, word, budget);
        boolean ended = !(run.outcome() instanceof Unknown);
        if (detail == Detail.WHOLE && ended) {
            prose.lines(() -> StreamSupport.stream(run.configurations().spliterator(), false)
                    .map(now -> line(now, run, Integer.MAX_VALUE)));
            return;
        }
        TapeRun.Excerpt excerpt = run.excerpt(FIRST_SHOWN, ended ? LAST_SHOWN : 0, budget);
        List<String> lines = new ArrayList<>(
                excerpt.first().stream().map(now -> line(now, run, CELLS_SHOWN)).toList());
        if (excerpt.omitted() > 0) {
            lines.add("… " + English.count(excerpt.omitted(), "step") + " …");
        }
        excerpt.last().forEach(now -> lines.add(line(now, run, CELLS_SHOWN)));
        prose.listing(String.join("\n", lines));
    }

    /** {@code X q1 abb}: the state stands before the scanned cell. */
    private String line(Configuration now, TapeRun run, int reach) {
        String tapes = now.tapes().stream()
                .map(tape -> {
                    int from = Math.max(0, tape.head() - reach);
                    int to = (int) Math.min(tape.cells().length, (long) tape.head() + reach);
                    String left =
                            from == tape.head() ? "" : (from > 0 ? "…" : "") + stretch(tape, from, tape.head()) + " ";
                    return left + state(now.state()) + " " + stretch(tape, tape.head(), to)
                            + (to < tape.cells().length ? "…" : "");
                })
                .collect(Collectors.joining("  |  "));
        return (now.step() == 0 ? "  " : "⊢ ") + tapes + (isLoopStart(now, run) ? "    ← the loop begins" : "");
    }

    private static boolean isLoopStart(Configuration now, TapeRun run) {
        return run.outcome() instanceof Rejected rejected
                && ((rejected.reason() instanceof Rejection.Repeats loop && loop.start() == now.step())
                        || (rejected.reason() instanceof Rejection.WalksOff walk && walk.start() == now.step()));
    }

    private String stretch(Configuration.Tape tape, int from, int to) {
        return cells.word(machine.tapeAlphabet().names(Arrays.copyOfRange(tape.cells(), from, to)), Detail.WHOLE);
    }

    @Override
    public void describe(Prose prose, Budget budget) {
        if (isEvidentlyEmpty()) {
            prose.say("The language is {}: no path leads to a final state.", Prose.strong("empty"));
        } else {
            ShortlexSearch.describe(this, prose, budget);
        }
    }
}
