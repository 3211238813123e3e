package nerode.ide.picture;

import java.util.List;
import java.util.Optional;
import nerode.ide.language.Outcome.Answer;
import nerode.text.Span;

/**
 * All that the preview shows at one moment. A run comes a step at a time and with its drawing, so that the two cannot
 * disagree and a run of any length can be followed. A part's id is a node's or an edge's; {@code e3.1} is the second
 * line of the label of {@code e3}.
 *
 * @param block the name of what is drawn
 * @param notes sentences that say what the drawing is, and what it leaves out
 * @param error why the drawing is missing, or may lack something that was meant
 * @param railroad of the rule at the cursor, which is shown above the drawing
 */
public record Picture(
        String block,
        Optional<String> dot,
        List<String> notes,
        List<Place> places,
        List<Mark> marks,
        Optional<String> error,
        Optional<Run> run,
        Optional<Railroad> railroad) {

    /** Where in the file a part is written. */
    public record Place(String id, Span span) {}

    /** @param message a diagnostic's, or else empty */
    public record Mark(String id, Role role, String message) {}

    public enum Role {
        CURSOR,
        /** Where the run is, and the moves that have just led there. */
        ACTIVE,
        /** Not reached yet. */
        PENDING,
        ERROR,
        WARNING,
        INFORMATION
    }

    /**
     * @param step empty where there is nothing to follow, as for a word that a grammar does not derive
     * @param passes whether the check that the word comes from wants this answer; empty if it comes from none
     */
    public record Run(
            String word,
            List<String> symbols,
            Answer answer,
            String verdict,
            Optional<Step> step,
            Optional<Boolean> passes) {}

    /** @param caption what has just happened */
    public record Step(long number, long last, String caption, List<Row> rows) {}
}
