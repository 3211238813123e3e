package nerode.notation.foreign;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Backslash escapes, as C and the notations that follow it have them. */
public final class Escapes {
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:u\\{(\\p{XDigit}{1,6})}|u(\\p{XDigit}{4})|U00(\\p{XDigit}{6})|x(\\p{XDigit}{1,2})|([0-7]{1,3})|(.))");
    private static final String LETTERS = "abfnrtv";
    private static final String CONTROLS = "\007\b\f\n\r\t\013";

    private Escapes() {}

    /** One that has no meaning is kept, backslash and all, if it is a letter. */
    public static String decoded(String text) {
        return text.indexOf('\\') < 0
                ? text
                : ESCAPE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(meaning(found)));
    }

    private static String meaning(MatchResult escape) {
        for (int group = 1; group <= 5; group++) {
            if (escape.group(group) != null) {
                int code = Integer.parseInt(escape.group(group), group == 5 ? 8 : 16);
                return Character.isValidCodePoint(code) ? Character.toString(code) : escape.group();
            }
        }
        String mark = escape.group(6);
        int known = LETTERS.indexOf(mark);
        return known >= 0
                ? CONTROLS.substring(known, known + 1)
                : Character.isLetter(mark.charAt(0)) ? escape.group() : mark;
    }

    /** The text with an escape for each character that cannot be seen. */
    public static String visible(String text) {
        return text.chars().noneMatch(Character::isISOControl)
                ? text
                : text.codePoints().mapToObj(Escapes::visible).collect(Collectors.joining());
    }

    private static String visible(int character) {
        int known = CONTROLS.indexOf(character);
        if (known >= 0) {
            return "\\" + LETTERS.charAt(known);
        }
        return Character.isISOControl(character)
                ? String.format(Locale.ROOT, "\\x%02X", character)
                : Character.toString(character);
    }
}
