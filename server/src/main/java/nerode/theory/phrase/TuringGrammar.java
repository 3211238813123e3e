package nerode.theory.phrase;

import static nerode.theory.phrase.GrammarDraft.side;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.Grouped;
import nerode.theory.Limit;
import nerode.theory.grammar.Rule;
import nerode.theory.support.Digraph;
import nerode.theory.support.IntList;
import nerode.theory.tape.Direction;
import nerode.theory.tape.LeftEnd;
import nerode.theory.tape.TapeAction;
import nerode.theory.tape.TapeMachine;
import nerode.theory.tape.TapeMove;

/**
 * A type 0 grammar for a Turing machine. It guesses a word, runs the machine on cells {@code [a,X]} that remember the
 * letter a under the symbol X, and on acceptance wipes all but the letters.
 *
 * <p>The tapes are folded into one form, side by side, each between its own two ends, where blanks are added only as a
 * head needs them. A form holds one token, which stands left of the cell it scans. Between moves it is the state, on the
 * first tape. With more tapes it leaves a head mark behind and carries the move from head to head, then the new state
 * back; a move that does not fit a later tape leaves it stuck.
 */
final class TuringGrammar {
    /** The letter of a cell that held no input. */
    private static final int NO_LETTER = -1;

    private record Cell(int letter, int symbol) {}

    private record Token(String role, int subject, int tape) {}

    private final TapeMachine machine;
    private final LiveMoves moves;
    private final GrammarDraft draft;
    private final Budget budget;
    private final List<List<Cell>> cells = new ArrayList<>();
    private final Set<Integer> steppingLeft = new HashSet<>();
    private final Set<Integer> returning = new HashSet<>();
    private final int lastTape;

    TuringGrammar(TapeMachine machine, UnaryOperator<String> partName, Budget budget) {
        this.machine = machine;
        this.budget = budget;
        moves = new LiveMoves(machine);
        draft = new GrammarDraft(machine.inputAlphabet(), partName, budget);
        lastTape = machine.tapes() - 1;
    }

    Grouped<PhraseGrammar> build() {
        for (int tape = 0; tape <= lastTape; tape++) {
            cells.add(cellsOf(tape));
        }
        draft.serving(
                "Guess a word, and lay it out as the tape, with the start state before its first cell",
                this::guessWord);
        draft.serving(
                "Make a move: the state rewrites the cell after it, and changes",
                () -> IntStream.range(0, moves.all().size())
                        .forEach(number -> simulate(moves.all().get(number), number + 1)));
        draft.serving(
                "Once the machine accepts, go to the left end and wipe all but the letters of the word", this::wipe);
        return draft.trimmed();
    }

    private List<Cell> cellsOf(int tape) {
        Digraph overwrites = moves.overwrites(tape);
        List<Cell> found = new ArrayList<>();
        int letters = tape == 0 ? machine.inputAlphabet().size() : 0;
        for (int letter = NO_LETTER; letter < letters; letter++) {
            budget.spend(1L + moves.all().size());
            int first = letter == NO_LETTER ? machine.blank() : machine.tapeSymbol(letter);
            for (int symbol : overwrites.reachableFrom(first).stream().toArray()) {
                found.add(new Cell(letter, symbol));
            }
            Limit.STATES.check((long) found.size() * machine.tapes());
        }
        return found;
    }

    private void guessWord() {
        int word = draft.numbered("A");
        IntList first = new IntList();
        Arrays.stream(side(leftEnd(0), state(machine.start()), word)).forEach(first::add);
        for (int tape = 1; tape <= lastTape; tape++) {
            Arrays.stream(side(leftEnd(tape), head(tape), rightEnd(tape))).forEach(first::add);
        }
        draft.add(side(GrammarDraft.START), first.toArray());
        for (int letter = 0; letter < machine.inputAlphabet().size(); letter++) {
            draft.add(side(word), cell(new Cell(letter, machine.tapeSymbol(letter))), word);
        }
        draft.add(side(word), rightEnd(0));
    }

    private void simulate(TapeMove move, int number) {
        if (lastTape == 0) {
            int to = move.to();
            act(move.on(0), 0, state(move.from()), state(to), stateName(to), symbol -> moves.goesOn(to, symbol));
            return;
        }
        int acting = state(move.from());
        for (int tape = 0; tape <= lastTape; tape++) {
            int done = token("done", number, tape);
            act(move.on(tape), tape, acting, done, "done" + number, symbol -> true);
            if (tape < lastTape) {
                int seeking = token("seek", number, tape + 1);
                acting = token("do", number, tape + 1);
                carry(done, seeking, acting, tape);
            } else {
                draft.serving(
                        "Carry the new state back to the head of the first tape",
                        () -> draft.add(side(done), returnTo(move.to()), head(lastTape)));
            }
        }
    }

    private void carry(int done, int seeking, int acting, int tape) {
        draft.serving("Carry the move on to the head of the next tape", () -> {
            draft.add(side(done), head(tape), seeking);
            for (int passed : between(tape, tape + 1)) {
                draft.add(side(seeking, passed), passed, seeking);
            }
            draft.add(side(seeking, head(tape + 1)), acting);
        });
    }

    /** One tape's part of a move, which turns the token {@code before} into {@code after} at the head's new place. */
    private void act(TapeAction action, int tape, int before, int after, String afterName, IntPredicate goesOn) {
        if (action.read() == machine.blank()) {
            draft.serving(
                    "Add a blank cell at the right end, where a move needs one",
                    () -> draft.add(side(before, rightEnd(tape)), before, blankCell(), rightEnd(tape)));
        }
        int next = action.direction() == Direction.LEFT ? stepLeft(tape, after, afterName, goesOn) : after;
        budget.spend(cells.get(tape).size());
        for (Cell cell : cells.get(tape)) {
            if (cell.symbol() == action.read()) {
                int written = cell(new Cell(cell.letter(), action.write()));
                draft.add(
                        side(before, cell(cell)),
                        action.direction() == Direction.RIGHT ? side(written, next) : side(next, written));
            }
        }
    }

    /** A token that moves one cell left and becomes {@code after}; so no rule has to name two cells. */
    private int stepLeft(int tape, int after, String afterName, IntPredicate goesOn) {
        int stepping = draft.nonterminal(new Token("left", after, tape), () -> List.of(afterName, "L"));
        if (steppingLeft.add(stepping)) {
            draft.serving("Finish a move to the left: step over one cell", () -> {
                for (Cell cell : cells.get(tape)) {
                    if (goesOn.test(cell.symbol())) {
                        draft.add(side(cell(cell), stepping), after, cell(cell));
                    }
                }
                if (machine.leftEnd() == LeftEnd.STAY) {
                    draft.add(side(leftEnd(tape), stepping), leftEnd(tape), after);
                } else if (machine.leftEnd() == LeftEnd.NONE && goesOn.test(machine.blank())) {
                    draft.add(side(leftEnd(tape), stepping), leftEnd(tape), after, blankCell());
                }
            });
        }
        return stepping;
    }

    private int returnTo(int state) {
        int back = draft.nonterminal(new Token("back", state(state), 0), () -> List.of("back", stateName(state)));
        if (returning.add(back)) {
            for (int passed : between(0, lastTape)) {
                draft.add(side(passed, back), back, passed);
            }
            draft.add(side(head(0), back), state(state));
        }
        return back;
    }

    /** The symbols that can stand between the heads of two tapes. */
    private int[] between(int from, int to) {
        IntList symbols = new IntList();
        for (int tape = from; tape <= to; tape++) {
            cells.get(tape).forEach(cell -> symbols.add(cell(cell)));
            if (tape > from) {
                symbols.add(leftEnd(tape));
            }
            if (tape < to) {
                symbols.add(rightEnd(tape));
            }
            if (tape > from && tape < to) {
                symbols.add(head(tape));
            }
        }
        return symbols.toArray();
    }

    /** Goes to the left end and wipes from there, so that the steps have one order. */
    private void wipe() {
        int wiping = draft.nonterminal("wipe", () -> List.of("wipe"));
        for (Cell cell : cells.get(0)) {
            draft.add(side(cell(cell), accepted()), accepted(), cell(cell));
        }
        draft.add(side(leftEnd(0), accepted()), wiping);
        for (int tape = 0; tape <= lastTape; tape++) {
            if (tape > 0) {
                draft.add(side(wiping, rightEnd(tape - 1), leftEnd(tape)), wiping);
                draft.add(side(wiping, head(tape)), wiping);
            }
            for (Cell cell : cells.get(tape)) {
                draft.add(
                        side(wiping, cell(cell)),
                        cell.letter() == NO_LETTER ? side(wiping) : side(Rule.terminal(cell.letter()), wiping));
            }
        }
        draft.add(side(wiping, rightEnd(lastTape)));
    }

    private int cell(Cell cell) {
        String symbol = machine.tapeAlphabet().name(cell.symbol());
        return draft.nonterminal(
                cell,
                () -> cell.letter() == NO_LETTER
                        ? List.of(symbol)
                        : List.of(machine.inputAlphabet().name(cell.letter()), symbol));
    }

    private int blankCell() {
        return cell(new Cell(NO_LETTER, machine.blank()));
    }

    /** All final states are one token. */
    private int state(int state) {
        return machine.isFinal(state)
                ? accepted()
                : draft.nonterminal(new Token("state", state, 0), () -> List.of(stateName(state)));
    }

    private String stateName(int state) {
        return machine.isFinal(state) ? "accepted" : machine.states().name(state);
    }

    private int accepted() {
        return draft.nonterminal("accepted", () -> List.of("accepted"));
    }

    private int token(String role, int move, int tape) {
        return draft.nonterminal(new Token(role, move, tape), () -> List.of(role + move, "tape" + (tape + 1)));
    }

    private int leftEnd(int tape) {
        return mark("begin", tape);
    }

    private int rightEnd(int tape) {
        return mark("end", tape);
    }

    private int head(int tape) {
        return mark("head", tape);
    }

    private int mark(String role, int tape) {
        return draft.nonterminal(new Token(role, 0, tape), () -> List.of(lastTape == 0 ? role : role + (tape + 1)));
    }
}
