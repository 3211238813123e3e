package nerode.ide.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.ide.language.TapeLanguage;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.ToGrammar;
import nerode.ide.rewrite.ToTapeMachine;
import nerode.notation.grammar.Caution;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.Production;
import nerode.notation.grammar.SymbolStyle;
import nerode.notation.line.Empties;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.notation.machine.TuringMachines;
import nerode.theory.Budget;
import nerode.theory.Grouped;
import nerode.theory.tape.TapeMachine;

/** The conversions between tape machines and grammars, with the rules or the moves by their purpose. */
final class TapeSteps {
    private TapeSteps() {}

    static void toGrammar(Original original, Prose prose, Budget budget) {
        TapeLanguage runner = (TapeLanguage) original.language();
        Grouped<Grammar> grammar = ToGrammar.ofTapes(runner, budget);
        prose.heading(2, "The rules");
        if (runner.machine().isLinearBounded()) {
            prose.say(
                    "The grammar guesses a word, runs the machine on it, and gives the word back if the machine accepts. {} is"
                            + " a cell that held the letter a and now holds X. No rule may erase, so the markers and the state"
                            + " ride on the cells: {} is the first cell, scanned in state q.",
                    "[a,X]",
                    "[a,<,q,X]");
        } else {
            prose.say(
                    "The grammar guesses a word, runs the machine on it, and gives the word back if the machine accepts. {} is"
                            + " a cell that held the letter a and now holds X, and {} one that held none. The state {} stands"
                            + " before the scanned cell, and {} is about to step left. The tape lies between {} and {}, and"
                            + " every final state is {}.",
                    "[a,X]",
                    "[X]",
                    "[q]",
                    "[q,L]",
                    "[begin]",
                    "[end]",
                    "[accepted]");
        }
        if (runner.machine().tapes() > 1) {
            prose.say(
                    "The tapes lie side by side, each with numbered ends and a mark {} at its head. A token such as {} carries"
                            + " a move from head to head.",
                    "[head2]",
                    "[seek1,tape2]");
        }
        prose.say("Rules that can be in no derivation of a word are left out.");
        SymbolStyle style = new SymbolStyle(
                grammar.result(), Optional.empty(), runner.spelling().epsilon(), Empties.STANDARD, Caution.SPACED);
        List<Production> rules = grammar.result().rules();
        Tables.ofGroups(
                grammar.groups(),
                rule -> style.form(rules.get(rule).left()) + " → "
                        + style.form(rules.get(rule).right()),
                prose);
    }

    static void toMachine(Kind wanted, Original original, Prose prose, Budget budget) {
        Grouped<TapeMachine> built =
                new ToTapeMachine(wanted).machine(original, GrammarSteps.listener(original, prose), budget);
        Machine machine = TuringMachines.named(built.result());
        prose.heading(2, "The moves");
        prose.say(
                wanted == Kind.LBA
                        ? "The machine undoes a derivation on its tape. No left side is longer than its right side, so it fits,"
                                + " and the cells left over turn blank and are skipped. The nonterminal A is the tape symbol {}."
                        : "The machine guesses a derivation, and compares its end with the input, which stays on tape 1. The"
                                + " sentential form is cut at a cursor: what is before it is on tape 2, and the rest on tape 3."
                                + " Between steps each head rests on a blank. The nonterminal A is the tape symbol {}.",
                "[A]");
        Function<Move, String> described = machine.describer();
        Tables.ofGroups(built.groups(), move -> described.apply(TuringMachines.named(built.result(), move)), prose);
    }
}
