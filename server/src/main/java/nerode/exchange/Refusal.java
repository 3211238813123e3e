package nerode.exchange;

/** A file cannot be imported, or a block exported. The message is a clause that says why, without a full stop. */
public final class Refusal extends RuntimeException {
    public Refusal(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
