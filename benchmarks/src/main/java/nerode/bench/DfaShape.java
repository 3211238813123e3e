package nerode.bench;

import nerode.theory.regular.Nfa;

/** The DFAs that are minimised and compared, each of 100,000 states. */
public enum DfaShape {
    TWO_SYMBOLS("random, 2 symbols"),
    MANY_SYMBOLS("random, 26 symbols"),
    MANY_EQUIVALENT("100 copies of each state"),
    DEEP("a counter, which only long words explore");

    private static final int STATES = 100_000;
    private static final int COPIES = 100;

    private final String description;

    DfaShape(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    /** Different seeds give different machines for one language. */
    Nfa machine(long seed) {
        Nfa original = switch (this) {
            case TWO_SYMBOLS -> Machines.randomDfa(STATES, 2);
            case MANY_SYMBOLS -> Machines.randomDfa(STATES, 26);
            case MANY_EQUIVALENT -> Machines.randomDfa(STATES / COPIES, 2);
            case DEEP -> Machines.counter(STATES);
        };
        return Machines.shuffledCopies(original, STATES / original.stateCount(), seed);
    }
}
