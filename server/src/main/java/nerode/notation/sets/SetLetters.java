package nerode.notation.sets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.notation.line.Empties;
import nerode.notation.line.Mention;
import nerode.notation.line.Unreadable;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.text.Span;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;

/**
 * What each letter of a set stands for. That shows only in its conditions, so a set is read twice: once to learn it,
 * and once more with all that was learnt.
 */
final class SetLetters {
    /** Books take these for numbers, and the end of the alphabet for words. */
    private static final String USUAL_NUMBERS = "ijklmnpq";

    private static final String USUAL_WORDS = "stuvwxyzαβγ";

    final Map<String, Mention> inPattern = new LinkedHashMap<>();
    final Map<String, Mention> words = new LinkedHashMap<>();
    final Map<String, Mention> numbers = new LinkedHashMap<>();
    final Set<Mention> symbols = new LinkedHashSet<>();
    final Set<Span> apart = new LinkedHashSet<>();
    final List<Problem> doubts = new ArrayList<>();

    /** The variables of the quantifiers around the place that is being read. */
    final Deque<String> bound = new ArrayDeque<>();

    final Empties empties;

    SetLetters(Empties empties) {
        this.empties = empties;
    }

    void startAgain() {
        inPattern.clear();
        symbols.clear();
        doubts.clear();
    }

    /** Under a name that no variable outside it can have. */
    static List<Piece> boundVariable(String letter) {
        return Piece.variable("∀" + letter);
    }

    boolean mayBeWord(String letter) {
        return bound.contains(letter) || (inPattern.containsKey(letter) && !numbers.containsKey(letter));
    }

    boolean mayBeNumber(String letter) {
        return numbers.containsKey(letter) || (USUAL_NUMBERS.contains(letter) && !inPattern.containsKey(letter));
    }

    static boolean isUsualForWords(String letter) {
        return USUAL_WORDS.contains(letter.substring(0, 1));
    }

    boolean isWord(String letter) {
        return bound.contains(letter) || words.containsKey(letter);
    }

    /** A letter as a piece of a pattern. */
    List<Piece> piece(Mention letter) {
        if (isWord(letter.name()) && !letter.quoted()) {
            return bound.contains(letter.name()) ? boundVariable(letter.name()) : Piece.variable(letter.name());
        }
        symbols.add(letter);
        return Piece.letters(List.of(letter.name()));
    }

    /** A condition asks about it as a word. */
    void noteWord(Mention letter) {
        if (!mayBeWord(letter.name())) {
            throw Unreadable.at(
                    letter.span(),
                    "Expected a word variable of the pattern, but " + letter.name()
                            + (numbers.containsKey(letter.name())
                                    ? " is a number."
                                    : " does not stand in it. Write the pattern with it, as in { x01y | x, y ∈ {0,1}* }."));
        }
        if (!bound.contains(letter.name())) {
            words.putIfAbsent(letter.name(), letter);
        }
    }

    Quantity number(Mention letter) {
        String name = letter.name();
        if (bound.contains(name) || inPattern.containsKey(name)) {
            throw Unreadable.at(
                    letter.span(),
                    "Expected a number, but " + name + " is a word or a symbol here. Its length is |" + name + "|.",
                    Fix.replace(letter.span(), "|" + name + "|"));
        }
        numbers.putIfAbsent(name, letter);
        return new Quantity.Unknown(name);
    }
}
