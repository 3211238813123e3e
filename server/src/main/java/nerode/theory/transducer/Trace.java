package nerode.theory.transducer;

import java.util.OptionalInt;
import nerode.theory.regular.Word;

/**
 * What a transducer does with an input.
 *
 * @param states the start, then the state after each symbol that was read
 * @param output all that was emitted, also where the machine got stuck
 * @param stuckAt the index of the symbol that had no move
 */
public record Trace(int[] states, Word output, OptionalInt stuckAt) {}
