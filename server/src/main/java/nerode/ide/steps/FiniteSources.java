package nerode.ide.steps;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.ide.derived.DerivedLanguage;
import nerode.ide.derived.FiniteClosure;
import nerode.ide.derived.FiniteStage;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.ToLinearGrammar;
import nerode.notation.expression.Expression;
import nerode.notation.line.Kind;
import nerode.theory.Budget;
import nerode.theory.regular.LinearGrammars;
import nerode.theory.regular.LinearGrammars.Side;

/** Shows the finite machine that a conversion begins with, where that is not the block itself. */
final class FiniteSources {
    private FiniteSources() {}

    /** Gives {@link Original#automaton}. */
    static AutomatonLanguage write(Original original, boolean deterministic, Prose prose, Budget budget) {
        if (original.language() instanceof DerivedLanguage derived) {
            List<FiniteStage> stages =
                    FiniteClosure.of(derived, original.block().name(), deterministic, budget);
            writeStages(stages, prose);
            return FiniteStage.result(stages);
        }
        AutomatonLanguage automaton = original.automaton(deterministic, budget);
        if (original.isFiniteAutomaton()) {
            return automaton;
        }
        Steps.requireSmall(automaton.nfa().stateCount());
        if (original.block().definition().orElseThrow().model() instanceof Expression expression) {
            ThompsonSteps.write(expression.regex(), automaton, prose, budget);
        }
        prose.heading(2, "The NFA");
        if (original.grammar().isPresent()) {
            boolean right = LinearGrammars.firstOffendingRule(
                            original.language().grammar(budget), Side.RIGHT)
                    .isEmpty();
            prose.say(
                    right
                            ? "Each nonterminal is a state, and the start symbol is the start. A rule {} is a move from A to B on a."
                                    + " {} makes A final, and {} leads to a new final state."
                            : "Each nonterminal is a state, and the start symbol is final. A rule {} is a move from B to A on a."
                                    + " {} makes A a start, and {} leads from a new start state.",
                    right ? "A → aB" : "A → Ba",
                    "A → ε",
                    "A → a");
            prose.say("A rule with several terminals passes through new states.");
        } else if (original.kind() == Kind.GNFA) {
            prose.say(
                    "Each label is spelt out. A union becomes edges side by side, a concatenation passes through new states,"
                            + " and a star is a loop on a new state, joined in by ε-moves.");
        }
        Tables.ofMachine(automaton, prose);
        return automaton;
    }

    static void writeStages(List<FiniteStage> stages, Prose prose) {
        Set<String> shown = new HashSet<>();
        for (FiniteStage stage : stages) {
            if (!shown.add(stage.heading() + stage.machine().states())
                    && stage.method().isEmpty()) {
                continue;
            }
            Steps.requireSmall(stage.machine().nfa().stateCount());
            prose.heading(2, stage.heading());
            if (!stage.method().isEmpty()) {
                prose.say("{}", Prose.plain(stage.method()));
            }
            if (!stage.legend().isEmpty()) {
                prose.listing(String.join("\n", stage.legend()));
            }
            Tables.ofMachine(stage.machine(), prose);
        }
    }

    static void toLinearGrammar(Side side, Original original, Prose prose, Budget budget) {
        if (!original.isFiniteAutomaton()) {
            write(original, false, prose, budget);
            prose.heading(2, "A small machine without ε-moves")
                    .say("It accepts the same words, and its states are named as their nonterminals will be.");
            Tables.ofMachine(new ToLinearGrammar(side).machine(original, budget), prose);
        }
        prose.heading(2, "The rules");
        if (side == Side.RIGHT) {
            prose.say(
                    "Each state becomes a nonterminal that derives the words accepted from it. A move from P to Q on a gives"
                            + " {}, a final state F gives {}, and the start symbol stands for the start states.",
                    "P → aQ",
                    "F → ε");
        } else {
            prose.say(
                    "Each state becomes a nonterminal that derives the words that reach it. A move from P to Q on a gives"
                            + " {}, a start state P gives {}, and the start symbol stands for the final states.",
                    "Q → Pa",
                    "P → ε");
        }
    }
}
