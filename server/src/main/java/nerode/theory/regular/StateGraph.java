package nerode.theory.regular;

import nerode.theory.Alphabet;

/**
 * What a search needs of an automaton, so that its states can be made only as they are met. States are small
 * non-negative ints. The moves of a state have consecutive numbers and are in order of symbol, ε first.
 */
interface StateGraph {
    Alphabet alphabet();

    /** For sizing tables: how many states it has, or 0 if they are yet to be made. */
    default int stateCount() {
        return 0;
    }

    int[] starts();

    boolean isFinal(int state);

    int firstMove(int state);

    int endMove(int state);

    int symbol(int move);

    int target(int move);
}
