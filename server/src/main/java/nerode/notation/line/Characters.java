package nerode.notation.line;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the notation makes of single characters. */
public final class Characters {
    private static final Set<Character.UnicodeScript> WIDE_SCRIPTS = EnumSet.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL);

    private Characters() {}

    public static boolean isSpace(int c) {
        return c == ' '
                || Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == 0x85
                || c == 0x200B
                || c == 0xFEFF;
    }

    static boolean isPrime(int c) {
        return c == '\'' || c == '’' || c == '′' || c == '″';
    }

    public static boolean isSubscript(int c) {
        return isSubscriptDigit(c) || (c >= 'ₐ' && c <= 'ₜ') || (c >= 'ᵢ' && c <= 'ᵪ') || c == 'ⱼ';
    }

    private static boolean isSubscriptDigit(int c) {
        return c >= '₀' && c <= '₉';
    }

    /** Whether it is drawn as part of the character before it: an accent, or a later part of a Hangul syllable. */
    static boolean isMark(int c) {
        if (c < 0x300) {
            return false;
        }
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || (c >= 0x1160 && c <= 0x11FF);
    }

    static boolean beginsName(int c) {
        return Character.isLetterOrDigit(c) || c == '_' || isSubscriptDigit(c);
    }

    public static boolean continuesName(int c) {
        return beginsName(c) || isPrime(c) || isMark(c);
    }

    /** Whether it would make a symbol that nobody can see, or stands for bytes that could not be decoded. */
    static boolean isInvisible(int c) {
        int type = Character.getType(c);
        return type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE || c == 0xFFFD;
    }

    public static String composed(String text) {
        return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** A name as it is compared: in NFC, with one kind of prime, and digits for subscript digits. */
    public static String canonical(String name) {
        if (isAscii(name)) {
            return name;
        }
        StringBuilder result = new StringBuilder();
        composed(name).codePoints().forEach(c -> {
            if (isPrime(c)) {
                result.append(c == '″' ? "''" : "'");
            } else {
                result.appendCodePoint(isSubscriptDigit(c) ? c - '₀' + '0' : c);
            }
        });
        return result.toString();
    }

    /** For comparing with keywords. Left to itself, Java loads a word breaker to choose between σ and ς. */
    public static String lowered(String text) {
        return text.replace('Σ', 'σ').toLowerCase(Locale.ROOT);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }

    /** The end of the character at an offset, its accents included. */
    static int endOfCharacter(String text, int offset, int limit) {
        int end = text.offsetByCodePoints(offset, 1);
        while (end < limit && isMark(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    public static List<String> split(String text) {
        List<String> characters = new ArrayList<>();
        for (int at = 0, end; at < text.length(); at = end) {
            end = endOfCharacter(text, at, text.length());
            characters.add(text.substring(at, end));
        }
        return characters;
    }

    public static List<String> splitAtSpaces(String text) {
        List<String> parts = new ArrayList<>();
        for (int from = 0, at = 0; at <= text.length(); at++) {
            if (at == text.length() || isSpace(text.charAt(at))) {
                if (at > from) {
                    parts.add(text.substring(from, at));
                }
                from = at + 1;
            }
        }
        return parts;
    }

    public static boolean isSingle(String text) {
        return !text.isEmpty() && endOfCharacter(text, 0, text.length()) == text.length();
    }

    public static String withSubscripts(String name) {
        StringBuilder result = new StringBuilder();
        name.codePoints().forEach(c -> result.appendCodePoint(c >= '0' && c <= '9' ? c - '0' + '₀' : c));
        return result.toString();
    }

    /** In the cells of a fixed-width font. */
    public static int width(String text) {
        if (text.chars().allMatch(c -> c < 0x80)) {
            return text.length();
        }
        return split(text).stream()
                .mapToInt(character -> character.codePointAt(0))
                .map(c -> c >= 0x1100 && WIDE_SCRIPTS.contains(Character.UnicodeScript.of(c)) ? 2 : 1)
                .sum();
    }
}
