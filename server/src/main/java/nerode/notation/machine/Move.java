package nerode.notation.machine;

/** @param read empty for an ε-move */
public record Move(String from, String read, String to, Effect effect) {
    public Move(String from, String read, String to) {
        this(from, read, to, Effect.Empty.NONE);
    }

    public boolean readsNothing() {
        return read.isEmpty();
    }
}
