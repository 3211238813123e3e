package nerode.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.notation.expression.RegexPrinter;
import nerode.notation.line.CharacterClass;
import nerode.notation.line.Characters;
import nerode.notation.line.Empties;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Effect;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;

/** The labels of a state diagram's arrows, in the notation of edges. */
final class DotLabels {
    private static final int SHORTEST_RANGE = 4;
    private static final int WIDTH = 24;

    private final Machine machine;
    private final String epsilon;
    private final String stackGap;

    DotLabels(Machine machine, String epsilon) {
        this.machine = machine;
        this.epsilon = epsilon;
        this.stackGap = machine.store().symbols().stream().allMatch(Characters::isSingle) ? "" : " ";
    }

    /** A line for each move that has an effect, in order. Bare symbols share lines. */
    List<String> lines(List<Move> moves) {
        if (!(moves.get(0).effect() instanceof Effect.Empty)) {
            return moves.stream().map(this::label).toList();
        }
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String symbol : withRanges(moves)) {
            if (line.length() > WIDTH) {
                lines.add(line + ",");
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : ", ").append(symbol);
        }
        lines.add(line.toString());
        return lines;
    }

    private List<String> withRanges(List<Move> moves) {
        List<String> parts = new ArrayList<>();
        int at = 0;
        while (at < moves.size()) {
            int end = at + 1;
            while (end < moves.size()
                    && CharacterClass.follows(
                            moves.get(end - 1).read(), moves.get(end).read())) {
                end++;
            }
            String first = moves.get(at).read();
            boolean range = end - at >= SHORTEST_RANGE;
            parts.add(range ? "[" + first + "-" + moves.get(end - 1).read() + "]" : symbol(first));
            at = range ? end : at + 1;
        }
        return parts;
    }

    String label(Move move) {
        if (move.effect() instanceof Effect.Reads label) {
            return new RegexPrinter(epsilon, Empties.STANDARD).print(label.regex());
        }
        if (move.effect() instanceof Effect.Tape tape) {
            return IntStream.range(0, tape.reads().size())
                    .mapToObj(i -> symbol(tape.reads().get(i)) + " / "
                            + symbol(tape.writes().get(i)) + ", "
                            + tape.directions().get(i))
                    .collect(Collectors.joining(" | "));
        }
        if (move.effect() instanceof Effect.Stack stack) {
            return symbol(move.read()) + ", " + string(stack.pop()) + " / " + string(stack.push());
        }
        return symbol(move.read())
                + (move.effect() instanceof Effect.Output output ? " / " + symbol(output.symbol()) : "");
    }

    String state(String state) {
        String output = machine.outputs().get(state);
        return output == null ? state : state + " / " + symbol(output);
    }

    private String string(List<String> symbols) {
        return symbols.isEmpty() ? epsilon : symbols.stream().map(this::symbol).collect(Collectors.joining(stackGap));
    }

    String symbol(String symbol) {
        return symbol.isEmpty() ? epsilon : Quoting.symbol(symbol);
    }
}
