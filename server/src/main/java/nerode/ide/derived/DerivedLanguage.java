package nerode.ide.derived;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.ide.language.AutomatonLanguage;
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
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Cfg;

/**
 * A language made from others. Where its class is closed under the operation it is built when needed; where it is
 * not, or outgrows a limit, words are still answered from the arguments.
 */
public final class DerivedLanguage implements Language {
    private final Call call;
    private final List<Language> arguments;
    private final List<String> labels;
    private final Spelling spelling;
    private final Rank rank;
    private final Optional<Language> built;
    private final int depth;

    /** @param labels the arguments as they are written */
    DerivedLanguage(Call call, List<Language> arguments, List<String> labels, String epsilon) {
        this.call = call;
        this.arguments = arguments;
        this.labels = labels;
        Closure closure = new Closure(call, arguments);
        this.spelling = new Spelling(closure.alphabet(), epsilon);
        this.rank = closure.rank();
        this.built = closure.build(spelling);
        this.depth =
                1 + arguments.stream().mapToInt(DerivedLanguage::depthOf).max().orElse(0);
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

    static int depthOf(Language language) {
        return language instanceof DerivedLanguage derived ? derived.depth : 0;
    }

    @Override
    public Rank rank() {
        return rank;
    }

    @Override
    public Alphabet alphabet() {
        return spelling.alphabet();
    }

    @Override
    public Spelling spelling() {
        return spelling;
    }

    @Override
    public AutomatonLanguage automaton(Budget budget) {
        return built.orElseThrow().automaton(budget);
    }

    @Override
    public Cfg grammar(Budget budget) {
        return built.orElseThrow().grammar(budget);
    }

    /** Its machine or grammar, where its class is closed under the operation. */
    public Optional<Language> built() {
        return built;
    }

    /** Why it has no machine and no grammar, as a sentence; empty if it has one. */
    public Optional<String> obstacle() {
        return built.isPresent() ? Optional.empty() : Optional.of(new Closure(call, arguments).obstacle(labels));
    }

    private boolean isBoolean() {
        return switch (call.operation()) {
            case UNION, INTERSECT, DIFFERENCE, COMPLEMENT -> true;
            default -> false;
        };
    }

    /** Whether it answers a word by a few questions, each of which gets only a share of its budget. */
    static boolean sharesItsBudget(Language language) {
        return language instanceof DerivedLanguage derived
                && derived.isBoolean()
                && (derived.call.operation() != Operation.COMPLEMENT || sharesItsBudget(derived.arguments.get(0)));
    }

    @Override
    public Outcome run(List<String> word, Budget budget) {
        if (built.isPresent() && !isBoolean()) {
            try {
                return built.get().run(word, budget);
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
            built.ifPresent(language -> language.trace(word, outcome, detail, prose, budget));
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
        if (built.isPresent()) {
            prose.say(rank == Rank.REGULAR ? "It is regular." : "It is context-free.");
            built.get().describe(prose, budget);
        } else {
            prose.say(
                    "{} It can be asked about words, but not converted.",
                    Prose.plain(obstacle().orElseThrow()));
            ShortlexSearch.describe(this, prose, budget);
        }
    }
}
