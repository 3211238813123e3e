package nerode.ide.cache;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.GnfaLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.PushdownLanguage;
import nerode.ide.language.TapeLanguage;
import nerode.ide.language.TransducerLanguage;
import nerode.ide.writing.Spelling;
import nerode.notation.Block;
import nerode.notation.line.Kind;
import nerode.notation.machine.Effect;
import nerode.notation.machine.Machine;
import nerode.notation.machine.MachineText;
import nerode.notation.machine.Move;
import nerode.notation.machine.Store;
import nerode.notation.machine.WrittenMove;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.pushdown.PdaFacts;
import nerode.theory.regular.FirstWords;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Partition;
import nerode.theory.regular.Reachability;
import nerode.theory.support.Lazy;
import nerode.theory.tape.StateFacts;

/** A machine's text, with what its diagnostics and hovers share. */
public final class MachineFacts {
    /**
     * Where runs go: exactly for finite and pushdown machines, and by the state graph for tape machines.
     *
     * @param live whether a reachable state is on the way to acceptance
     * @param words the first word that leads to a state, where that is known
     */
    private record Reach(IntPredicate reachable, IntPredicate live, IntFunction<Optional<int[]>> words) {}

    private final Block block;
    private final MachineText text;
    private final AutomatonLanguage automaton;
    private final Optional<Language> language;
    private final Lazy<Reach> reach = new Lazy<>(this::explore);
    private final Lazy<FirstWords> accepted;
    private final Lazy<Partition> classes;
    private final Lazy<Map<Move, WrittenMove>> written;

    MachineFacts(Block block, MachineText text, String epsilon) {
        this.block = block;
        this.text = text;
        Nfa graph = text.model().graph();
        this.automaton =
                new AutomatonLanguage(graph, new Names(text.model().states()), new Spelling(graph.alphabet(), epsilon));
        this.language = isSound() ? meaning() : Optional.empty();
        this.accepted = Lazy.bounded(budget -> FirstWords.acceptedFrom(graph, budget));
        this.classes = Lazy.bounded(budget -> language.orElse(automaton) instanceof TransducerLanguage transducing
                ? transducing.machine().equivalentStates(budget)
                : Minimization.equivalentStates(graph, budget));
        this.written = new Lazy<>(unused -> text.moves().stream()
                .collect(Collectors.toMap(WrittenMove::move, move -> move, (first, again) -> first)));
    }

    private Optional<Language> meaning() {
        Kind kind = machine().kind();
        if (kind == Kind.GNFA) {
            return Optional.of(new GnfaLanguage(machine(), spelling()));
        }
        if (kind.isPushdown()) {
            return Optional.of(new PushdownLanguage(machine(), spelling()));
        }
        if (kind.hasTape()) {
            return machine().starts().size() == 1
                    ? Optional.of(new TapeLanguage(machine(), spelling()))
                    : Optional.empty();
        }
        if (!kind.isTransducer()) {
            return Optional.of(automaton);
        }
        boolean hasOutputs = kind == Kind.MEALY
                || machine().outputs().size() == machine().states().size();
        boolean deterministic = graph().isDeterministic() && hasDeterministicMoves();
        return hasOutputs && deterministic
                ? Optional.of(TransducerLanguage.of(machine(), automaton))
                : Optional.empty();
    }

    /** For a finite machine. Two moves that differ only in their output compete too, though the graph has them as one. */
    public boolean hasDeterministicMoves() {
        return graph().hasDeterministicMoves()
                && graph().moveCount() == machine().moves().size();
    }

    private Reach explore(Budget budget) {
        Language meaning = language.orElse(automaton);
        if (meaning instanceof PushdownLanguage pushdown) {
            PdaFacts facts = pushdown.facts(budget);
            return new Reach(facts::isReachable, facts::isLive, facts.arrivals(budget)::word);
        }
        if (meaning instanceof TapeLanguage runner) {
            StateFacts facts = runner.machine().facts();
            return new Reach(facts::isReachable, facts::isLive, state -> Optional.empty());
        }
        FirstWords words = FirstWords.reaching(graph(), budget.untilCancelled());
        BitSet live = Reachability.live(graph(), budget.untilCancelled());
        return new Reach(
                words::has, live::get, state -> machine().kind().isFinite() ? words.word(state) : Optional.empty());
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
    public AutomatonLanguage automaton() {
        return automaton;
    }

    public Nfa graph() {
        return automaton.nfa();
    }

    public Spelling spelling() {
        return automaton.spelling();
    }

    /** Whether it was read whole and can start, so that what it lacks is really lacking. */
    public boolean isSound() {
        return block.isWhole()
                && !machine().starts().isEmpty()
                && missingBottom().isEmpty();
    }

    /** For a pushdown machine that cannot move on its empty stack, the symbol that its first move would pop. */
    public Optional<String> missingBottom() {
        if (!(machine().store() instanceof Store.Stack stack) || stack.bottom().isPresent()) {
            return Optional.empty();
        }
        List<List<String>> pops = machine().moves().stream()
                .filter(move -> machine().starts().contains(move.from()))
                .map(move -> ((Effect.Stack) move.effect()).pop())
                .toList();
        Set<String> pushedOnTop = machine().moves().stream()
                .flatMap(move -> ((Effect.Stack) move.effect())
                        .push().stream()
                                .limit(((Effect.Stack) move.effect()).push().size() > 1 ? 1 : 0))
                .collect(Collectors.toSet());
        return pops.contains(List.of())
                ? Optional.empty()
                : pops.stream().map(pop -> pop.get(0)).min(Comparator.comparing(pushedOnTop::contains));
    }

    public String name(int state) {
        return automaton.states().name(state);
    }

    public Span home(int state) {
        return text.home(name(state)).span();
    }

    /** Where a move, by its number in the model, is first written. */
    public WrittenMove written(int move) {
        return Objects.requireNonNull(
                written.get(Budget.unlimited()).get(machine().moves().get(move)));
    }

    public boolean isReachable(int state, Budget budget) {
        return reach.get(budget).reachable.test(state);
    }

    /** Whether a run can get there but cannot go on to accept. A reject state is meant to be so. */
    public boolean isDead(int state, Budget budget) {
        boolean meant = machine().kind().isTransducer()
                || (machine().store() instanceof Store.Tapes tapes
                        && tapes.rejects().contains(name(state)));
        return !meant && isReachable(state, budget) && !reach.get(budget).live.test(state);
    }

    /** The first word that leads to the state, where that is known. */
    public Optional<List<String>> wordTo(int state, Budget budget) {
        return reach.get(budget).words.apply(state).map(graph().alphabet()::names);
    }

    /** The first word that leads to the state, and then this symbol. */
    public Optional<List<String>> wordThrough(int state, String symbol, Budget budget) {
        return wordTo(state, budget)
                .map(word -> Stream.concat(word.stream(), Stream.of(symbol)).toList());
    }

    /** In a finite automaton, the first word that leads from the state to a final one. */
    public Optional<List<String>> wordFrom(int state, Budget budget) {
        return accepted.get(budget).word(state).map(graph().alphabet()::names);
    }

    /** Whether the shortest words accepted from two states have one length, as they must if the states are equivalent. */
    public boolean acceptEquallySoon(int state, int other, Budget budget) {
        return accepted.get(budget).length(state).equals(accepted.get(budget).length(other));
    }

    /** The classes of equivalent states, for a finite machine whose moves are deterministic. */
    public Partition classes(Budget budget) {
        return classes.get(budget);
    }
}
