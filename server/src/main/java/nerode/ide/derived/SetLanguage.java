package nerode.ide.derived;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.ide.language.Language;
import nerode.ide.language.Outcome;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Spelling;
import nerode.notation.expression.SetText;
import nerode.notation.line.Mention;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.sets.Assignment;
import nerode.theory.sets.Piece;
import nerode.theory.sets.SetBuilder;
import nerode.theory.sets.SetMatcher;
import nerode.theory.sets.construction.SetInclusion;
import nerode.theory.support.Lazy;

/** The language of a set. Words are answered from its definition, whatever can be built for it. */
public final class SetLanguage implements MadeLanguage {
    private static final int STEPS_TO_REGROUP = 1_000_000;

    private final SetText text;
    private final SetBuilder set;
    private final Spelling spelling;
    private final Lazy<SetRealisation> realisation;
    private final Lazy<Boolean> groupingMatters = new Lazy<>(unused -> differsIfRegrouped());
    private final int depth;

    /** @param surrounding the block's alphabet, or else the other side's */
    SetLanguage(SetText text, List<Language> ranges, Optional<Alphabet> surrounding, String epsilon) {
        boolean listed = text.form() == SetText.Form.LIST;
        Alphabet written = new Alphabet(
                (listed ? text.symbols().stream().map(Mention::name) : Piece.symbolsOf(text.pattern())).toList());
        Alphabet none = Alphabet.of();
        Map<String, Alphabet> words = new LinkedHashMap<>();
        for (SetText.WordVariable word : text.words()) {
            words.put(
                    word.name().name(),
                    word.ranges().stream()
                            .map(range -> ranges.get(range).alphabet())
                            .reduce(
                                    listed ? written : word.confined() ? none : surrounding.orElse(none),
                                    Alphabet::union));
        }
        Alphabet all = words.values().stream()
                .reduce(
                        written.union(
                                listed
                                        ? none
                                        : text.declared().map(Alphabet::new).orElse(none)),
                        Alphabet::union);
        this.text = text;
        this.set = new SetBuilder(text.pattern(), text.condition(), words, LanguageFacets.of(ranges), all);
        this.spelling = new Spelling(all, epsilon);
        this.realisation = new Lazy<>(unused -> SetRealisation.of(set, spelling));
        this.depth = 1 + ranges.stream().mapToInt(MadeLanguage::depthOf).max().orElse(0);
    }

    @Override
    public Spelling spelling() {
        return spelling;
    }

    @Override
    public Optional<Language> built() {
        return realisation.get(Budget.unlimited()).language();
    }

    /** The limit that left it with no machine and no grammar. */
    public Optional<String> limit() {
        return built().isPresent()
                ? Optional.empty()
                : realisation.get(Budget.unlimited()).limit();
    }

    @Override
    public Optional<String> obstacle() {
        return built().isPresent()
                ? Optional.empty()
                : Optional.of(
                        limit().map(limit -> "Building a machine or grammar for this set stopped at " + limit + ".")
                                .orElse("No machine or grammar is found for this set."));
    }

    @Override
    public Optional<SetBuilder> definition() {
        return Optional.of(set);
    }

    @Override
    public int depth() {
        return depth;
    }

    /** Unless it is proved that "and" and "or" give the same words whichever is taken first. */
    public boolean groupingMatters() {
        return text.regrouped().isPresent() && groupingMatters.get(Budget.unlimited());
    }

    private boolean differsIfRegrouped() {
        SetBuilder other = set.where(text.regrouped().orElseThrow().condition());
        return !(new SetInclusion(set, other, Budget.ofSteps(STEPS_TO_REGROUP)).decide() instanceof Verdict.Proved
                && new SetInclusion(other, set, Budget.ofSteps(STEPS_TO_REGROUP)).decide() instanceof Verdict.Proved);
    }

    @Override
    public Outcome run(List<String> word, Budget budget) {
        Optional<Assignment> values = new SetMatcher(set, word, budget).solution();
        return Outcome.of(
                values.isPresent() ? Outcome.Answer.ACCEPT : Outcome.Answer.REJECT,
                () -> new SetReasons(text, set, spelling).of(word, values, budget.renewed()));
    }

    @Override
    public void trace(List<String> word, Outcome outcome, Detail detail, Prose prose, Budget budget) {
        if (outcome.answer() == Outcome.Answer.ACCEPT) {
            prose.say("It is in the set: {}.", Prose.plain(outcome.reason().get()));
        }
    }

    @Override
    public void describe(Prose prose, Budget budget) {
        new SetReasons(text, set, spelling).reading(prose);
        ClassNote.describe(this, prose, budget);
    }
}
