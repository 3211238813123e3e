package nerode.exchange;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.notation.line.Characters;

/** Writes any text as LaTeX mathematics in ASCII, with the fonts that every installation has. Nothing in it is a command. */
public final class Latex {
    private static final Pattern PIECE = Pattern.compile("[A-Za-z]{2,}|.", Pattern.DOTALL);
    private static final Pattern IN_EXPRESSION = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|(\\^\\{[0-9]+})|.");
    private static final Pattern NUMBERED = Pattern.compile("(\\p{L})_?([0-9]+)");
    private static final Map<String, String> SIGNS = pairs("""
            # \\# $ \\$ % \\% & \\& _ \\texttt{\\char95} { \\{ } \\} \\ \\backslash ~ {\\sim} ^ \\hat{\\,} ' {}' " \\texttt{\\char34}
            ` \\texttt{\\char18} | {\\vert} * {\\ast} - \\mbox{-} α \\alpha β \\beta γ \\gamma δ \\delta ε \\varepsilon
            ϵ \\epsilon ζ \\zeta η \\eta θ \\theta ι \\iota κ \\kappa λ \\lambda μ \\mu ν \\nu ξ \\xi ο o π \\pi ρ \\rho
            σ \\sigma ς \\varsigma τ \\tau υ \\upsilon φ \\varphi ϕ \\phi χ \\chi ψ \\psi ω \\omega Γ \\Gamma Δ \\Delta
            Θ \\Theta Λ \\Lambda Ξ \\Xi Π \\Pi Σ \\Sigma Υ \\Upsilon Φ \\Phi Ψ \\Psi Ω \\Omega ∅ \\emptyset □ \\square
            ␣ {\\sqcup} ⊔ {\\sqcup} → {\\to} ← {\\leftarrow} ⊢ {\\vdash} ⊣ {\\dashv} ⊥ \\bot ⊤ \\top ∧ {\\wedge}
            ∨ {\\vee} ¬ \\neg ∪ {\\cup} ∩ {\\cap} × {\\times} ÷ {\\div} · {\\cdot} ≤ {\\leq} ≥ {\\geq} ≠ {\\neq}
            ∀ \\forall ∃ \\exists ∈ {\\in} ⟨ \\langle ⟩ \\rangle ▷ {\\triangleright} ◁ {\\triangleleft} ⁺ {}^{+}
            ß \\textit{\\ss} æ \\textit{\\ae} Æ \\textit{\\AE} ø \\textit{\\o} Ø \\textit{\\O} ł \\textit{\\l}
            Ł \\textit{\\L} œ \\textit{\\oe} ı \\imath
            ∋ {\\ni} ⊆ {\\subseteq} ⇒ {\\Rightarrow} ≡ {\\equiv} … \\ldots ⁿ {}^{n} ′ {}' ‖ \\| • {\\bullet}
            """);
    private static final Map<String, String> ACCENTS = pairs(
            "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030A r \u030B H \u030C v \u0327 c");

    private Latex() {}

    private static Map<String, String> pairs(String table) {
        List<String> words = Characters.splitAtSpaces(table);
        return IntStream.range(0, words.size() / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words.get(2 * i), i -> words.get(2 * i + 1)));
    }

    /** A state or a nonterminal: q0 gets its subscript. */
    static String name(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.matches() ? math(numbered.group(1)) + "_{" + numbered.group(2) + "}" : math(name);
    }

    /** A printed regular expression, with its stars and powers raised. */
    static String expression(String text) {
        return IN_EXPRESSION
                .matcher(text)
                .results()
                .map(token -> switch (token.group()) {
                    case "+" -> " + ";
                    case "*" -> "{}^{*}";
                    default -> token.group(1) == null ? math(token.group()) : "{}" + token.group() + "\\,";
                })
                .collect(Collectors.joining());
    }

    /** A sentence, outside mathematics. */
    public static String text(String text) {
        return outsideMathematics(text, character -> switch (character) {
            case "–" -> "--";
            case "-" -> "{-}";
            default -> character.matches("[A-Za-z0-9 .,:;()/=+*']") ? character : "";
        });
    }

    /** What is set in the typewriter font, where every space counts, and a long line may be broken after a sign. */
    public static String code(String text) {
        return outsideMathematics(text, character -> {
            String plain = character.matches("[A-Za-z0-9.,:;()/=+*-]")
                    ? character
                    : character.matches("[!-~]") ? "{\\char" + (int) character.charAt(0) + "}" : "";
            return character.equals(" ") ? "\\ " : character.matches("[+,)*]") ? plain + "\\allowbreak{}" : plain;
        });
    }

    /** @param spelling gives nothing for a character that only mathematics has */
    private static String outsideMathematics(String text, UnaryOperator<String> spelling) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(character -> {
                    String own = spelling.apply(character);
                    return own.isEmpty() ? "$" + piece(character) + "$" : own;
                })
                .collect(Collectors.joining());
    }

    static String math(String text) {
        return PIECE.matcher(text).results().map(piece -> piece(piece.group())).collect(Collectors.joining());
    }

    private static String piece(String piece) {
        String sign = SIGNS.get(piece);
        if (sign != null) {
            return Character.isLetter(sign.charAt(sign.length() - 1)) ? "{" + sign + "}" : sign;
        }
        if (piece.matches("[A-Za-z]{2,}")) {
            return "\\mathit{" + piece + "}";
        }
        if (piece.matches("[!-~]")) {
            // Braces keep punctuation from being spaced as an operator, or taken for an optional argument.
            return Character.isLetterOrDigit(piece.charAt(0)) ? piece : "{" + piece + "}";
        }
        if (piece.matches("[₀-₉]")) {
            return "{}_{" + (piece.charAt(0) - '₀') + "}";
        }
        if (Characters.isSpace(piece.charAt(0))) {
            return "\\ ";
        }
        String parts = Normalizer.normalize(piece, Normalizer.Form.NFD);
        if (parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.substring(1))) {
            return "\\textit{\\" + ACCENTS.get(parts.substring(1)) + "{" + parts.charAt(0) + "}}";
        }
        return String.format(Locale.ROOT, "\\texttt{[U+%04X]}", piece.codePointAt(0));
    }
}
