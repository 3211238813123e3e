package nerode.ide.derived;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.ide.language.AddedNames;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.PushdownLanguage;
import nerode.ide.writing.Spelling;
import nerode.notation.expression.Operand.Call;
import nerode.notation.expression.Operation;
import nerode.notation.line.Kind;
import nerode.notation.machine.Pushdowns;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.pushdown.Determinism;
import nerode.theory.pushdown.DpdaComplement;
import nerode.theory.pushdown.FiniteControl;
import nerode.theory.pushdown.StackStage;

/**
 * The derived languages that are built as pushdown machines: the product of one with finite machines, and the complement
 * of a deterministic one.
 */
public final class PushdownClosure {
    /** The finite machines that take part, and the pushdown machines, of which the last is the result. */
    public record Built(List<FiniteStage> finite, List<StackStage> pushdown) {
        public StackStage result() {
            return pushdown.get(pushdown.size() - 1);
        }
    }

    private final Built built = new Built(new ArrayList<>(), new ArrayList<>());
    private final Budget budget;

    private PushdownClosure(Budget budget) {
        this.budget = budget;
    }

    /** Whether it is a pushdown machine, or is built as one. */
    public static boolean applies(Language language) {
        return machineIn(language).isPresent();
    }

    /** Whether it is built from a deterministic machine, and so can be built as one. */
    static boolean isDeterministic(Language language) {
        return machineIn(language)
                .filter(pushdown -> Determinism.holds(pushdown.pda(), Budget.unlimited()))
                .isPresent();
    }

    /** A derived language is context-free only where its class is closed, so its rank vouches for the rest. */
    private static Optional<PushdownLanguage> machineIn(Language language) {
        Language inner = language;
        while (inner instanceof DerivedLanguage derived && derived.rank() == Language.Rank.CONTEXT_FREE) {
            Operation operation = derived.call().operation();
            if (operation != Operation.INTERSECT
                    && operation != Operation.DIFFERENCE
                    && operation != Operation.COMPLEMENT) {
                return Optional.empty();
            }
            inner = derived.arguments().get(placeOfPushdown(derived.arguments()));
        }
        return inner instanceof PushdownLanguage pushdown ? Optional.of(pushdown) : Optional.empty();
    }

    /** Of the one argument that is not regular. */
    static int placeOfPushdown(List<Language> arguments) {
        return IntStream.range(0, arguments.size())
                .filter(i -> arguments.get(i).rank() != Language.Rank.REGULAR)
                .findFirst()
                .orElseThrow();
    }

    /** For a language to which this {@link #applies}. */
    public static Built of(Language language, String label, Budget budget) {
        PushdownClosure closure = new PushdownClosure(budget);
        closure.add(language, label, false);
        return closure.built;
    }

    /** The grammar of the machine, for a call that takes the complement of a pushdown machine. */
    static Cfg grammar(Call call, List<Language> arguments, Spelling spelling, Budget budget) {
        PushdownClosure closure = new PushdownClosure(budget);
        closure.add(call.operation(), arguments, Collections.nCopies(arguments.size(), ""), false);
        return asLanguage(closure.built.result(), spelling).grammar(budget);
    }

    public static PushdownLanguage asLanguage(StackStage stage, Spelling spelling) {
        return new PushdownLanguage(Pushdowns.named(Kind.PDA, stage.states(), stage.machine()), spelling);
    }

    /** @param deterministic whether the result must be, so that the user's NFAs cannot take part as they are */
    private void add(Language language, String label, boolean deterministic) {
        if (language instanceof DerivedLanguage derived) {
            add(derived.call().operation(), derived.arguments(), derived.labels(), deterministic);
        } else {
            StackStage given = ((PushdownLanguage) language).given();
            built.pushdown.add(
                    new StackStage("The machine " + label, "", given.machine(), given.states(), List.of(), 0));
        }
    }

    private void add(Operation operation, List<Language> arguments, List<String> labels, boolean deterministic) {
        int place = placeOfPushdown(arguments);
        boolean complements = operation == Operation.COMPLEMENT || (operation == Operation.DIFFERENCE && place == 1);
        add(arguments.get(place), labels.get(place), deterministic || complements);
        if (complements) {
            Alphabet alphabet =
                    arguments.get(place).alphabet().union(arguments.get(0).alphabet());
            built.pushdown.addAll(DpdaComplement.stages(built.result(), alphabet, AddedNames.OF_STACKS, budget));
        }
        if (operation == Operation.COMPLEMENT) {
            return;
        }
        List<Language> regular = without(place, arguments);
        boolean ownNfa = regular.stream()
                .anyMatch(each ->
                        each instanceof AutomatonLanguage own && !own.nfa().isDeterministic());
        List<FiniteStage> finite = operation == Operation.DIFFERENCE && place == 0
                ? FiniteClosure.ofComplement(
                        regular.get(0), labels.get(1), arguments.get(0).alphabet(), budget)
                : FiniteClosure.ofAll(
                        regular,
                        without(place, labels),
                        deterministic
                                || (!ownNfa && Determinism.holds(built.result().machine(), budget)),
                        budget);
        built.finite.addAll(finite);
        AutomatonLanguage reader = FiniteStage.result(finite);
        built.pushdown.add(FiniteControl.product(
                built.result(), reader.nfa(), reader.states(), place > 0, AddedNames.OF_STACKS, budget));
    }

    static <T> List<T> without(int place, List<T> all) {
        return IntStream.range(0, all.size())
                .filter(i -> i != place)
                .mapToObj(all::get)
                .toList();
    }
}
