package nerode.notation.machine;

import java.util.List;
import java.util.Optional;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.theory.pushdown.Acceptance;
import nerode.theory.tape.LeftEnd;
import nerode.theory.tape.TapeMachine;

/** What a machine has besides its states. */
public sealed interface Store {

    /** The stack or tape alphabet. */
    List<String> symbols();

    /** Whether the two behave alike, whatever symbols they have and do not use. */
    default boolean sameAs(Store other) {
        return equals(other);
    }

    enum Empty implements Store {
        NONE;

        @Override
        public List<String> symbols() {
            return List.of();
        }
    }

    record Stack(List<String> symbols, Optional<String> bottom, Acceptance acceptance) implements Store {
        @Override
        public boolean sameAs(Store store) {
            return store instanceof Stack other && bottom.equals(other.bottom) && acceptance == other.acceptance;
        }
    }

    record Tapes(List<String> symbols, String blank, int count, LeftEnd leftEnd, List<String> rejects)
            implements Store {
        static final String USUAL_BLANK = "_";
        static final List<String> MARKERS = List.of(TapeMachine.LEFT_MARKER, TapeMachine.RIGHT_MARKER);

        @Override
        public boolean sameAs(Store store) {
            return store instanceof Tapes other
                    && blank.equals(other.blank)
                    && count == other.count
                    && leftEnd == other.leftEnd
                    && Model.sameSet(rejects, other.rejects);
        }

        /** Whether a tape symbol is input where no alphabet is declared. */
        boolean mayBeInput(String symbol, Kind kind) {
            return !symbol.equals(blank) && !(kind == Kind.LBA && MARKERS.contains(symbol));
        }
    }
}
