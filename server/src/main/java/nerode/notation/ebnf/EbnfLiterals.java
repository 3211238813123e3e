package nerode.notation.ebnf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import nerode.notation.extended.CodePoints;
import nerode.notation.extended.Part;
import nerode.notation.foreign.Escapes;
import nerode.notation.foreign.Lexeme;
import nerode.text.Span;

/** What the strings, character codes and classes of EBNF stand for. */
record EbnfLiterals(EbnfRuleParser.Habits habits, CharacterRules result) {
    private static final Pattern MEMBER =
            Pattern.compile("(?s)#x\\p{XDigit}+|\\\\(?:u\\p{XDigit}{4}|x\\p{XDigit}{2}|[^0-9])|.");
    private static final Map<String, String> SHORTHANDS =
            Map.of("\\d", "[0-9]", "\\w", "[a-zA-Z0-9_]", "\\s", "[#x20#x9#xA#xD]");

    Part literal(Lexeme lexeme) {
        String text = lexeme.text();
        if (lexeme.is(Lexeme.Type.CHARACTERS)) {
            if (text.startsWith("[")) {
                habits.taken().add("[a-z] is a class of characters");
            }
            return result.literal(
                    List.of(
                            text.startsWith("[")
                                    ? members(text, lexeme.span())
                                    : CodePoints.of(code(text, lexeme.span()))),
                    text,
                    lexeme.span());
        }
        // A bare mark is a string that has no quotes.
        boolean isQuoted = lexeme.is(Lexeme.Type.STRING) && text.length() > 1 && "\"'`“‘".indexOf(text.charAt(0)) >= 0;
        String value = isQuoted ? text.substring(1, text.length() - 1) : text;
        if (isQuoted && value.equals(text.substring(0, 1).repeat(2))) {
            value = value.substring(1);
        }
        return result.string(
                isQuoted && habits.dialect().escapes() && text.charAt(0) != '`' ? Escapes.decoded(value) : value,
                text,
                lexeme.span());
    }

    private static int code(String text, Span place) {
        return CharacterRules.number(text.substring(2), 16, Character.MAX_CODE_POINT, place);
    }

    private CodePoints members(String written, Span place) {
        boolean isNegated = written.startsWith("[^");
        List<String> items = new ArrayList<>();
        MEMBER.matcher(written.substring(isNegated ? 2 : 1, written.length() - 1))
                .results()
                .map(MatchResult::group)
                .forEach(item -> items.addAll(
                        item.startsWith("\\")
                                        && item.length() > 1
                                        && !habits.dialect().escapes()
                                ? item.codePoints()
                                        .mapToObj(Character::toString)
                                        .toList()
                                : List.of(item)));
        ToIntFunction<String> character = item -> item.startsWith("#x")
                ? code(item, place)
                : Escapes.decoded(item).codePointAt(0);
        CodePoints set = CodePoints.NONE;
        for (int i = 0; i < items.size(); i++) {
            String shorthand = SHORTHANDS.get(items.get(i));
            int first = character.applyAsInt(items.get(i));
            if (i + 2 < items.size() && items.get(i + 1).equals("-")) {
                i += 2;
            }
            set = set.or(
                    shorthand != null
                            ? members(shorthand, place)
                            : CharacterRules.range(first, character.applyAsInt(items.get(i)), place));
        }
        return isNegated ? CodePoints.ALL.without(set) : set;
    }

    boolean isSingle(Lexeme lexeme) {
        boolean mayBe = lexeme.is(Lexeme.Type.STRING)
                || lexeme.is(Lexeme.Type.CHARACTERS)
                || (EbnfParser.isWord(lexeme) && !habits.defined().contains(lexeme.text()));
        return mayBe && single(literal(lexeme)).isPresent();
    }

    OptionalInt single(Part part) {
        if (part instanceof Part.Atom atom
                && atom.sort() == Part.Atom.Sort.TOKEN
                && atom.name().length() == 1) {
            return OptionalInt.of(atom.name().charAt(0));
        }
        List<CodePoints> row = part instanceof Part.Atom atom ? result.characters.get(atom.name()) : null;
        return row != null && row.get(0).size() == 1 ? row.get(0).members().findFirst() : OptionalInt.empty();
    }
}
