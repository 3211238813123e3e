package nerode.ide.subject;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.notation.Block;
import nerode.notation.BlockPrinter;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.notation.machine.MachineText;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.regular.FirstWords;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Partition;
import nerode.theory.regular.Reachability;

/** A machine's text, with what its diagnostics and hovers share. */
public final class MachineFacts {
    private final Block block;
    private final MachineText text;
    private final Automaton automaton;
    private final Optional<Language> language;
    private final Lazy<FirstWords> reaching;
    private final Lazy<FirstWords> accepted;
    private final Lazy<BitSet> reachable;
    private final Lazy<Partition> classes;

    MachineFacts(Block block, MachineText text) {
        this.block = block;
        this.text = text;
        Nfa graph = text.model().graph();
        Spelling spelling =
                new Spelling(graph.alphabet(), BlockPrinter.habitsOf(block).epsilon());
        this.automaton = new Automaton(graph, new Names(text.model().states()), spelling);
        this.reaching = Lazy.bounded(budget -> FirstWords.reaching(graph, budget));
        this.accepted = Lazy.bounded(budget -> FirstWords.acceptedFrom(graph, budget));
        this.reachable = Lazy.bounded(budget -> Reachability.reachable(graph, budget));
        this.language = isSound() ? meaning() : Optional.empty();
        this.classes = Lazy.bounded(budget -> language.orElse(automaton) instanceof Transducing transducing
                ? transducing.machine().equivalentStates(budget)
                : Minimization.equivalentStates(graph, budget));
    }

    private Optional<Language> meaning() {
        if (!machine().kind().isTransducer()) {
            return Optional.of(automaton);
        }
        boolean hasOutputs = machine().kind() == Kind.MEALY
                || machine().outputs().size() == machine().states().size();
        // Two moves that differ only in their output are one in the graph.
        boolean deterministic = graph().isDeterministic()
                && graph().moveCount() == machine().moves().size();
        return hasOutputs && deterministic ? Optional.of(Transducing.of(machine(), automaton)) : Optional.empty();
    }

    /** Empty where an error leaves open what it does. */
    public Optional<Language> language() {
        return language;
    }

    public Block block() {
        return block;
    }

    public MachineText text() {
        return text;
    }

    public Machine machine() {
        return text.model();
    }

    /** The state graph. */
    public Automaton automaton() {
        return automaton;
    }

    public Nfa graph() {
        return automaton.nfa();
    }

    public Spelling spelling() {
        return automaton.spelling();
    }

    /** Whether it was read whole and has a start, so that what it lacks is really lacking. */
    public boolean isSound() {
        return block.isWhole() && !machine().starts().isEmpty();
    }

    public String name(int state) {
        return automaton.states().name(state);
    }

    public Span home(int state) {
        return text.home(name(state)).span();
    }

    public boolean isReachable(int state, Budget budget) {
        return reachable.get(budget).get(state);
    }

    /** The first word that leads to the state. */
    public Optional<List<String>> wordTo(int state, Budget budget) {
        return reaching.get(budget).word(state).map(graph().alphabet()::names);
    }

    /** The first word that leads to the state, and then this symbol. */
    public Optional<List<String>> wordThrough(int state, String symbol, Budget budget) {
        return wordTo(state, budget)
                .map(word -> Stream.concat(word.stream(), Stream.of(symbol)).toList());
    }

    /** The first word that leads from the state to a final one. */
    public Optional<List<String>> wordFrom(int state, Budget budget) {
        return accepted.get(budget).word(state).map(graph().alphabet()::names);
    }

    /** The classes of equivalent states, for a machine whose moves are deterministic. */
    public Partition classes(Budget budget) {
        return classes.get(budget);
    }
}
