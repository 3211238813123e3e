package nerode.theory.pushdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nerode.theory.Budget;

/**
 * The pairs of a state and a top symbol from which a deterministic machine makes ε-moves for ever, without popping that
 * symbol's place. Every endless run of ε-moves comes to such a pair. Each move pops one symbol. Linear in the machine.
 */
final class SilentLoops {
    private record Head(int state, int top) {}

    private enum End {
        POPS,
        STOPS,
        LOOPS
    }

    /** How the ε-moves from a head end, in which state if they pop its symbol, and whether they pass a final state. */
    private record Fate(End end, int state, boolean accepts) {}

    /** A head whose move has been taken, and whose pushed symbols are being popped in turn. */
    private static final class Frame {
        final Head head;
        final int[] pushed;
        int popped;
        int state;
        boolean accepts;

        Frame(Head head, PdaMove move, boolean accepts) {
            this.head = head;
            this.pushed = move.push();
            this.state = move.to();
            this.accepts = accepts;
        }
    }

    private final Pda pda;
    private final Map<Head, PdaMove> silent = new HashMap<>();
    private final Map<Head, Fate> fates = new HashMap<>();
    private final List<Frame> frames = new ArrayList<>();
    private final Map<Head, Integer> depths = new HashMap<>();

    SilentLoops(Pda pda, Budget budget) {
        this.pda = pda;
        pda.moves().stream()
                .filter(move -> move.read() == PdaMove.EPSILON)
                .forEach(move -> silent.put(new Head(move.from(), move.popped(0)), move));
        for (Head head : silent.keySet()) {
            if (!fates.containsKey(head)) {
                open(head);
            }
            while (!frames.isEmpty()) {
                budget.spend();
                advance(frames.get(frames.size() - 1));
            }
        }
    }

    boolean loops(int state, int top) {
        return fate(new Head(state, top)).end == End.LOOPS;
    }

    /** Whether the ε-moves from there pass a final state. */
    boolean accepts(int state, int top) {
        return fate(new Head(state, top)).accepts;
    }

    private Fate fate(Head head) {
        return fates.getOrDefault(head, new Fate(End.STOPS, head.state, false));
    }

    private void open(Head head) {
        PdaMove move = Objects.requireNonNull(silent.get(head));
        depths.put(head, frames.size());
        frames.add(new Frame(head, move, pda.isFinal(move.from()) || pda.isFinal(move.to())));
    }

    private void advance(Frame frame) {
        if (frame.popped == frame.pushed.length) {
            close(End.POPS);
            return;
        }
        Head next = new Head(frame.state, frame.pushed[frame.popped]);
        Integer depth = depths.get(next);
        if (depth != null) {
            frame.accepts = frames.subList(depth, frames.size()).stream().anyMatch(inCycle -> inCycle.accepts);
            close(End.LOOPS);
        } else if (silent.containsKey(next) && !fates.containsKey(next)) {
            open(next);
        } else {
            Fate inner = fate(next);
            frame.accepts |= inner.accepts;
            frame.state = inner.state;
            frame.popped++;
            if (inner.end != End.POPS) {
                close(inner.end);
            }
        }
    }

    private void close(End end) {
        Frame frame = frames.remove(frames.size() - 1);
        depths.remove(frame.head);
        fates.put(frame.head, new Fate(end, frame.state, frame.accepts));
    }
}
