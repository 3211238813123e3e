package nerode.ide.derived;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.ide.language.Language;
import nerode.ide.language.RegularLanguage;
import nerode.ide.writing.Spelling;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Nfa;
import nerode.theory.sets.SetBuilder;
import nerode.theory.sets.construction.SetConstruction;
import nerode.theory.sets.proof.RegularCore;

/**
 * What could be built for a set. The work has a fixed number of steps, so that a set's rank does not depend on the clock.
 *
 * @param limit what stopped a construction
 */
record SetRealisation(Optional<Language> language, Optional<String> limit) {
    private static final int STEPS = 3_000_000;
    private static final int STEPS_TO_UNNEST = 150_000;

    static SetRealisation of(SetBuilder set, Spelling spelling) {
        List<String> limits = new ArrayList<>();
        Optional<Nfa> automaton = within(STEPS, budget -> new SetConstruction(set, budget).automaton(), limits);
        Optional<Cfg> grammar = automaton.isPresent()
                ? Optional.empty()
                : within(STEPS, budget -> new SetConstruction(set, budget).grammar(), limits);
        // With two word variables, one may take up what the other nests, as in w x wᴿ.
        boolean mayUnnest = set.pattern().size() > 1 && !set.words().isEmpty();
        return new SetRealisation(
                automaton
                        .or(() -> grammar.filter(unused -> mayUnnest)
                                .flatMap(nested -> within(
                                        STEPS_TO_UNNEST,
                                        budget -> RegularCore.automaton(nested, budget),
                                        new ArrayList<>())))
                        .<Language>map(nfa -> new RegularLanguage(spelling, budget -> nfa))
                        .or(() -> grammar.map(cfg -> new DerivedContextFreeLanguage(spelling, budget -> cfg))),
                limits.stream().findFirst());
    }

    private static <T> Optional<T> within(int steps, Function<Budget, Optional<T>> construction, List<String> limits) {
        try {
            return construction.apply(Budget.ofSteps(steps));
        } catch (LimitReached stop) {
            limits.add(
                    stop.isOfBudget()
                            ? "the limit of " + English.number(steps) + " steps in building a set"
                            : stop.limit());
            return Optional.empty();
        }
    }
}
