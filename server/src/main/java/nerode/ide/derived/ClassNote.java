package nerode.ide.derived;

import java.util.Optional;
import java.util.function.Supplier;
import nerode.ide.language.ShortlexSearch;
import nerode.ide.prose.Prose;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.sets.proof.ClassProof;
import nerode.theory.sets.proof.Refutations;

/** Says in which class a set lies, as far as a moment's search shows, and gives its first words. */
final class ClassNote {
    private static final double SHARE = 0.6;

    private ClassNote() {}

    static void describe(MadeLanguage language, Prose prose, Budget budget) {
        Refutations refutations = new Refutations(new LanguageFacets(language), "it", budget.share(SHARE));
        switch (language.rank()) {
            case REGULAR -> prose.say("It is regular.");
            case CONTEXT_FREE ->
                found(refutations::notRegular)
                        .ifPresentOrElse(
                                proof -> prose.say(
                                        "It is context-free, and not regular: {}.", Prose.plain(proof.summary())),
                                () -> prose.say("It is context-free. Whether it is regular is not settled."));
            case BEYOND, TRANSDUCER ->
                found(refutations::notContextFree)
                        .ifPresentOrElse(
                                proof -> prose.say("It is not context-free: {}.", Prose.plain(proof.summary())),
                                () -> prose.say(
                                        "{} Its class is not settled, but it can be asked about words.",
                                        Prose.plain(language.obstacle().orElseThrow())));
        }
        language.built()
                .ifPresentOrElse(
                        built -> built.describe(prose, budget), () -> ShortlexSearch.describe(language, prose, budget));
    }

    private static Optional<ClassProof> found(Supplier<Optional<ClassProof>> search) {
        try {
            return search.get();
        } catch (LimitReached stop) {
            return Optional.empty();
        }
    }
}
