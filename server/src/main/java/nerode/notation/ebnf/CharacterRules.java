package nerode.notation.ebnf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import nerode.notation.extended.CodePoints;
import nerode.notation.extended.ExtendedRule;
import nerode.notation.extended.Part;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.line.Unreadable;
import nerode.text.English;
import nerode.text.Span;

/** Rules as the readers of EBNF and ABNF leave them, before their characters are cut into classes. */
final class CharacterRules {
    final List<ExtendedRule> rules = new ArrayList<>();
    /** What each literal of characters stands for, by its atom's name. Any other literal is one terminal. */
    final Map<String, List<CodePoints>> characters = new HashMap<>();

    final List<String> remarks = new ArrayList<>();
    final Findings findings = new Findings();

    /** Where the rules for tokens begin, which the rules above it use as terminals. */
    OptionalInt lexicalPart = OptionalInt.empty();

    Part.Atom literal(List<CodePoints> row, String label, Span span) {
        String name = row.toString();
        characters.put(name, row);
        return new Part.Atom(Part.Atom.Sort.LITERAL, name, label, span);
    }

    /** A string is one terminal, so that a keyword is not also a name. */
    Part string(String value, String label, Span span) {
        if (value.isEmpty()) {
            return new Part.Sequence(List.of(), span);
        }
        return value.codePointCount(0, value.length()) == 1
                ? literal(List.of(CodePoints.of(value.codePointAt(0))), label, span)
                : new Part.Atom(Part.Atom.Sort.LITERAL, value, label, span);
    }

    static Part.Atom prose(Lexeme words) {
        String text = English.clipped(words.text().replaceAll("\\s+", " "));
        return new Part.Atom(Part.Atom.Sort.PROSE, text, text, words.span());
    }

    /** A count or a character's code, which may be too long for an int. */
    static int number(String digits, int radix, int most, Span place) {
        String significant = digits.replaceFirst("^0+(?=.)", "");
        long value =
                significant.length() > 10 + (radix == 2 ? 22 : 0) ? Long.MAX_VALUE : Long.parseLong(significant, radix);
        if (value > most) {
            throw Unreadable.at(place, "Expected a number up to " + English.number(most) + ".");
        }
        return (int) value;
    }

    static Part.Repetition counted(Part body, int least, int most, Span span) {
        if (least > most) {
            throw Unreadable.at(span, "Expected the smaller count first.");
        }
        return new Part.Repetition(body, least, most, span);
    }

    static CodePoints range(int first, int last, Span place) {
        if (first > last) {
            throw Unreadable.at(place, "Expected the earlier character first in this range.");
        }
        return CodePoints.range(first, last);
    }
}
