package nerode.theory.phrase;

import static nerode.theory.phrase.TapeMachineDraft.over;
import static nerode.theory.tape.Direction.LEFT;
import static nerode.theory.tape.Direction.RIGHT;
import static nerode.theory.tape.Direction.STAY;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import nerode.theory.Budget;
import nerode.theory.Grouped;
import nerode.theory.support.IntList;
import nerode.theory.tape.TapeAction;
import nerode.theory.tape.TapeMachine;

/**
 * A nondeterministic machine with three tapes for any grammar. It derives a form and compares it with the input.
 *
 * <p>The form is cut at a cursor: what is left of it is on tape 2, the rest on tape 3, so that a rule never has to shift
 * anything. Between steps every head rests on a blank, next to its part of the form; so a move names only the symbols
 * that it is about. The first head rests in a gap, which moves one letter into the input for each symbol of a lasting
 * set that the form gains. A branch whose form outgrows the input thus dies, and rejections can end.
 */
final class DerivingMachine {
    private static final String BEGIN = "Write the start symbol on tape 3";
    private static final String ROAM = "Move the cursor through the form, by passing a symbol between tapes 2 and 3";
    private static final String COUNT =
            "Move the gap on tape 1 past a letter for each symbol that the form has gained for good, so that a form which outgrows the input is given up";
    private static final String COMPARE = "Compare the form with the input, and accept if they are the same";

    private final PhraseGrammar grammar;
    private final TapeMachineDraft draft;
    private final BitSet lasting;
    private final int blank;
    private final TapeAction rest;
    private final int start;
    private final int roam;
    /** The state that moves the gap by as many letters as its index, and then roams. */
    private final IntList counting = new IntList();

    DerivingMachine(PhraseGrammar grammar, UnaryOperator<String> partName, Budget budget) {
        this.grammar = grammar;
        draft = new TapeMachineDraft(grammar, List.of(), partName, budget);
        lasting = new LastingSets(grammar, budget)
                .forLength().stream()
                        .max(Comparator.<BitSet>comparingInt(set ->
                                        set.get(0, grammar.terminals().size()).cardinality())
                                .thenComparingInt(BitSet::cardinality))
                        .orElseThrow();
        blank = draft.blank();
        rest = over(blank, STAY);
        start = draft.state("start");
        roam = draft.state("roam");
        counting.add(roam);
    }

    Grouped<TapeMachine> build() {
        int begun = count(weight(grammar.start()));
        TapeAction writeStart = new TapeAction(blank, draft.tapeSymbol(grammar.start()), LEFT);
        draft.add(BEGIN, start, begun, over(blank, LEFT), rest, writeStart);
        for (int letter : draft.inputSymbols()) {
            draft.add(BEGIN, start, begun, over(letter, LEFT), rest, writeStart);
        }
        int ahead = draft.state("ahead");
        int behind = draft.state("behind");
        draft.add(ROAM, roam, ahead, rest, rest, over(blank, RIGHT));
        draft.add(ROAM, roam, behind, rest, over(blank, LEFT), rest);
        for (int symbol : draft.formSymbols()) {
            TapeAction take = new TapeAction(symbol, blank, STAY);
            draft.add(ROAM, ahead, roam, rest, new TapeAction(blank, symbol, RIGHT), take);
            draft.add(ROAM, behind, roam, rest, take, new TapeAction(blank, symbol, LEFT));
        }
        grammar.rules().forEach(rule -> apply(rule, ahead));
        return draft.build(compare(), builder -> builder.tapes(3));
    }

    /** Erases the left side from tape 3 and writes the right side there, backwards. */
    private void apply(PhraseRule rule, int ahead) {
        String reason = "Apply " + draft.described(rule) + " at the cursor";
        int done = count(weight(rule.right) - weight(rule.left));
        int state = ahead;
        int last = rule.left.length - 1;
        for (int at = 0; at < last; at++) {
            int next = draft.state("match");
            draft.add(reason, state, next, rest, rest, new TapeAction(draft.tapeSymbol(rule.left[at]), blank, RIGHT));
            state = next;
        }
        int scanned = draft.tapeSymbol(rule.left[last]);
        if (rule.right.length == 0) {
            draft.add(reason, state, done, rest, rest, new TapeAction(scanned, blank, STAY));
        }
        for (int at = rule.right.length - 1; at >= 0; at--) {
            int next = at == 0 ? done : draft.state("write");
            draft.add(reason, state, next, rest, rest, new TapeAction(scanned, draft.tapeSymbol(rule.right[at]), LEFT));
            state = next;
            scanned = blank;
        }
    }

    private int weight(int... symbols) {
        return LastingSets.count(grammar, symbols, lasting);
    }

    private int count(int letters) {
        while (counting.size() <= letters) {
            int onward = counting.get(counting.size() - 1);
            int first = draft.state("count");
            int take = draft.state("take");
            draft.add(COUNT, first, take, over(blank, RIGHT), rest, rest);
            for (int letter : draft.inputSymbols()) {
                int put = draft.state("put");
                draft.add(COUNT, take, put, new TapeAction(letter, blank, LEFT), rest, rest);
                draft.add(COUNT, put, onward, new TapeAction(blank, letter, RIGHT), rest, rest);
            }
            counting.add(first);
        }
        return counting.get(letters);
    }

    /** Compares the input before the gap with tape 2 and the rest with tape 3; returns the final state. */
    private int compare() {
        int before = draft.state("compare");
        int back = draft.state("compare");
        int after = draft.state("compare");
        int accept = draft.state("accept");
        draft.add(COMPARE, roam, before, over(blank, LEFT), over(blank, LEFT), rest);
        draft.add(COMPARE, before, back, over(blank, RIGHT), rest, rest);
        draft.add(COMPARE, back, after, over(blank, RIGHT), rest, over(blank, RIGHT));
        draft.add(COMPARE, after, accept, rest, rest, rest);
        for (int letter : draft.inputSymbols()) {
            draft.add(COMPARE, before, before, over(letter, LEFT), over(letter, LEFT), rest);
            draft.add(COMPARE, back, back, over(letter, RIGHT), rest, rest);
            draft.add(COMPARE, after, after, over(letter, RIGHT), rest, over(letter, RIGHT));
        }
        return accept;
    }
}
