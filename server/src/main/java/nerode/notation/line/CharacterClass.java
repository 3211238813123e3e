package nerode.notation.line;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.text.Span;

/** A class such as {@code [a-z0-9_]}: letters, digits, and ranges of either. */
public final class CharacterClass {
    private CharacterClass() {}

    /** @param inside the text between the brackets */
    public static List<String> members(String inside, Span span) {
        int[] characters = inside.codePoints().toArray();
        Set<String> members = new LinkedHashSet<>();
        for (int i = 0; i < characters.length; i++) {
            int first = characters[i];
            int last = first;
            if (i + 2 < characters.length && characters[i + 1] == '-') {
                i += 2;
                last = characters[i];
            }
            if (!isRange(first, last)) {
                throw Unreadable.at(
                        span,
                        first == last
                                ? "Expected only letters, digits and ranges between the brackets, as in [a-z0-9]."
                                : "Expected a range that rises from a digit to a digit, or from a letter to a letter of"
                                        + " the same case, as in [a-z].");
            }
            for (int c = first; c <= last; c++) {
                members.add(Character.toString(c));
            }
        }
        return List.copyOf(members);
    }

    /** Whether one symbol comes directly after another in a range. */
    public static boolean follows(String one, String next) {
        return one.length() == 1
                && next.length() == 1
                && next.charAt(0) == one.charAt(0) + 1
                && isRange(one.charAt(0), next.charAt(0));
    }

    /** Whether all from the first to the last are digits, or letters of one case. */
    public static boolean isRange(int first, int last) {
        for (int c = first; c <= last; c++) {
            if (!Characters.beginsName(c) || Character.getType(c) != Character.getType(first)) {
                return false;
            }
        }
        return first <= last;
    }
}
