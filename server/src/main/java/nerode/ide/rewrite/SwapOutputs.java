package nerode.ide.rewrite;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.TransducerLanguage;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.regular.Reachability;
import nerode.theory.transducer.Converted;
import nerode.theory.transducer.Mealy;
import nerode.theory.transducer.Moore;

/**
 * Moore to Mealy, where each move gives its target's output; and back, where a state is split as {@code [q,0]}, {@code [q,1]}.
 *
 * <pre>{@code
 * moore M                 ⇒   mealy M
 *   start p                     start p
 *   output p = 0, q = 1         p -> q : a/1
 *   p -> q : a
 * }</pre>
 */
public record SwapOutputs(Kind wanted) implements Rewrite {
    @Override
    public String target() {
        return wanted.keyword();
    }

    @Override
    public String title(Original original) {
        return wanted == Kind.MOORE ? "Convert to Moore machine" : "Convert to Mealy machine";
    }

    @Override
    public String explanation(Original original) {
        return wanted == Kind.MOORE
                ? "Puts the outputs on the states, splitting a state that is entered with several."
                : "Puts each state's output on the moves that enter it.";
    }

    @Override
    public boolean fits(Original original) {
        return original.transducer().isPresent();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return original.kind() != wanted;
    }

    /** A state that is never entered has no output to take, so only those that a word reaches become Moore states. */
    @Override
    public List<String> remarks(Original original, Budget budget) {
        AutomatonLanguage graph = original.transducer().orElseThrow().graph();
        BitSet reachable = Reachability.reachable(graph.nfa(), budget);
        List<String> lost = graph.states(IntStream.range(0, graph.nfa().stateCount())
                .filter(state -> !reachable.get(state))
                .toArray());
        return lost.isEmpty() || wanted != Kind.MOORE || !changes(original, budget)
                ? List.of()
                : List.of("No word reaches " + English.any(lost) + ", so "
                        + (lost.size() == 1 ? "that unreachable state is" : "those unreachable states are")
                        + " dropped.");
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        TransducerLanguage old = original.transducer().orElseThrow();
        if (old.machine() instanceof Moore moore) {
            return Rewritten.to(TransducerLanguage.model(
                    moore.toMealy(), old.graph().states().all()));
        }
        Converted<Moore> split = ((Mealy) old.machine()).toMoore(budget);
        int[] copies = new int[old.graph().states().size()];
        Arrays.stream(split.origins()).forEach(origin -> copies[origin[0]]++);
        StateNames names = new StateNames(old.graph().states());
        for (int state = 0; state < split.origins().length; state++) {
            int origin = split.origins()[state][0];
            if (copies[origin] == 1) {
                names.keep(origin);
            } else {
                names.addCopy(
                        origin, split.machine().outputs().name(split.machine().outputOfState(state)));
            }
        }
        remarks(original, budget).forEach(names::note);
        return names.inOldOrder(TransducerLanguage.model(split.machine(), names.all()), split.origins());
    }
}
