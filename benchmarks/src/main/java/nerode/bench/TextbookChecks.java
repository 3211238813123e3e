package nerode.bench;

import java.util.List;
import nerode.ide.Defaults;
import nerode.ide.Document;
import nerode.ide.Section;
import nerode.ide.check.Checks;
import nerode.ide.check.Judgement;
import nerode.text.Source;
import nerode.theory.Budget;

/** Checks against a set or another grammar, each from the text to the verdict. Every run reads the text afresh, so only the JIT is warm. */
final class TextbookChecks {
    private static final int WARM_UPS = 20;
    private static final int RUNS = 20;
    private static final int MOST_MILLIS = 300;

    private record Exercise(String title, String text) {}

    private static final List<Exercise> EXERCISES = List.of(
            new Exercise("an expression, ends with 01", "regex R = (0+1)*01\ncheck == { w | w ends with 01 }"),
            new Exercise(
                    "a wrong grammar, i = j or j = k",
                    "S -> Sc | aS | X | Y\nX -> aXb | ε\nY -> bYc | ε\ncheck != { a^i b^j c^k | i = j or j = k }"),
            new Exercise(
                    "a right grammar, i ≠ j",
                    "S -> aSb | A | B\nA -> aA | a\nB -> bB | b\ncheck == { a^i b^j | i ≠ j }"),
            new Exercise("a right grammar, as many a as b", "S -> aSb | bSa | SS | ε\ncheck == { w | #a(w) = #b(w) }"),
            new Exercise("aⁿbⁿ is not regular", "let L = { a^n b^n | n ≥ 0 }\ncheck is not regular"),
            new Exercise("ww is not context-free", "let L = { ww | w ∈ {0,1}* }\ncheck is not context-free"),
            new Exercise(
                    "aᵖbᵖcᵖ cannot be pumped",
                    "let L = { a^n b^n c^n | n ≥ 0 }\ncheck cannot pump a^p b^p c^p as context-free"),
            new Exercise(
                    "two grammars, balanced brackets",
                    "grammar A\nS -> SS | (S) | ε\ncheck == B\ngrammar B\nS -> (S)S | ε"),
            new Exercise(
                    "two grammars, flat and layered expressions",
                    "grammar A\nE -> E+E | E*E | (E) | a\ncheck == B\ngrammar B\nE -> E+T | T\nT -> T*F | F\nF -> (E) | a"),
            new Exercise(
                    "two grammars, the dangling else",
                    "grammar A\nS -> iS | iSeS | a\ncheck == B\ngrammar B\nS -> M | U\nM -> iMeM | a\nU -> iS | iMeU"),
            new Exercise(
                    "two grammars, more a than b",
                    "grammar A\nS -> a | aS | bSS | SbS | SSb\ncheck == B\ngrammar B\nS -> TaT\nT -> TT | aTb | bTa | a | ε"));

    private TextbookChecks() {}

    static void measure(Targets targets) {
        for (Exercise exercise : EXERCISES) {
            Samples samples = new Samples();
            for (int run = -WARM_UPS; run < RUNS; run++) {
                long began = System.nanoTime();
                check(exercise);
                if (run >= 0) {
                    samples.addMillisSince(began);
                }
            }
            targets.withinMillis("A textbook check, median: " + exercise.title, samples.median(), MOST_MILLIS);
        }
    }

    private static void check(Exercise exercise) {
        Document document = Document.read("exercise.grammar", new Source(exercise.text));
        Section block = document.blocks().get(0);
        Judgement judgement = new Checks(block.block().checks().get(0), block.cached(), document.scope())
                .judgement(Budget.ofTime(Defaults.BUDGET))
                .orElseThrow();
        if (judgement.truth() != Judgement.Truth.HOLDS) {
            throw new IllegalStateException(exercise.title + ": " + judgement.reason());
        }
    }
}
