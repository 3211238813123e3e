package nerode.ide.picture;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.Outcome;
import nerode.ide.language.Trial;
import nerode.theory.Budget;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.grammar.ParseTree;
import nerode.theory.parsing.Parse;

/**
 * A context-free grammar, which is seen through the trees of its words.
 *
 * @param facts empty for a grammar that has no text
 */
record ParseTrees(String name, ContextFreeLanguage grammar, Optional<GrammarFacts> facts) implements Figure {
    /** The very first words seldom have a tree worth a look. */
    private static final int SAMPLE_RANK = 4;

    @Override
    public void draw(Canvas canvas, Budget budget) {
        canvas.note("A word that it derives is drawn here as a parse tree.");
    }

    private Stream<AmbiguityWitness> witnesses() {
        return grammar.knownAmbiguity().stream().flatMap(report -> report.witnesses().stream());
    }

    @Override
    public Optional<List<String>> sample(Optional<List<String>> checked, Budget budget) {
        return witnesses()
                .map(witness -> grammar.alphabet().names(witness.word()))
                .findFirst()
                .or(() -> checked)
                .or(() -> grammar.firstWords(SAMPLE_RANK, budget).stream().reduce((earlier, later) -> later));
    }

    @Override
    public Optional<Scene> follow(Trial trial, Budget budget) {
        // A typed word may have characters of its own in the grammar's classes.
        ContextFreeLanguage tried = trial.language() instanceof ContextFreeLanguage widened
                        && widened.origin().isPresent()
                        && grammar.origin().isPresent()
                ? widened
                : grammar;
        if (grammar.generatedParser().isPresent()
                && trial.outcome().answer() != Outcome.Answer.ACCEPT
                && witnesses()
                        .noneMatch(witness ->
                                grammar.alphabet().names(witness.word()).equals(trial.symbols()))) {
            return Optional.empty();
        }
        return new ParseTrees(name, tried, facts).scene(trial, budget);
    }

    private Optional<Scene> scene(Trial trial, Budget budget) {
        if (!trial.symbols().stream().allMatch(grammar.alphabet()::contains)
                || !(grammar.parse(trial.symbols(), budget) instanceof Parse.Accepted accepted)) {
            return Optional.empty();
        }
        int[] word = grammar.alphabet().word(trial.symbols());
        // Of a word with more than two trees, the two that its diagnostic speaks of.
        List<ParseTree> trees = witnesses()
                .filter(witness -> Arrays.equals(witness.word(), word))
                .map(witness -> List.of(witness.first(), witness.second()))
                .findFirst()
                .orElseGet(() -> Stream.concat(Stream.of(accepted.tree(budget)), accepted.secondTree(budget).stream())
                        .toList());
        return Optional.of(new TreeScene(this, grammar.forms().shown(trees)));
    }
}
