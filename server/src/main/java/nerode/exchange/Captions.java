package nerode.exchange;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import nerode.notation.machine.Store;

/** What a machine's states and moves leave unsaid, in a sentence or two. */
public final class Captions {
    private Captions() {}

    /** @param name writes a symbol or a state, and is all that ever sees the user's text */
    public static Optional<String> of(Store store, UnaryOperator<String> name) {
        if (store instanceof Store.Stack stack) {
            return Optional.of("The stack starts "
                    + stack.bottom().map(bottom -> "with " + name.apply(bottom)).orElse("empty") + ". Accepts by "
                    + stack.acceptance().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ".");
        }
        if (!(store instanceof Store.Tapes tapes)) {
            return Optional.empty();
        }
        String leftEnd = switch (tapes.leftEnd()) {
            case NONE -> "";
            case HALT -> " A move off the first cell rejects.";
            case STAY -> " A move off the first cell stays on it.";
        };
        String rejects = tapes.rejects().stream().map(name).collect(Collectors.joining(", "));
        return Optional.of("The blank is " + name.apply(tapes.blank()) + "." + leftEnd
                + (rejects.isEmpty() ? "" : " Rejects in " + rejects + "."));
    }
}
