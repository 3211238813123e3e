package nerode.notation.layout;

import java.util.List;
import nerode.notation.line.Line;

/**
 * A line of a rewritten definition.
 *
 * @param text with its indentation, and without a comment of the user's
 * @param place the old line at whose place it stands; lines of one place keep their order, and nothing comes between
 * @param heirOf the old lines whose comments it takes
 */
public record Printed(String text, int place, List<Integer> heirOf) {
    public static Printed unchanged(Line line) {
        return inPlaceOf(line, line.code());
    }

    public static Printed inPlaceOf(Line line, String text) {
        return new Printed(text, line.index(), List.of(line.index()));
    }

    public static Printed added(String text, int place) {
        return new Printed(text, place, List.of());
    }
}
