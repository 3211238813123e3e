package nerode.ide.derived;

import java.util.List;
import java.util.Optional;
import nerode.ide.language.Language;
import nerode.ide.language.Outcome;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Spelling;
import nerode.theory.Budget;
import nerode.theory.sets.SetBuilder;
import nerode.theory.support.Lazy;

/**
 * An operation on languages of which one rests on a set. Where the class is not closed under it, what the sets say may
 * still give a machine or a grammar, as for the complement of aⁿbⁿ.
 */
final class SetOperation implements MadeLanguage {
    private final DerivedLanguage operation;
    private final Lazy<Optional<Language>> built = new Lazy<>(unused -> build());

    SetOperation(DerivedLanguage operation) {
        this.operation = operation;
    }

    private Optional<Language> build() {
        return operation
                .built()
                .or(() -> definition()
                        .flatMap(set -> SetRealisation.of(set, spelling()).language()));
    }

    @Override
    public Optional<Language> built() {
        return built.get(Budget.unlimited());
    }

    @Override
    public Optional<String> obstacle() {
        return operation.obstacle().filter(unused -> built().isEmpty());
    }

    @Override
    public Optional<SetBuilder> definition() {
        return operation.definition();
    }

    @Override
    public int depth() {
        return operation.depth();
    }

    @Override
    public Spelling spelling() {
        return operation.spelling();
    }

    @Override
    public Outcome run(List<String> word, Budget budget) {
        return operation.run(word, budget);
    }

    @Override
    public void trace(List<String> word, Outcome outcome, Detail detail, Prose prose, Budget budget) {
        operation.trace(word, outcome, detail, prose, budget);
    }

    @Override
    public void describe(Prose prose, Budget budget) {
        ClassNote.describe(this, prose, budget);
    }

    DerivedLanguage operation() {
        return operation;
    }
}
