package nerode.theory.phrase;

import static nerode.theory.phrase.TapeMachineDraft.over;
import static nerode.theory.tape.Direction.LEFT;
import static nerode.theory.tape.Direction.RIGHT;
import static nerode.theory.tape.Direction.STAY;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.Grouped;
import nerode.theory.tape.TapeAction;
import nerode.theory.tape.TapeMachine;

/**
 * A linear bounded automaton for a type 1 grammar. It undoes a derivation in place: it roams the tape, and may replace a
 * right side by its left side, which is no longer. The cells left over turn blank and are skipped from then on. It
 * accepts when only the start symbol remains.
 */
final class ReducingMachine {
    private static final String ROAM = "Move the head to any cell";
    private static final String CHECK = "Accept if only the start symbol is left between the markers";

    private final PhraseGrammar grammar;
    private final TapeMachineDraft draft;
    private final int roam;

    ReducingMachine(PhraseGrammar grammar, UnaryOperator<String> partName, Budget budget) {
        this.grammar = grammar;
        draft = new TapeMachineDraft(
                grammar, List.of(TapeMachine.LEFT_MARKER, TapeMachine.RIGHT_MARKER), partName, budget);
        roam = draft.state("roam");
    }

    Grouped<TapeMachine> build() {
        int left = draft.marker(TapeMachine.LEFT_MARKER);
        int right = draft.marker(TapeMachine.RIGHT_MARKER);
        int beforeStart = draft.state("check");
        int afterStart = draft.state("check");
        int accept = draft.state("accept");
        IntStream.concat(IntStream.of(draft.formSymbols()), IntStream.of(draft.blank()))
                .forEach(symbol -> {
                    draft.add(ROAM, roam, roam, over(symbol, LEFT));
                    draft.add(ROAM, roam, roam, over(symbol, RIGHT));
                });
        draft.add(ROAM, roam, roam, over(right, LEFT));
        for (PhraseRule rule : grammar.rules()) {
            if (rule.right.length == 0) {
                // This is S → ε, and no other rule leaves the tape without a symbol.
                draft.add(
                        "Accept the empty word, which the start symbol derives",
                        beforeStart,
                        accept,
                        over(right, STAY));
            } else {
                undo(rule);
            }
        }
        draft.add(CHECK, roam, beforeStart, over(left, RIGHT));
        draft.add(CHECK, beforeStart, beforeStart, over(draft.blank(), RIGHT));
        draft.add(CHECK, beforeStart, afterStart, over(draft.tapeSymbol(grammar.start()), RIGHT));
        draft.add(CHECK, afterStart, afterStart, over(draft.blank(), RIGHT));
        draft.add(CHECK, afterStart, accept, over(right, STAY));
        return draft.build(accept, TapeMachine.Builder::linearBounded);
    }

    private void undo(PhraseRule rule) {
        String reason = "Undo " + draft.described(rule) + ", by writing its left side over its right side";
        int state = roam;
        for (int at = 0; at < rule.right.length; at++) {
            boolean isLast = at == rule.right.length - 1;
            int next = isLast ? roam : draft.state("undo");
            int write = at < rule.left.length ? draft.tapeSymbol(rule.left[at]) : draft.blank();
            draft.add(
                    reason,
                    state,
                    next,
                    new TapeAction(draft.tapeSymbol(rule.right[at]), write, isLast ? STAY : RIGHT));
            if (!isLast) {
                draft.add(reason, next, next, over(draft.blank(), RIGHT));
            }
            state = next;
        }
    }
}
