package nerode.notation.extended;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import nerode.text.Span;

/** A piece of a rule's right side, as it is written. Parts nest no deeper than a small multiple of the nesting limit. */
public sealed interface Part {
    Span span();

    /** The parts directly inside it. */
    List<Part> parts();

    /**
     * A part with none inside.
     *
     * @param name the same for all ways of writing it, as ABNF's {@code uri} and {@code URI} have
     * @param label as it is written here
     */
    record Atom(Sort sort, String name, String label, Span span) implements Part {
        public enum Sort {
            NONTERMINAL,
            /** A terminal that has a name. */
            TOKEN,
            /** A terminal in quotes, or any one of a set of them. */
            LITERAL,
            /** Words for people, or text that could not be read. */
            PROSE,
            /** An action or a predicate that bears on parsing. It is never run. */
            CODE
        }

        @Override
        public List<Part> parts() {
            return List.of();
        }
    }

    /** With no parts, it is the empty word. */
    record Sequence(List<Part> parts, Span span) implements Part {}

    record Choice(List<Part> parts, Span span) implements Part {}

    /** An option is a repetition of at most one. */
    record Repetition(Part body, int least, int most, boolean isGreedy, Span span) implements Part {
        public static final int UNBOUNDED = Integer.MAX_VALUE;

        public Repetition(Part body, int least, int most, Span span) {
            this(body, least, most, true, span);
        }

        @Override
        public List<Part> parts() {
            return List.of(body);
        }
    }

    /** {@code A - B}. */
    record Exclusion(Part kept, Part removed, Span span) implements Part {
        @Override
        public List<Part> parts() {
            return List.of(kept, removed);
        }
    }

    /** In the order of the text. */
    default List<Atom> atoms() {
        List<Atom> atoms = new ArrayList<>();
        Deque<Part> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Part part = pending.pop();
            if (part instanceof Atom atom) {
                atoms.add(atom);
            }
            for (int i = part.parts().size() - 1; i >= 0; i--) {
                pending.push(part.parts().get(i));
            }
        }
        return atoms;
    }
}
