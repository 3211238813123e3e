package nerode.notation.machine;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.notation.line.Kind;
import nerode.notation.line.Mention;
import nerode.theory.Alphabet;
import nerode.theory.Names;
import nerode.theory.expression.Gnfa;
import nerode.theory.expression.Regex;
import nerode.theory.support.FreshName;

/** Between a {@code gnfa} by name and the theory's, with states and edges numbered as they are listed. */
public final class Gnfas {
    /** The names wanted for a new start state and a new final state. */
    public static final String START = "start";

    public static final String ACCEPT = "accept";

    private Gnfas() {}

    public static Move edge(String from, Regex label, String to) {
        return new Move(from, Mention.EPSILON, to, Effect.Reads.of(label));
    }

    public static Regex label(Move edge) {
        return ((Effect.Reads) edge.effect()).regex();
    }

    public static Machine of(
            List<String> states, List<String> alphabet, List<String> starts, List<String> finals, List<Move> edges) {
        List<Move> distinct = edges.stream().distinct().toList();
        return new Machine(Kind.GNFA, states, alphabet, starts, finals, distinct, Map.of(), Store.Empty.NONE);
    }

    public static Gnfa numbered(Machine machine) {
        Names states = new Names(machine.states());
        return new Gnfa(
                new Alphabet(machine.alphabet()),
                states.size(),
                machine.starts().stream().mapToInt(states::indexOf).toArray(),
                machine.finals().stream().mapToInt(states::indexOf).toArray(),
                machine.moves().stream()
                        .map(move -> new Gnfa.Edge(states.indexOf(move.from()), states.indexOf(move.to()), label(move)))
                        .toList());
    }

    public static Machine named(Names states, Gnfa gnfa) {
        return of(
                states.all(),
                gnfa.alphabet().all(),
                states.names(gnfa.starts()),
                states.names(gnfa.finals()),
                gnfa.edges().stream()
                        .map(edge -> edge(states.name(edge.from()), edge.label(), states.name(edge.to())))
                        .toList());
    }

    /** A name like the wanted one that none of these states has. */
    public static String fresh(String wanted, Collection<String> states) {
        return FreshName.like(wanted, number -> wanted + number, name -> !states.contains(name));
    }

    /** What it is the union of: nothing for ∅, and just itself for most. */
    public static Stream<Regex> alternatives(Regex regex) {
        return regex instanceof Regex.Union || regex instanceof Regex.EmptySet
                ? regex.operands().stream().flatMap(Gnfas::alternatives)
                : Stream.of(regex);
    }
}
