package nerode.ide.rewrite;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.GnfaLanguage;
import nerode.notation.expression.Expression;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Form;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.expression.Arden;
import nerode.theory.expression.Gnfa;
import nerode.theory.expression.Kleene;
import nerode.theory.expression.Regex;
import nerode.theory.expression.StateElimination;
import nerode.theory.regular.LinearGrammars.Side;

/**
 * An expression for a finite machine, simplified.
 *
 * <pre>{@code
 * dfa M          ⇒   regex M = ab*
 *   start p
 *   final q
 *   p -> q : a
 *   q -> q : b
 * }</pre>
 */
public record ToRegex(Method method, List<String> order) implements Rewrite {
    public enum Method {
        /** State elimination, on whichever of a few machines for the language gives the plainest result. */
        PLAINEST(""),
        ELIMINATION(" by state elimination"),
        ARDEN(" by Arden's equations"),
        KLEENE(" by Kleene's table");

        private final String phrase;

        Method(String phrase) {
            this.phrase = phrase;
        }
    }

    /**
     * The machine that a method works on.
     *
     * @param ofConstants the state that stands for the constants of the user's equations, and has no name in them
     */
    public record Subject(Gnfa gnfa, Names states, OptionalInt ofConstants) {
        public static Subject of(AutomatonLanguage automaton) {
            return new Subject(Gnfa.of(automaton.nfa()), automaton.states(), OptionalInt.empty());
        }
    }

    ToRegex(Method method) {
        this(method, List.of());
    }

    /** With these states first. They are the machine's own, so no other machine is tried. */
    public ToRegex inOrder(List<String> states) {
        return new ToRegex(method == Method.PLAINEST ? Method.ELIMINATION : method, states);
    }

    @Override
    public String target() {
        return method == Method.PLAINEST ? "regex" : "regex-" + method.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String title(Original original) {
        return original.titleFor("regular expression") + method.phrase;
    }

    @Override
    public String explanation(Original original) {
        return switch (method) {
            case ELIMINATION -> "Removes the states one by one, labelling the moves with expressions.";
            case ARDEN -> "Writes an equation for each state, and solves them by Arden's rule.";
            case KLEENE -> "Fills the table of paths through the first k states.";
            default -> "A short expression for the same words.";
        };
    }

    @Override
    public boolean fits(Original original) {
        return original.isRegular();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return original.kind() != Kind.REGEX;
    }

    @Override
    public Optional<String> obstacle(Original original, Budget budget) {
        if (order.isEmpty() || !changes(original, budget)) {
            return Optional.empty();
        }
        Names states = subject(original, budget).states;
        return order.stream()
                .filter(state -> !states.contains(state))
                .findFirst()
                .map(state -> "it has no state " + English.clipped(state) + ". Its states are "
                        + English.all(states.all().stream().map(Quoting::name).toList()));
    }

    public static Subject subject(Original original, Budget budget) {
        if (!(original.language() instanceof GnfaLanguage own)) {
            return Subject.of(original.automaton(false, budget));
        }
        Names states = new Names(own.machine().states());
        OptionalInt ofConstants = original.machineText().stream()
                .flatMapToInt(text -> IntStream.range(0, states.size())
                        .filter(state -> !text.homes().containsKey(states.name(state))))
                .findFirst();
        return new Subject(own.gnfa(), states, ofConstants);
    }

    /** The states that were asked to go first. In equations, the constants are put back before anything else. */
    public int[] first(Subject subject) {
        IntStream constants = method == Method.ARDEN ? subject.ofConstants.stream() : IntStream.empty();
        return IntStream.concat(constants, order.stream().mapToInt(subject.states::indexOf))
                .distinct()
                .toArray();
    }

    /** Those and then all the others, as Kleene's table numbers them. */
    public int[] numbering(Subject subject) {
        return IntStream.concat(Arrays.stream(first(subject)), IntStream.range(0, subject.states.size()))
                .distinct()
                .toArray();
    }

    /** The side on which the unknowns stand: the user's, if they wrote equations, and else the left. */
    public static Side side(Original original) {
        return original.machineText()
                        .filter(text -> text.form() == Form.RIGHT_EQUATIONS)
                        .isPresent()
                ? Side.RIGHT
                : Side.LEFT;
    }

    /** A {@code gnfa} is half solved already, and so is not traded for another machine. */
    public boolean triesOtherMachines(Original original) {
        return method == Method.PLAINEST && !(original.language() instanceof GnfaLanguage);
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        return Rewritten.to(Expression.of(
                expression(original, budget), original.language().alphabet().all()));
    }

    private Regex expression(Original original, Budget budget) {
        if (triesOtherMachines(original)) {
            return StateElimination.plainest(original.automaton(false, budget).nfa(), budget)
                    .expression();
        }
        Subject subject = subject(original, budget);
        return switch (method) {
            case PLAINEST, ELIMINATION -> StateElimination.expression(subject.gnfa, first(subject), budget);
            case ARDEN -> Arden.solve(subject.gnfa, side(original), first(subject), Arden.Listener.NONE, budget);
            case KLEENE ->
                Kleene.solve(subject.gnfa, numbering(subject), Kleene.Listener.NONE, budget)
                        .result();
        };
    }
}
