package nerode.ide.picture;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.exchange.Dot;
import nerode.exchange.Dot.Arrow;
import nerode.ide.cache.MachineFacts;
import nerode.ide.picture.Picture.Role;
import nerode.notation.line.Mention;
import nerode.notation.machine.MachineText;
import nerode.notation.machine.Move;
import nerode.notation.machine.WrittenMove;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.text.Span;

/** Joins the drawn states and moves to their text, and to the diagnostics on it. */
final class StatePlaces {
    /** Their subjects are states. */
    private static final Set<Code> OF_STATES = EnumSet.of(
            Code.NEAR_MISS,
            Code.MISSING_OUTPUT,
            Code.NONDETERMINISTIC,
            Code.INCOMPLETE,
            Code.UNREACHABLE_STATE,
            Code.DEAD_STATE,
            Code.EQUIVALENT_STATES);

    /** They stand on a move. */
    private static final Set<Code> OF_MOVES =
            EnumSet.of(Code.NONDETERMINISTIC, Code.UNUSABLE_MOVE, Code.DUPLICATE, Code.MARKER_VIOLATION);

    /** They stand on a name, which may be a state's or in a label. */
    private static final Set<Code> OF_NAMES = EnumSet.of(Code.UNDECLARED, Code.GLUED_SYMBOLS);

    private record Drawn(WrittenMove written, Arrow arrow, String id) {}

    private final MachineText text;
    private final Dot dot;
    private final Set<String> states;
    private final List<Drawn> moves = new ArrayList<>();

    StatePlaces(MachineText text, Dot dot, Set<String> states, List<Arrow> arrows) {
        this.text = text;
        this.dot = dot;
        this.states = states;
        Map<Move, Map.Entry<Arrow, String>> parts = new HashMap<>();
        for (Arrow arrow : arrows) {
            for (int move = 0; move < arrow.moves().size(); move++) {
                parts.put(arrow.moves().get(move), Map.entry(arrow, StateDiagram.partOf(arrow, move)));
            }
        }
        for (WrittenMove written : text.moves()) {
            Map.Entry<Arrow, String> part = parts.get(written.move());
            if (part != null) {
                moves.add(new Drawn(written, part.getKey(), part.getValue()));
            }
        }
    }

    /** The state whose name the cursor is on, or else the first that its line names. */
    static Optional<String> stateAtCursor(MachineFacts facts, Canvas canvas) {
        List<Mention> onLine = IntStream.range(0, facts.block().source().lineCount())
                .mapToObj(facts.block().source()::line)
                .filter(canvas::hasCursorIn)
                .limit(1)
                .flatMap(line -> facts.text().stateMentions().stream().filter(state -> line.touches(state.span())))
                .sorted((one, other) -> one.span().start() - other.span().start())
                .toList();
        return Stream.concat(onLine.stream().filter(state -> canvas.hasCursorIn(state.span())), onLine.stream())
                .map(Mention::name)
                .findFirst();
    }

    void addTo(Canvas canvas) {
        states.stream()
                .sorted()
                .forEach(state -> canvas.place(dot.id(state), text.home(state).span()));
        Set<String> placed = new HashSet<>();
        for (Drawn move : moves) {
            Stream.of(move.arrow.id(), move.id)
                    .filter(placed::add)
                    .forEach(id -> canvas.place(id, move.written.span()));
            if (canvas.hasCursorIn(move.written.span())) {
                canvas.mark(move.arrow.id(), Role.CURSOR);
                canvas.mark(move.id, Role.CURSOR);
            }
        }
        canvas.problems().forEach(problem -> mark(problem, canvas));
    }

    private void mark(Problem problem, Canvas canvas) {
        boolean onName = OF_NAMES.contains(problem.code());
        List<String> named = !onName
                ? List.of()
                : text.stateMentions().stream()
                        .filter(state -> state.span().equals(problem.span()))
                        .map(Mention::name)
                        .toList();
        (OF_STATES.contains(problem.code()) ? problem.subjects() : named)
                .stream().filter(states::contains).forEach(state -> canvas.fault(dot.id(state), problem));
        if (!OF_MOVES.contains(problem.code()) && !(onName && named.isEmpty())) {
            return;
        }
        List<Span> spans = new ArrayList<>(List.of(problem.span()));
        if (problem.code() == Code.NONDETERMINISTIC) {
            problem.related().forEach(rival -> spans.add(rival.span()));
        }
        for (Drawn move : moves) {
            WrittenMove written = move.written;
            if (spans.stream()
                    .anyMatch(span -> overlap(span, written.span())
                            || (onName && overlap(span, written.read().span())))) {
                canvas.fault(move.id, problem);
                if (move.arrow.moves().size() == 1) {
                    canvas.fault(move.arrow.id(), problem);
                }
            }
        }
    }

    private static boolean overlap(Span one, Span other) {
        return one.start() < other.end() && other.start() < one.end();
    }
}
