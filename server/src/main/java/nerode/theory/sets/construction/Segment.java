package nerode.theory.sets.construction;

import java.util.List;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Nfa;

/** A stretch of the words of a {@link SegmentRow}. */
sealed interface Segment {
    record Fixed(List<String> word) implements Segment {}

    /** As many units, each any of these words, as a variable of the row's formula says. */
    record Counted(List<List<String>> units, int variable) implements Segment {}

    /** A word variable that meets a regular condition. A second segment of the same variable is its mirror image. */
    record Regular(String name, boolean reversed, Nfa values) implements Segment {}

    /** A word variable that stands once, and is not counted. */
    record Generated(Cfg values) implements Segment {}
}
