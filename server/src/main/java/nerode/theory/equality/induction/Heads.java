package nerode.theory.equality.induction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.equality.induction.FormRecogniser.Text;

/** The forms with which some others can begin, and that derive one of some texts. Longer ones are found on demand. */
final class Heads {
    private static final int MOST_OF_ONE_LENGTH = 30;

    /** @param rests what is left of the others after it */
    record Head(Sentential form, List<Sentential> rests) {}

    /** @param places for each text, where in it the head can end */
    private record Partial(Head head, long[] places) {}

    private final OpenGrammar grammar;
    private final FormRecogniser recogniser;
    private final Quotients quotients;
    private final List<Text> texts;
    private final Budget budget;
    private final List<List<Head>> byLength = new ArrayList<>();
    private List<Partial> longest;

    Heads(
            List<Sentential> forms,
            List<Text> texts,
            OpenGrammar grammar,
            FormRecogniser recogniser,
            Quotients quotients,
            Budget budget) {
        this.grammar = grammar;
        this.recogniser = recogniser;
        this.quotients = quotients;
        this.texts = texts;
        this.budget = budget;
        long[] start = texts.stream()
                .mapToLong(text -> 1L << (quotients.end() == End.FRONT ? 0 : text.length()))
                .toArray();
        longest = List.of(new Partial(new Head(Sentential.EMPTY, forms), start));
    }

    List<Head> ofLength(int length) {
        while (byLength.size() <= length) {
            longest = byLength.isEmpty() ? longest : longer();
            byLength.add(longest.stream()
                    .filter(this::completesOne)
                    .map(Partial::head)
                    .toList());
        }
        return byLength.get(length);
    }

    private boolean completesOne(Partial partial) {
        for (int index = 0; index < texts.size(); index++) {
            int farEnd = quotients.end() == End.FRONT ? texts.get(index).length() : 0;
            if ((partial.places()[index] >>> farEnd & 1) != 0) {
                return true;
            }
        }
        return false;
    }

    private List<Partial> longer() {
        List<Partial> next = new ArrayList<>();
        for (Partial partial : longest) {
            BitSet corners = grammar.corners(partial.head().rests(), quotients.end());
            for (int symbol = corners.nextSetBit(0);
                    symbol >= 0 && next.size() < MOST_OF_ONE_LENGTH;
                    symbol = corners.nextSetBit(symbol + 1)) {
                extended(partial, symbol).ifPresent(next::add);
            }
        }
        return next;
    }

    /** Empty unless the symbol passes over some part of a text. */
    private Optional<Partial> extended(Partial partial, int symbol) {
        long[] places = new long[texts.size()];
        boolean advances = false;
        budget.spend(1L + places.length / 4);
        for (int index = 0; index < places.length; index++) {
            places[index] = recogniser.step(partial.places()[index], symbol, texts.get(index), quotients.end());
            advances |= places[index] != 0 && places[index] != partial.places()[index];
        }
        if (!advances) {
            return Optional.empty();
        }
        Sentential form = quotients.end().join(partial.head().form(), new Sentential(symbol));
        return Optional.of(
                new Partial(new Head(form, quotients.after(partial.head().rests(), symbol)), places));
    }
}
