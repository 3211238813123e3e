package nerode.ide.derived;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.ide.language.Language;
import nerode.ide.language.Outcome;
import nerode.ide.language.Outcome.Answer;
import nerode.ide.language.ShortlexSearch;
import nerode.ide.language.Trial;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Spelling;
import nerode.notation.expression.Operand.Call;
import nerode.notation.expression.Operation;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.sets.Condition;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.SetBuilder;
import nerode.theory.support.Lazy;

/**
 * A language made from others. Where its class is closed under the operation it is built when needed; where it is
 * not, or outgrows a limit, words are still answered from the arguments.
 */
public final class DerivedLanguage implements MadeLanguage {
    private static final int MOST_FACTORS = 20;

    private final Call call;
    private final List<Language> arguments;
    private final List<String> labels;
    private final Spelling spelling;
    private final Lazy<Optional<Language>> built = new Lazy<>(unused -> build());
    private final int depth;

    /** @param labels the arguments as they are written */
    DerivedLanguage(Call call, List<Language> arguments, List<String> labels, String epsilon) {
        this.call = call;
        this.arguments = arguments;
        this.labels = labels;
        this.spelling = new Spelling(new Closure(call, arguments).alphabet(), epsilon);
        this.depth =
                1 + arguments.stream().mapToInt(MadeLanguage::depthOf).max().orElse(0);
    }

    Call call() {
        return call;
    }

    List<Language> arguments() {
        return arguments;
    }

    List<String> labels() {
        return labels;
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public Spelling spelling() {
        return spelling;
    }

    @Override
    public Optional<Language> built() {
        return built.get(Budget.unlimited());
    }

    private Optional<Language> build() {
        return new Closure(call, arguments).build(spelling);
    }

    @Override
    public Optional<SetBuilder> definition() {
        List<KnownLanguage> known = LanguageFacets.of(arguments);
        return switch (call.operation()) {
            case UNION -> Optional.of(SetBuilder.combining(known, Condition::any));
            case INTERSECT -> Optional.of(SetBuilder.combining(known, Condition::all));
            case DIFFERENCE -> Optional.of(SetBuilder.difference(known.get(0), known.get(1)));
            case COMPLEMENT ->
                Optional.of(SetBuilder.combining(known, in -> in.get(0).negated()));
            case CONCAT, REVERSE ->
                Optional.of(known)
                        .filter(factors -> factors.size() <= MOST_FACTORS)
                        .map(factors -> SetBuilder.concatenating(factors, call.operation() == Operation.REVERSE));
            default -> Optional.empty();
        };
    }

    @Override
    public Optional<String> obstacle() {
        return built().isPresent() ? Optional.empty() : Optional.of(new Closure(call, arguments).obstacle(labels));
    }

    private boolean isBoolean() {
        return switch (call.operation()) {
            case UNION, INTERSECT, DIFFERENCE, COMPLEMENT -> true;
            default -> false;
        };
    }

    /** Whether it answers a word by a few questions, each of which gets only a share of its budget. */
    static boolean sharesItsBudget(Language language) {
        return (language instanceof SetOperation onSets ? onSets.operation() : language)
                        instanceof DerivedLanguage derived
                && derived.isBoolean()
                && (derived.call.operation() != Operation.COMPLEMENT || sharesItsBudget(derived.arguments.get(0)));
    }

    @Override
    public Outcome run(List<String> word, Budget budget) {
        if (!isBoolean() && built().isPresent()) {
            try {
                return built().orElseThrow().run(word, budget);
            } catch (LimitReached stop) {
                if (stop.isOfBudget()) {
                    throw stop;
                }
            }
        }
        Answer answer = new FromArguments(call, arguments, budget).answer(word);
        return Outcome.of(
                answer,
                () -> isBoolean()
                        ? memberships(word, budget.renewed())
                        : "its arguments "
                                + (answer == Answer.UNKNOWN
                                        ? "leave it open"
                                        : answer == Answer.ACCEPT ? "make it" : "cannot make it"));
    }

    private String memberships(List<String> word, Budget budget) {
        List<String> clauses = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            String standing = switch (arguments.get(i).answerWithin(word, budget.share(1.0 / (arguments.size() - i)))) {
                case ACCEPT -> "in ";
                case REJECT -> "not in ";
                default -> "undecided in ";
            };
            clauses.add(standing + labels.get(i));
        }
        return "it is " + English.all(clauses);
    }

    @Override
    public void trace(List<String> word, Outcome outcome, Detail detail, Prose prose, Budget budget) {
        if (isBoolean()) {
            traceArguments(word, detail, prose, budget, Collections.newSetFromMap(new IdentityHashMap<>()));
        } else {
            built().ifPresent(language -> language.trace(word, outcome, detail, prose, budget));
        }
    }

    /** Each language is shown once, since a few {@code let}s can name one in exponentially many ways. */
    private void traceArguments(List<String> word, Detail detail, Prose prose, Budget budget, Set<Language> shown) {
        for (int i = 0; i < arguments.size(); i++) {
            if (!shown.add(arguments.get(i))) {
                continue;
            }
            prose.say("In {}:", labels.get(i));
            Trial trial = Trial.of(arguments.get(i), word, budget);
            if (arguments.get(i) instanceof DerivedLanguage inner && inner.isBoolean() && trial.hasRun()) {
                trial.announce(detail, prose);
                inner.traceArguments(word, detail, prose, budget, shown);
            } else {
                trial.explain(detail, prose, budget);
            }
        }
    }

    @Override
    public void describe(Prose prose, Budget budget) {
        if (built().isPresent()) {
            prose.say(rank() == Rank.REGULAR ? "It is regular." : "It is context-free.");
            built().orElseThrow().describe(prose, budget);
        } else {
            prose.say(
                    "{} It can be asked about words, but not converted.",
                    Prose.plain(obstacle().orElseThrow()));
            ShortlexSearch.describe(this, prose, budget);
        }
    }
}
