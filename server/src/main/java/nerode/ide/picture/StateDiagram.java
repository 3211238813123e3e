package nerode.ide.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.exchange.Dot;
import nerode.exchange.Dot.Arrow;
import nerode.ide.cache.MachineFacts;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.GnfaLanguage;
import nerode.ide.language.PushdownLanguage;
import nerode.ide.language.TapeLanguage;
import nerode.ide.language.TransducerLanguage;
import nerode.ide.language.Trial;
import nerode.ide.picture.Picture.Role;
import nerode.notation.line.Kind;
import nerode.notation.machine.Effect;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.text.English;
import nerode.theory.Budget;

/** A machine's states and moves, or of a large machine those near the run or the cursor. */
final class StateDiagram implements Figure {
    private final String name;
    private final Machine machine;
    private final AutomatonLanguage graph;
    private final Optional<MachineFacts> facts;
    private final List<String> notes;
    private final Dot dot;
    private final Neighbourhood neighbourhood;

    private StateDiagram(
            String name, Machine machine, AutomatonLanguage graph, Optional<MachineFacts> facts, List<String> notes) {
        this.name = name;
        this.machine = machine;
        this.graph = graph;
        this.facts = facts;
        this.notes = notes;
        this.dot = new Dot(machine, graph.spelling().epsilon());
        this.neighbourhood = new Neighbourhood(machine.states(), dot.arrows());
    }

    static StateDiagram written(MachineFacts facts) {
        return new StateDiagram(
                facts.block().name(), facts.machine(), facts.automaton(), Optional.of(facts), List.of());
    }

    /** For a machine that has no text. */
    static StateDiagram built(String name, AutomatonLanguage automaton, String note) {
        Machine machine = Machine.of(Kind.NFA, automaton.states().all(), automaton.nfa());
        return new StateDiagram(name, machine, automaton, Optional.empty(), List.of(note));
    }

    Machine machine() {
        return machine;
    }

    /** A move as its arrow reads. */
    String caption(Move move) {
        return move.from() + " → " + move.to() + " : " + dot.labelOf(move);
    }

    @Override
    public Optional<Scene> follow(Trial trial, Budget budget) {
        List<String> word = trial.symbols();
        if (trial.language() instanceof PushdownLanguage pushdown) {
            return Optional.of(StackScene.of(this, pushdown, word, budget));
        }
        if (trial.language() instanceof GnfaLanguage labelled) {
            return Optional.of(GnfaScene.of(this, labelled, word, budget));
        }
        if (trial.language() instanceof TapeLanguage runner) {
            return Optional.of(new TapeScene(this, runner.machine(), runner.runOf(trial.outcome(), word, budget)));
        }
        Optional<TransducerLanguage> transducer = Optional.of(trial.language())
                .filter(TransducerLanguage.class::isInstance)
                .map(TransducerLanguage.class::cast);
        return Optional.of(FiniteScene.of(this, graph, transducer, word, budget));
    }

    @Override
    public void draw(Canvas canvas, Budget budget) {
        draw(canvas, List.of(), List.of());
    }

    /** @param taken the moves that have just led to the active states */
    void draw(Canvas canvas, List<String> active, List<Move> taken) {
        notes.forEach(canvas::note);
        if (machine.states().isEmpty()) {
            canvas.note("It has no states yet.");
            return;
        }
        Optional<String> atCursor = facts.flatMap(known -> StatePlaces.stateAtCursor(known, canvas));
        Set<String> shown = shown(canvas, active, atCursor);
        canvas.draw(dot.text(name, shown::contains));
        List<Arrow> arrows = dot.arrows().stream()
                .filter(arrow -> shown.contains(arrow.from()) && shown.contains(arrow.to()))
                .toList();
        facts.ifPresent(known -> new StatePlaces(known.text(), dot, shown, arrows).addTo(canvas));
        atCursor.filter(shown::contains).ifPresent(state -> canvas.mark(dot.id(state), Role.CURSOR));
        active.stream().filter(shown::contains).forEach(state -> canvas.mark(dot.id(state), Role.ACTIVE));
        Set<Move> moves = Set.copyOf(taken);
        for (Arrow arrow : arrows) {
            for (int line = 0; line < arrow.moves().size(); line++) {
                if (moves.contains(arrow.moves().get(line))) {
                    canvas.mark(arrow.id(), Role.ACTIVE);
                    canvas.mark(partOf(arrow, line), Role.ACTIVE);
                }
            }
        }
    }

    /** A move with an effect has a line of the label to itself. Any other has only the arrow that it shares. */
    static String partOf(Arrow arrow, int move) {
        return arrow.moves().get(move).effect() instanceof Effect.Empty ? arrow.id() : arrow.id() + "." + move;
    }

    private Set<String> shown(Canvas canvas, List<String> active, Optional<String> atCursor) {
        if (neighbourhood.holdsAll()) {
            return Set.copyOf(machine.states());
        }
        List<String> centre = new ArrayList<>(active);
        if (centre.isEmpty()) {
            centre.add(atCursor.or(() -> machine.starts().stream().findFirst())
                    .orElse(machine.states().get(0)));
        }
        Set<String> near = neighbourhood.around(centre);
        canvas.note("Showing " + near.size() + " of "
                + English.count(machine.states().size(), "state") + ", around "
                + (centre.size() == 1 ? English.clipped(centre.get(0)) : "the active ones") + ", since the limit is "
                + Neighbourhood.MOST_STATES + " states and " + Neighbourhood.MOST_ARROWS
                + " arrows. A dashed state has moves that are left out.");
        return near;
    }
}
