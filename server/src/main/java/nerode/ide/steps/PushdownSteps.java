package nerode.ide.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.exchange.Captions;
import nerode.ide.derived.PushdownClosure;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.ChangeAcceptance;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.ToGreibachPda;
import nerode.ide.rewrite.ToPda;
import nerode.ide.rewrite.ToStandardForm;
import nerode.ide.writing.Spelling;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.notation.machine.Pushdowns;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.Group;
import nerode.theory.pushdown.Acceptance;
import nerode.theory.pushdown.Conversion;
import nerode.theory.pushdown.Pda;
import nerode.theory.pushdown.PdaMove;
import nerode.theory.pushdown.StackStage;
import nerode.theory.pushdown.StandardForm;

/** The moves of a pushdown machine that is constructed, stage by stage and by the reason for them. */
final class PushdownSteps {
    private PushdownSteps() {}

    static void toPda(Original original, Prose prose, Budget budget) {
        Spelling spelling = original.language().spelling();
        if (ToPda.parses(original)) {
            GrammarSteps.toGrammar(original, prose, budget);
            prose.heading(2, "The moves")
                    .say("The machine has one state. Its stack begins with the start symbol, and holds what a leftmost"
                            + " derivation has still to match. It accepts by empty stack.");
            moves(ToPda.parser(original, budget), ToPda.STATES, prose);
        } else if (original.isRegular()) {
            stages(
                    List.of(ToPda.ofFinite(FiniteSources.write(original, false, prose, budget), budget)),
                    spelling,
                    prose);
        } else {
            ofClosure(original, prose, budget);
        }
    }

    /** Gives the last machine. */
    static StackStage ofClosure(Original original, Prose prose, Budget budget) {
        PushdownClosure.Built built =
                PushdownClosure.of(original.language(), original.block().name(), budget);
        FiniteSources.writeStages(built.finite(), prose);
        stages(built.pushdown(), original.language().spelling(), prose);
        return built.result();
    }

    static void throughGreibachForm(Original original, Prose prose, Budget budget) {
        Conversion conversion = ToGreibachPda.conversion(original, GrammarSteps.listener(original, prose), budget);
        Pda pda = conversion.machine();
        prose.heading(2, "The moves")
                .say(
                        "The grammar is in Greibach normal form. The machine has one state, begins with the start symbol on"
                                + " its stack, and accepts by empty stack. Each rule {} gives the move {}.",
                        "A → aα",
                        "δ(q, a, A) ∋ (q, α)");
        Spelling input = original.language().spelling();
        Spelling stack = input.over(pda.stack());
        List<List<String>> rows = new ArrayList<>();
        for (PdaMove move : pda.moves()) {
            String read = input.symbol(
                    move.read() == PdaMove.EPSILON ? "" : pda.input().name(move.read()));
            String left = pda.stack().name(move.popped(0));
            String push = stack.word(pda.stack().names(move.push()), Detail.WHOLE);
            rows.add(List.of(
                    left + " → " + read + (move.push().length == 0 ? "" : " " + push),
                    "δ(q, " + read + ", " + left + ") ∋ (q, " + push + ")"));
        }
        prose.table(List.of("rule", "move"), rows);
    }

    static void acceptance(Acceptance wanted, Original original, Prose prose, Budget budget) {
        Conversion conversion = new ChangeAcceptance(wanted).conversion(original, budget);
        prose.heading(2, "The moves")
                .say(
                        "A new bottom symbol {}, which the given moves cannot pop, shows when the old stack is empty.",
                        conversion
                                .machine()
                                .stack()
                                .name(conversion.machine().bottom().orElseThrow()));
        moves(conversion, ChangeAcceptance.states(original, conversion), prose);
    }

    static void toStandardForm(Original original, Prose prose, Budget budget) {
        prose.say(
                "In standard form, each move pops the top symbol, leaves the stack as it is, or pushes one symbol onto the top.");
        List<StackStage> stages = ToStandardForm.stages(original, budget);
        stages(stages, original.language().spelling(), prose);
        if (!StandardForm.keepsTopInState(stages)) {
            prose.say("Every move now has that form, so there is no need to keep the top symbol in the state.");
        }
    }

    private static void moves(Conversion conversion, List<String> states, Prose prose) {
        moves(conversion.machine(), states, conversion.groups(), prose);
    }

    private static void moves(Pda pda, List<String> states, List<Group> groups, Prose prose) {
        IntFunction<Move> named = move -> Pushdowns.named(states, pda, move);
        Function<Move, String> described =
                Pushdowns.named(Kind.PDA, states, pda).describer();
        if (groups.isEmpty()) {
            prose.listing(IntStream.range(0, pda.moves().size())
                    .mapToObj(named)
                    .map(described)
                    .collect(Collectors.joining("\n")));
        }
        Tables.ofGroups(groups, move -> described.apply(named.apply(move)), prose);
    }

    private static void stages(List<StackStage> stages, Spelling spelling, Prose prose) {
        for (StackStage stage : stages) {
            Steps.requireSmall(stage.states().size());
            Machine machine = Pushdowns.named(Kind.PDA, stage.states(), stage.machine());
            prose.heading(2, stage.heading());
            if (!stage.method().isEmpty()) {
                prose.say("{}", Prose.plain(stage.method()));
            }
            moves(stage.machine(), stage.states(), stage.groups(), prose);
            if (stage.leftOut() > 0) {
                prose.say(
                        "{} left out, since the state and the top symbol never come together in a run.",
                        Prose.plain(
                                English.count(stage.leftOut(), "more move") + (stage.leftOut() == 1 ? " is" : " are")));
            }
            prose.say(
                    "Start: {}. Final: {}. {}",
                    machine.starts(),
                    machine.finals(),
                    Prose.plain(Captions.of(machine.store(), symbol -> symbol).orElseThrow()));
            Tables.diagram(machine, spelling, prose);
        }
    }
}
