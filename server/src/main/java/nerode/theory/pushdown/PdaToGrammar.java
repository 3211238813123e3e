package nerode.theory.pushdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import nerode.theory.Budget;
import nerode.theory.Group;
import nerode.theory.closure.Renamer;
import nerode.theory.closure.TripleGrammar;
import nerode.theory.closure.Triples;
import nerode.theory.grammar.Cfg;

/**
 * The grammar in which [p,Z,q] derives what the machine can read from p to q while it pops Z (Hopcroft, Motwani and
 * Ullman, "Introduction to Automata Theory", section 6.3.2). It has no useless symbol, and is polynomial in the machine
 * however long its pushes and pops. A machine that accepts by empty stack and always pops gets the book's rules; any
 * other is given a floor beneath its stack, and a state that pops everything once it accepts.
 */
public final class PdaToGrammar {
    @FunctionalInterface
    public interface Namer {
        /** @param symbol a stack symbol; empty for the floor */
        String name(StateOrigin from, OptionalInt symbol, StateOrigin to);
    }

    /**
     * Some rules of the result, with the reason for them.
     *
     * @param move the move that they imitate; empty for those that start, accept or drain
     */
    public record Step(Group rules, OptionalInt move) {}

    public record Result(Cfg grammar, List<Step> steps) {}

    private PdaToGrammar() {}

    public static boolean needsFloor(Pda pda) {
        return pda.acceptance() == Acceptance.FINAL_STATE
                || pda.moves().stream().anyMatch(move -> move.popLength() == 0);
    }

    public static Result convert(Pda pda, Namer namer, Renamer renamer, Budget budget) {
        SinglePops machine = new SinglePops(pda);
        boolean needsFloor = needsFloor(pda);
        Triples triples = new Triples(
                pda.input(),
                needsFloor ? machine.roots(machine.floor()) : machine.roots(),
                state -> needsFloor || (machine.isOriginal(state) && pda.mayAcceptIn(state)),
                machine::steps,
                budget);
        TripleGrammar rules = new TripleGrammar(triples, symbol -> false, budget);
        Cfg grammar = rules.named(
                (from, symbol, to) -> namer.name(
                        machine.origin(from),
                        symbol == machine.floor() ? OptionalInt.empty() : OptionalInt.of(symbol),
                        machine.origin(to)),
                renamer);
        return new Result(grammar, steps(rules.origins(), pda));
    }

    /** The start, the moves in order, and then accepting and draining. */
    private static List<Step> steps(int[] origins, Pda pda) {
        Map<Integer, List<Integer>> byRank = new TreeMap<>();
        for (int rule = 0; rule < origins.length; rule++) {
            int rank = origins[rule] < SinglePops.STARTING ? pda.moves().size() - origins[rule] : origins[rule];
            byRank.computeIfAbsent(rank, unseen -> new ArrayList<>()).add(rule);
        }
        List<Step> steps = new ArrayList<>();
        for (List<Integer> rules : byRank.values()) {
            int origin = origins[rules.get(0)];
            steps.add(new Step(
                    new Group(reason(origin), List.copyOf(rules)),
                    origin < 0 ? OptionalInt.empty() : OptionalInt.of(origin)));
        }
        return List.copyOf(steps);
    }

    private static String reason(int origin) {
        return switch (origin) {
            case SinglePops.STARTING -> "A word is accepted if it pops the whole of the first stack";
            case SinglePops.ACCEPTING -> "Where the machine accepts, it may begin to empty its stack";
            case SinglePops.DRAINING -> "The rest of the stack is popped";
            default -> "The move is taken, and then each symbol that it pushes is popped in turn";
        };
    }
}
