package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import nerode.notation.line.CharacterClass;
import nerode.notation.line.Kind;

/** Prints moves as edges or as δ. */
final class MovePrinter {
    private static final int SHORTEST_RANGE = 4;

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
        if (form == Form.EDGES && style.putsOneLabelOnAnEdge()) {
            return moves.stream().map(List::of).toList();
        }
        return grouped(moves, move -> List.of(move.from(), form == Form.EDGES ? move.to() : move.read()))
                .values();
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
        return style.delta() + "(" + from + style.comma() + style.symbol(first.read()) + ")" + style.equalsSign()
                + targets(moves, form);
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
        return String.join(style.comma(), labels);
    }

    private static boolean follows(Move one, Move next) {
        return one.read().length() == 1
                && next.read().length() == 1
                && next.read().charAt(0) == one.read().charAt(0) + 1
                && CharacterClass.isRange(one.read().charAt(0), next.read().charAt(0))
                && one.effect().equals(next.effect());
    }
}
