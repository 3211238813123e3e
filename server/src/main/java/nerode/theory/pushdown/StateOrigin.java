package nerode.theory.pushdown;

import java.util.List;
import java.util.Set;
import nerode.theory.closure.Renamer;

/** What a state of a construction stands for, so that the caller can name it. */
public sealed interface StateOrigin {
    /** Its name, given those of the old states. One that is added is unlike any of them. */
    default String nameAmong(List<String> states, Renamer renamer) {
        if (this instanceof Original original) {
            return states.get(original.state());
        }
        String wanted;
        if (this instanceof Emptied emptied) {
            wanted = states.get(emptied.state()) + "_empty";
        } else if (this instanceof Popping popping) {
            wanted = "pop" + (popping.move() + 1) + "_" + popping.popped();
        } else {
            wanted = this == Added.START ? "begin" : this == Added.DRAIN ? "drain" : "done";
        }
        return renamer.rename(wanted, Set.copyOf(states));
    }

    /** A state of the machine that was given. */
    record Original(int state) implements StateOrigin {}

    /** A final copy of a state, in which the given machine's stack is known to be empty. */
    record Emptied(int state) implements StateOrigin {}

    /** Within a move that pops several symbols, after this many of them. */
    record Popping(int move, int popped) implements StateOrigin {}

    enum Added implements StateOrigin {
        /** Puts the old bottom symbol on the new one. */
        START,
        /** Is entered when the given machine accepts. */
        FINAL,
        /** Empties the stack once the given machine accepts. */
        DRAIN,
        /** The one state of a machine made from a grammar. */
        PARSER
    }
}
