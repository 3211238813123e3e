package nerode.ide.steps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import nerode.ide.derived.Scope;
import nerode.ide.language.CorrespondenceLanguage;
import nerode.ide.language.TapeLanguage;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.Reduction;
import nerode.ide.rewrite.ToPcp;
import nerode.theory.Budget;
import nerode.theory.Grouped;
import nerode.theory.pcp.AcceptanceReduction;
import nerode.theory.pcp.AcceptanceReduction.Domino;
import nerode.theory.pcp.Answer;
import nerode.theory.pcp.Solver;

/** The working of a {@link Reduction}, which ends in the block that it adds. */
public final class ReductionSteps {
    /** Counted in steps, so that the working does not depend on the clock. */
    private static final long STEPS_TO_SOLVE = 2_000_000;

    private static final int LONGEST_SOLUTION = 400;

    private ReductionSteps() {}

    public static Prose write(Reduction reduction, Original original, Scope scope, Budget budget) {
        Prose prose = Steps.opening(reduction.title(original), original);
        if (reduction instanceof ToPcp toPcp) {
            toPcp(
                    toPcp.reduction(original, budget.untilCancelled()),
                    ((TapeLanguage) original.language()).machine().tapes() > 1,
                    prose,
                    budget.untilCancelled());
        } else {
            toAmbiguity(prose);
        }
        return prose.heading(2, "Result")
                .listing(reduction.printed(original, scope, budget).source().text());
    }

    private static void toAmbiguity(Prose prose) {
        prose.heading(2, "The rules")
                .say(
                        "Each pair k gets a new terminal {}. For a pair with the top t and the bottom b, take {} and {}. The"
                                + " start symbol chooses A or B.",
                        "i_k",
                        "A → t A i_k | t i_k",
                        "B → b B i_k | b i_k")
                .say(
                        "A derives the tops of a row of pairs and then their numbers backwards, and B does so for the bottoms. The"
                                + " numbers fix the derivation from either. So a word has two trees just when it comes from both, and"
                                + " then its row is a solution.");
    }

    private static void toPcp(AcceptanceReduction reduction, boolean severalTapes, Prose prose, Budget budget) {
        Grouped<List<Domino>> modified = reduction.modified();
        prose.heading(2, "The modified problem")
                .say(
                        severalTapes
                                ? "Here a solution must begin with the first pair. The machine has several tapes, so the pairs follow"
                                        + " its grammar, which guesses a word and runs the machine on it with the tapes side by side. Each rule is a"
                                        + " pair. A solution spells out a derivation, with {} between the forms, and the bottom one form ahead of the top."
                                : "Here a solution must begin with the first pair. It spells out the configurations of a run, parted by"
                                        + " {}, each with the state before the scanned symbol. The bottom is one configuration ahead of"
                                        + " the top, which can catch up only once a final state appears.",
                        reduction.separator());
        Tables.ofGroups(
                modified.groups(),
                number -> (number + 1) + ".  " + pair(modified.result().get(number)),
                prose);
        List<Domino> problem = reduction.problem();
        prose.heading(2, "From the modified problem to the plain one")
                .say(
                        "Put {} before each symbol of a top, after each symbol of a bottom, and also before the first bottom."
                                + " Then only the first pair has two words that begin alike, so every solution begins with it."
                                + " One more pair, number {}, supplies the last {} of the top:",
                        reduction.star(),
                        problem.size(),
                        reduction.star())
                .listing(pair(problem.get(problem.size() - 1)));
        if (Solver.solve(ToPcp.dominoes(problem).numbered(), budget.atMost(STEPS_TO_SOLVE))
                        instanceof Answer.Solved solved
                && solved.pairs().length <= LONGEST_SOLUTION) {
            String run = Arrays.stream(solved.pairs(), 0, solved.pairs().length - 1)
                    .mapToObj(number ->
                            String.join(" ", modified.result().get(number).top()))
                    .collect(Collectors.joining(" "));
            prose.heading(2, "A solution")
                    .say("The machine accepts the word, and these pairs match:")
                    .listing(String.join(" ", CorrespondenceLanguage.numbers(solved)))
                    .say("Without the marks that were added last, top and bottom both spell:")
                    .listing(run);
        }
    }

    private static String pair(Domino domino) {
        return String.join(" ", domino.top()) + "  /  " + String.join(" ", domino.bottom());
    }
}
