package nerode.theory.phrase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Group;
import nerode.theory.Grouped;
import nerode.theory.Limit;
import nerode.theory.Names;
import nerode.theory.grammar.Rule;
import nerode.theory.tape.Direction;
import nerode.theory.tape.TapeAction;
import nerode.theory.tape.TapeMachine;
import nerode.theory.tape.TapeMove;

/** A machine being built, whose tapes hold the symbols of a grammar. Its first state is the start. */
final class TapeMachineDraft {
    private final PhraseGrammar grammar;
    private final Budget budget;
    private final Namer namer;
    private final Alphabet symbols;
    private final int blank;
    private final int[] tapeSymbols;
    private final List<String> states = new ArrayList<>();
    private final List<TapeMove> moves = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();

    TapeMachineDraft(PhraseGrammar grammar, List<String> markers, UnaryOperator<String> partName, Budget budget) {
        this.grammar = grammar;
        this.budget = budget;
        List<String> names = new ArrayList<>(grammar.terminals().all());
        names.addAll(markers);
        namer = new Namer(names, partName);
        String blankName = namer.preferring("_", "blank");
        List<String> nonterminals = new ArrayList<>();
        grammar.nonterminals().all().forEach(name -> nonterminals.add(namer.bracketed(List.of(name))));
        names.add(blankName);
        names.addAll(nonterminals);
        symbols = new Alphabet(names);
        blank = symbols.indexOf(blankName);
        tapeSymbols = IntStream.range(-grammar.terminals().size(), nonterminals.size())
                .map(symbol ->
                        symbols.indexOf(Rule.isTerminal(symbol) ? grammar.name(symbol) : nonterminals.get(symbol)))
                .toArray();
    }

    /** A rule of the grammar, for a reason that names it. */
    String described(PhraseRule rule) {
        Function<int[], String> side = symbols -> symbols.length == 0
                ? "ε"
                : Arrays.stream(symbols).mapToObj(grammar::name).collect(Collectors.joining(" "));
        return side.apply(rule.left) + " → " + side.apply(rule.right);
    }

    /** The action that leaves a symbol as it is. */
    static TapeAction over(int tapeSymbol, Direction direction) {
        return new TapeAction(tapeSymbol, tapeSymbol, direction);
    }

    int blank() {
        return blank;
    }

    int marker(String name) {
        return symbols.indexOf(name);
    }

    int tapeSymbol(int grammarSymbol) {
        return tapeSymbols[grammar.slot(grammarSymbol)];
    }

    /** The tape symbols of the start symbol and of all symbols in the rules. */
    int[] formSymbols() {
        return IntStream.concat(
                        grammar.rules().stream().flatMapToInt(PhraseRule::symbols), IntStream.of(grammar.start()))
                .map(this::tapeSymbol)
                .distinct()
                .sorted()
                .toArray();
    }

    int[] inputSymbols() {
        return symbols.word(grammar.terminals().all());
    }

    /** A new state, named by this word and a number. */
    int state(String word) {
        Limit.STATES.check(states.size() + 1L);
        states.add(namer.numbered(word));
        return states.size() - 1;
    }

    void add(String reason, int from, int to, TapeAction... actions) {
        budget.spend(4);
        Limit.RULES.check(moves.size() + 1L);
        moves.add(new TapeMove(from, Arrays.asList(actions), to));
        reasons.add(reason);
    }

    /** The machine so far, less the states and moves that are on no path from the start to {@code accept}. */
    Grouped<TapeMachine> build(int accept, UnaryOperator<TapeMachine.Builder> kind) {
        int[] all = IntStream.range(0, states.size()).toArray();
        TapeMachine whole = restrictedTo(all, accept, kind);
        int[] kept = Arrays.stream(all)
                .filter(state -> state == 0
                        || (whole.facts().isReachable(state) && whole.facts().isLive(state)))
                .toArray();
        List<String> keptReasons = IntStream.range(0, moves.size())
                .filter(move -> Arrays.binarySearch(kept, moves.get(move).from()) >= 0
                        && Arrays.binarySearch(kept, moves.get(move).to()) >= 0)
                .mapToObj(reasons::get)
                .toList();
        return new Grouped<>(
                kept.length == all.length ? whole : restrictedTo(kept, accept, kind), Group.of(keptReasons));
    }

    private TapeMachine restrictedTo(int[] kept, int accept, UnaryOperator<TapeMachine.Builder> kind) {
        Names names = new Names(Arrays.stream(kept).mapToObj(states::get).toList());
        TapeMachine.Builder builder = kind.apply(TapeMachine.builder(names, grammar.terminals(), symbols, blank));
        IntStream.range(0, kept.length).filter(state -> kept[state] == accept).forEach(builder::addFinal);
        for (TapeMove move : moves) {
            int from = Arrays.binarySearch(kept, move.from());
            int to = Arrays.binarySearch(kept, move.to());
            if (from >= 0 && to >= 0) {
                builder.addMove(new TapeMove(from, move.actions(), to));
            }
        }
        return builder.build();
    }
}
