package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.notation.line.CharacterClass;
import nerode.notation.line.Kind;

/** Prints moves as edges or as δ. */
final class MovePrinter {
    private static final int SHORTEST_RANGE = 4;
    /** Of stack or tape labels on one edge. */
    private static final int MOST_LABELS = 4;

    private final Kind kind;
    private final Dialect dialect;
    private final MachineStyle style;

    MovePrinter(Kind kind, MachineStyle style) {
        this.kind = kind;
        this.dialect = Dialect.of(kind);
        this.style = style;
    }

    /** The moves that share a line, line by line. */
    Collection<List<Move>> group(List<Move> moves, Form form) {
        boolean longLabels = moves.stream()
                .limit(1)
                .anyMatch(move -> move.effect() instanceof Effect.Tape tape
                        && tape.reads().size() > 1);
        if (form == Form.EDGES && (style.putsOneLabelOnAnEdge() || longLabels)) {
            return moves.stream().map(List::of).toList();
        }
        int most = form == Form.EDGES && !kind.isFinite() ? MOST_LABELS : Integer.MAX_VALUE;
        return grouped(moves, move -> lineKey(move, form)).values().stream()
                .flatMap(line -> IntStream.iterate(
                                0, from -> from < line.size(), from -> from + Math.min(most, line.size()))
                        .mapToObj(from -> line.subList(from, from + Math.min(most, line.size() - from))))
                .toList();
    }

    /** The same for moves that can share a line. */
    List<String> lineKey(Move move, Form form) {
        return List.of(move.from(), form == Form.EDGES ? move.to() : dialect.printArguments(move, style));
    }

    static <K> Map<K, List<Move>> grouped(List<Move> moves, Function<Move, K> key) {
        return moves.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    String line(List<Move> moves, Form form) {
        Move first = moves.get(0);
        String from = style.state(first.from());
        if (form == Form.EDGES) {
            return from + style.arrow() + style.state(first.to()) + style.colon() + labels(moves);
        }
        return style.delta() + "(" + from + style.comma() + dialect.printArguments(first, style) + ")"
                + style.equalsSign() + targets(moves, form);
    }

    /** Where moves on one symbol lead. */
    String targets(List<Move> moves, Form form) {
        String listed = moves.stream()
                .map(move -> dialect.printTarget(move, form, style))
                .collect(Collectors.joining(style.comma()));
        boolean bare = moves.size() == 1 && (kind.isDeterministic() || style.leavesSingletonsBare());
        return bare ? listed : "{" + listed + "}";
    }

    private String labels(List<Move> moves) {
        List<String> labels = new ArrayList<>();
        for (int at = 0; at < moves.size(); ) {
            Move first = moves.get(at);
            int run = 1;
            while (style.usesClasses()
                    && at + run < moves.size()
                    && follows(moves.get(at + run - 1), moves.get(at + run))) {
                run++;
            }
            run = run < SHORTEST_RANGE ? 1 : run;
            at += run;
            String read = run == 1
                    ? style.symbol(first.read())
                    : "[" + first.read() + "-" + moves.get(at - 1).read() + "]";
            labels.add(read + dialect.printEffect(first.effect(), style));
        }
        return String.join(dialect.labelSeparator(style), labels);
    }

    private static boolean follows(Move one, Move next) {
        return CharacterClass.follows(one.read(), next.read()) && one.effect().equals(next.effect());
    }
}
