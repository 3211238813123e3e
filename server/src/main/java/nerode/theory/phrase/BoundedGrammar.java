package nerode.theory.phrase;

import static nerode.theory.phrase.GrammarDraft.side;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import nerode.theory.Budget;
import nerode.theory.Grouped;
import nerode.theory.Limit;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Rule;
import nerode.theory.support.Digraph;
import nerode.theory.tape.RunResult;
import nerode.theory.tape.TapeMachine;
import nerode.theory.tape.TapeMove;
import nerode.theory.tape.TapeRun;

/**
 * A type 1 grammar for a linear bounded automaton. Nothing may be erased, so the markers and the state ride on the
 * cells: {@code [a,<,q,X]} is the first cell, which held the letter a and is now scanned in state q and holds X. On
 * acceptance the scanned cell turns into its letter, and so does each cell beside a letter.
 */
final class BoundedGrammar {
    private enum Place {
        ONLY,
        FIRST,
        INNER,
        LAST;

        boolean hasLeftMarker() {
            return this == ONLY || this == FIRST;
        }

        boolean hasRightMarker() {
            return this == ONLY || this == LAST;
        }
    }

    private record Cell(int letter, int symbol, Place place) {}

    /** A cell with the head on it, at offset 0, or on its left or right marker, at -1 or 1. */
    private record Scanned(Cell cell, int state, int offset) {}

    private final TapeMachine machine;
    private final LiveMoves moves;
    private final GrammarDraft draft;
    private final Budget budget;
    private final List<Cell> cells = new ArrayList<>();
    private final Set<Scanned> seen = new HashSet<>();
    private final Deque<Scanned> todo = new ArrayDeque<>();

    BoundedGrammar(TapeMachine machine, UnaryOperator<String> partName, Budget budget) {
        this.machine = machine;
        this.budget = budget;
        moves = new LiveMoves(machine);
        draft = new GrammarDraft(machine.inputAlphabet(), partName, budget);
    }

    Grouped<PhraseGrammar> build() {
        draft.serving(
                "Guess a word, and lay it out as the tape, with the start state in its first cell", this::guessWord);
        while (!todo.isEmpty()) {
            Scanned scanned = todo.remove();
            if (machine.isFinal(scanned.state())) {
                draft.serving(
                        "In a final state, the scanned cell turns into the letter that it remembers",
                        () -> draft.add(
                                side(symbol(scanned)),
                                Rule.terminal(scanned.cell().letter())));
            }
            moves.from(scanned.state(), underHead(scanned)).forEach(move -> simulate(scanned, move));
        }
        draft.serving("Each cell beside a letter turns into its own letter", () -> cells.forEach(this::restore));
        return draft.trimmed();
    }

    private void restore(Cell cell) {
        int own = Rule.terminal(cell.letter());
        for (int letter = 0; letter < machine.inputAlphabet().size(); letter++) {
            int beside = Rule.terminal(letter);
            if (!cell.place().hasRightMarker()) {
                draft.add(side(symbol(cell), beside), own, beside);
            }
            if (!cell.place().hasLeftMarker()) {
                draft.add(side(beside, symbol(cell)), beside, own);
            }
        }
    }

    private void guessWord() {
        // The empty word has no cell to run on, so it is settled here.
        RunResult onEmptyWord = TapeRun.of(machine, new int[0], budget).outcome();
        if (onEmptyWord instanceof RunResult.Unknown unknown) {
            // Throws first if it was the budget that ran out, so that the refusal says that a larger one might do.
            budget.spend();
            throw new LimitReached(unknown.limit());
        }
        if (onEmptyWord instanceof RunResult.Accepted) {
            draft.serving(
                    "The empty word has no cell to run on, and is accepted", () -> draft.add(side(GrammarDraft.START)));
        }
        int rest = draft.numbered("A");
        int letters = machine.inputAlphabet().size();
        for (int letter = 0; letter < letters; letter++) {
            draft.add(side(GrammarDraft.START), symbol(new Scanned(input(letter, Place.ONLY), machine.start(), 0)));
            draft.add(
                    side(GrammarDraft.START),
                    symbol(new Scanned(input(letter, Place.FIRST), machine.start(), 0)),
                    rest);
        }
        Digraph overwrites = moves.overwrites(0);
        for (int letter = 0; letter < letters; letter++) {
            draft.add(side(rest), symbol(input(letter, Place.INNER)), rest);
            draft.add(side(rest), symbol(input(letter, Place.LAST)));
            budget.spend(moves.all().size());
            for (int symbol : overwrites.reachableFrom(machine.tapeSymbol(letter)).stream()
                    .toArray()) {
                for (Place place : List.of(Place.FIRST, Place.INNER, Place.LAST)) {
                    cells.add(new Cell(letter, symbol, place));
                }
            }
            Limit.STATES.check(cells.size());
        }
    }

    private Cell input(int letter, Place place) {
        return new Cell(letter, machine.tapeSymbol(letter), place);
    }

    private void simulate(Scanned scanned, TapeMove move) {
        Cell old = scanned.cell();
        Cell written = scanned.offset() == 0 ? new Cell(old.letter(), move.on(0).write(), old.place()) : old;
        int offset = scanned.offset() + move.on(0).direction().shift();
        if (offset == 0
                || (offset < 0 ? old.place().hasLeftMarker() : old.place().hasRightMarker())) {
            draft.serving(
                    "Make a move that stays in one cell, or on its marker",
                    () -> draft.add(side(symbol(scanned)), symbol(new Scanned(written, move.to(), offset))));
            return;
        }
        budget.spend(cells.size());
        for (Cell neighbour : cells) {
            if (!moves.goesOn(move.to(), neighbour.symbol())) {
                continue;
            }
            Scanned entered = new Scanned(neighbour, move.to(), 0);
            if (offset > 0 && !neighbour.place().hasLeftMarker()) {
                draft.serving(
                        "Make a move to the right",
                        () -> draft.add(side(symbol(scanned), symbol(neighbour)), symbol(written), symbol(entered)));
            } else if (offset < 0 && !neighbour.place().hasRightMarker()) {
                draft.serving(
                        "Make a move to the left",
                        () -> draft.add(side(symbol(neighbour), symbol(scanned)), symbol(entered), symbol(written)));
            }
        }
    }

    private int underHead(Scanned scanned) {
        if (scanned.offset() == 0) {
            return scanned.cell().symbol();
        }
        return machine.tapeAlphabet()
                .indexOf(scanned.offset() < 0 ? TapeMachine.LEFT_MARKER : TapeMachine.RIGHT_MARKER);
    }

    private int symbol(Cell cell) {
        return draft.nonterminal(cell, () -> parts(cell));
    }

    private int symbol(Scanned scanned) {
        if (seen.add(scanned)) {
            todo.add(scanned);
        }
        return draft.nonterminal(scanned, () -> {
            List<String> parts = parts(scanned.cell());
            int content = scanned.cell().place().hasLeftMarker() ? 2 : 1;
            parts.add(content + scanned.offset(), machine.states().name(scanned.state()));
            return parts;
        });
    }

    private List<String> parts(Cell cell) {
        List<String> parts = new ArrayList<>();
        parts.add(machine.inputAlphabet().name(cell.letter()));
        if (cell.place().hasLeftMarker()) {
            parts.add(TapeMachine.LEFT_MARKER);
        }
        parts.add(machine.tapeAlphabet().name(cell.symbol()));
        if (cell.place().hasRightMarker()) {
            parts.add(TapeMachine.RIGHT_MARKER);
        }
        return parts;
    }
}
