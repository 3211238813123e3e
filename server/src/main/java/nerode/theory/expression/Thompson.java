package nerode.theory.expression;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.regular.Nfa;
import nerode.theory.support.IntList;

/**
 * From expression to NFA (Thompson, "Regular expression search algorithm", 1968), drawn and numbered left to right as
 * in Aho, Sethi and Ullman: {@code (a+b)*abb} has the states 0 to 10. Each part has one entry that no move of the part
 * enters and one exit that none leaves, so the exit of one can be the entry of the next. Linear in the result.
 */
public final class Thompson {
    /** Of the tree, in which one pair of brackets may hold a union, a concatenation and repeats. */
    private static final int MOST_DEPTH = 1_000;

    private final Alphabet alphabet;
    private final Nfa.Builder builder;
    private final Budget budget;

    private final Consumer<Part> listener;

    /** The machine of a part of the expression, whose states are those from its entry up to its exit. */
    public record Part(Regex expression, int entry, int exit) {
        public boolean hasMove(int from, int to) {
            return entry <= from && from < exit && entry < to && to <= exit;
        }
    }

    private Thompson(Alphabet alphabet, Consumer<Part> listener, Budget budget) {
        this.listener = listener;
        this.alphabet = alphabet;
        this.budget = budget;
        builder = new Nfa.Builder(alphabet, 0);
    }

    /**
     * Over the symbols written; {@link Nfa#over} adds more. State 0 is the start and the last is the only final state.
     * An expression that is too large is refused before anything is built.
     */
    public static Nfa machine(Regex regex, Budget budget) {
        return machine(regex, part -> {}, budget);
    }

    /** @param listener is told of each part once those inside it are built */
    public static Nfa machine(Regex regex, Consumer<Part> listener, Budget budget) {
        Limit.STATES.check(1 + addedStates(regex, 1, budget));
        Thompson thompson = new Thompson(regex.alphabet(), listener, budget);
        int start = thompson.builder.addState();
        thompson.builder.addStart(start);
        thompson.builder.addFinal(thompson.add(regex, start));
        return thompson.builder.build();
    }

    /** How many states {@link #add} makes, which is at least one. Checked at each level, so it cannot overflow. */
    private static long addedStates(Regex regex, int depth, Budget budget) {
        budget.spend();
        if (depth > MOST_DEPTH) {
            throw Term.tooDeep(MOST_DEPTH);
        }
        if (isWrittenAsEpsilon(regex)) {
            return 1;
        }
        long states = 0;
        for (Regex operand : regex.operands()) {
            states += addedStates(operand, depth + 1, budget);
        }
        if (regex instanceof Regex.Power power) {
            states *= power.count();
        } else if (!(regex instanceof Regex.Concat)) {
            states += regex.operands().size() + 1;
        }
        Limit.STATES.check(states);
        return states;
    }

    private static boolean isWrittenAsEpsilon(Regex regex) {
        return regex instanceof Regex.Epsilon
                || (regex instanceof Regex.Power power && power.count() == 0)
                || (regex instanceof Regex.Concat && regex.operands().isEmpty());
    }

    /** Returns the exit. */
    private int add(Regex regex, int entry) {
        int exit = build(regex, entry);
        listener.accept(new Part(regex, entry, exit));
        return exit;
    }

    private int build(Regex regex, int entry) {
        budget.spend();
        if (isWrittenAsEpsilon(regex)) {
            return addMove(entry, Nfa.EPSILON);
        }
        if (regex instanceof Regex.Symbol symbol) {
            return addMove(entry, alphabet.indexOf(symbol.name()));
        }
        if (regex instanceof Regex.Concat) {
            return addSequence(regex.operands(), entry);
        }
        if (regex instanceof Regex.Power power) {
            return addSequence(Collections.nCopies(power.count(), power.body()), entry);
        }
        if (regex instanceof Regex.Repeat repeat) {
            return addRepeat(repeat, entry);
        }
        // The empty set is a choice among nothing.
        return addChoice(regex.operands(), entry);
    }

    private int addMove(int from, int symbol) {
        int to = builder.addState();
        builder.addMove(from, symbol, to);
        return to;
    }

    private int addSequence(List<Regex> parts, int entry) {
        int exit = entry;
        for (Regex part : parts) {
            exit = add(part, exit);
        }
        return exit;
    }

    private int addChoice(List<Regex> alternatives, int entry) {
        IntList ends = new IntList();
        for (Regex alternative : alternatives) {
            ends.add(add(alternative, addMove(entry, Nfa.EPSILON)));
        }
        int exit = builder.addState();
        while (!ends.isEmpty()) {
            builder.addMove(ends.pop(), Nfa.EPSILON, exit);
        }
        return exit;
    }

    private int addRepeat(Regex.Repeat repeat, int entry) {
        int bodyEntry = addMove(entry, Nfa.EPSILON);
        int bodyExit = add(repeat.body(), bodyEntry);
        int exit = addMove(bodyExit, Nfa.EPSILON);
        if (!(repeat instanceof Regex.Option)) {
            builder.addMove(bodyExit, Nfa.EPSILON, bodyEntry);
        }
        if (!(repeat instanceof Regex.Plus)) {
            builder.addMove(entry, Nfa.EPSILON, exit);
        }
        return exit;
    }
}
