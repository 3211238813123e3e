package nerode.notation.machine;

import java.util.stream.Stream;

/** @param read empty for an ε-move */
public record Move(String from, String read, String to, Effect effect) {
    public Move(String from, String read, String to) {
        this(from, read, to, Effect.Empty.NONE);
    }

    /** The input symbols that it names. */
    Stream<String> symbols() {
        if (effect instanceof Effect.Reads label) {
            return label.regex().alphabet().all().stream();
        }
        return readsNothing() ? Stream.empty() : Stream.of(read);
    }

    public boolean readsNothing() {
        return read.isEmpty();
    }

    // Written out, since a record's own go through method handles, which are slow until the JIT has seen to them.
    @Override
    public boolean equals(Object other) {
        return other instanceof Move move
                && from.equals(move.from)
                && read.equals(move.read)
                && to.equals(move.to)
                && effect.equals(move.effect);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * from.hashCode() + read.hashCode()) + to.hashCode()) + effect.hashCode();
    }
}
