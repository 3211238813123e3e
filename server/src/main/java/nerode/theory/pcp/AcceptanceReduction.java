package nerode.theory.pcp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Group;
import nerode.theory.Grouped;
import nerode.theory.Limit;
import nerode.theory.closure.NamePool;
import nerode.theory.closure.Renamer;
import nerode.theory.phrase.Conversions;
import nerode.theory.phrase.PhraseGrammar;
import nerode.theory.tape.Direction;
import nerode.theory.tape.LeftEnd;
import nerode.theory.tape.TapeMachine;
import nerode.theory.tape.TapeMove;

/**
 * The correspondence problem that is solvable exactly when a tape machine accepts a word (Post, 1946, as in
 * Hopcroft, Motwani and Ullman, "Introduction to Automata Theory", section 9.4). A solution spells out an accepting run,
 * configuration by configuration, with the bottom one configuration ahead of the top. With several tapes it spells out
 * a derivation of the word in the machine's grammar, which lays the tapes side by side.
 */
public final class AcceptanceReduction {
    /** Two words, by the names of their symbols. */
    public record Domino(List<String> top, List<String> bottom) {}

    private final TapeMachine machine;
    private final Budget budget;

    private final List<String> states;
    private final String separator;
    private final String star;
    private final String end;

    /** Stands before the first cell of each configuration, if a move can leave that cell to the left and go on. */
    private final Optional<String> wall;

    /** Each with the reason for it. */
    private final Map<Domino, String> dominoes = new LinkedHashMap<>();

    /**
     * @param word in the machine's input alphabet
     * @param partName as {@link Conversions} takes it
     */
    public AcceptanceReduction(
            TapeMachine machine, List<String> word, Renamer renamer, UnaryOperator<String> partName, Budget budget) {
        this.machine = machine;
        this.budget = budget;
        NamePool pool = new NamePool(machine.tapeAlphabet().all(), renamer);
        states = machine.states().all().stream().map(pool::take).toList();
        separator = pool.take("#");
        star = pool.take("*");
        end = pool.take("$");
        wall = Optional.of(TapeMachine.LEFT_MARKER)
                .filter(marker -> mayLeaveLeftEnd(machine))
                .map(pool::take);
        if (machine.tapes() > 1) {
            derive(Conversions.toGrammar(machine, partName, budget), word, pool.take("!"));
            return;
        }
        begin(word);
        copy("What is not next to the head is copied", cells());
        Arrays.stream(machine.usableMoves()).mapToObj(machine::move).forEach(this::imitate);
        IntStream.range(0, states.size()).filter(machine::isFinal).forEach(state -> finish(states.get(state)));
    }

    private static boolean mayLeaveLeftEnd(TapeMachine machine) {
        return !machine.isLinearBounded()
                && machine.leftEnd() != LeftEnd.HALT
                && Arrays.stream(machine.usableMoves())
                        .anyMatch(move -> machine.move(move).on(0).direction() == Direction.LEFT);
    }

    private List<String> cells() {
        return Stream.concat(machine.tapeAlphabet().all().stream(), wall.stream())
                .toList();
    }

    /** What parts two configurations. */
    public String separator() {
        return separator;
    }

    public String star() {
        return star;
    }

    /** The modified problem, whose solutions must begin with its first pair. */
    public Grouped<List<Domino>> modified() {
        List<Domino> all = List.copyOf(dominoes.keySet());
        List<Domino> byReason = Group.of(List.copyOf(dominoes.values())).stream()
                .flatMap(group -> group.members().stream().map(all::get))
                .toList();
        return new Grouped<>(
                byReason, Group.of(byReason.stream().map(dominoes::get).toList()));
    }

    /**
     * The same pairs in the same order, and one more. With a star before each symbol of a top and after each of a bottom,
     * only the first pair can begin a solution, and only the last can end it.
     */
    public List<Domino> problem() {
        List<Domino> starred = new ArrayList<>();
        for (Domino domino : modified().result()) {
            Stream<String> bottom = domino.bottom.stream().flatMap(symbol -> Stream.of(symbol, star));
            starred.add(new Domino(
                    domino.top.stream()
                            .flatMap(symbol -> Stream.of(star, symbol))
                            .toList(),
                    Stream.concat(starred.isEmpty() ? Stream.of(star) : Stream.empty(), bottom)
                            .toList()));
        }
        starred.add(new Domino(List.of(star, end), List.of(end)));
        return starred;
    }

    private void derive(Grouped<PhraseGrammar> grouped, List<String> word, String close) {
        PhraseGrammar grammar = grouped.result();
        Function<int[], List<String>> named =
                side -> Arrays.stream(side).mapToObj(grammar::name).toList();
        add(
                "The first pair puts the start symbol at the bottom",
                List.of(separator),
                List.of(separator, separator, grammar.name(grammar.start())));
        copy(
                "What no rule rewrites is copied",
                Stream.concat(grammar.terminals().all().stream(), grammar.nonterminals().all().stream())
                        .toList());
        for (Group group : grouped.groups()) {
            group.members().stream()
                    .map(grammar::rule)
                    .forEach(rule -> add(group.reason(), named.apply(rule.left()), named.apply(rule.right())));
        }
        List<String> last = new ArrayList<>(word(word, separator));
        last.add(close);
        add("Once the form is the word, the match is closed", last, List.of(close));
    }

    private void copy(String reason, List<String> symbols) {
        Stream.concat(symbols.stream(), Stream.of(separator))
                .forEach(symbol -> add(reason, List.of(symbol), List.of(symbol)));
    }

    private void begin(List<String> word) {
        boolean bounded = machine.isLinearBounded();
        List<String> first =
                new ArrayList<>(bounded ? List.of(separator, TapeMachine.LEFT_MARKER) : List.of(separator));
        wall.ifPresent(first::add);
        first.add(states.get(machine.start()));
        first.addAll(word);
        first.addAll(bounded ? List.of(TapeMachine.RIGHT_MARKER, separator) : List.of(separator));
        add(
                "The first pair puts the first configuration at the bottom"
                        + wall.map(marker -> ", where " + marker + " marks the left end of the tape so far")
                                .orElse(""),
                List.of(separator),
                first);
    }

    private void imitate(TapeMove move) {
        imitate(move, List.of(machine.tapeAlphabet().name(move.on(0).read())), List.of());
        if (move.on(0).read() == machine.blank() && !machine.isLinearBounded()) {
            // Past the last cell that has been written, the head reads a blank.
            imitate(move, List.of(separator), List.of(separator));
        }
    }

    /** @param rest what the bottom keeps of what follows the state in the top */
    private void imitate(TapeMove move, List<String> scanned, List<String> rest) {
        String from = states.get(move.from());
        String to = states.get(move.to());
        String written = machine.tapeAlphabet().name(move.on(0).write());
        String blank = machine.tapeAlphabet().name(machine.blank());
        boolean stays = machine.leftEnd() == LeftEnd.STAY;
        String where = rest.isEmpty() ? "" : ", on the blank past the end of what is written";
        switch (move.on(0).direction()) {
            case RIGHT -> add("A move to the right" + where, word(scanned, from), word(rest, written, to));
            case STAY -> add("A move that stays" + where, word(scanned, from), word(rest, to, written));
            case LEFT -> {
                for (String before : machine.tapeAlphabet().all()) {
                    add(
                            "A move to the left" + where + ", for each symbol that can stand before the head",
                            word(scanned, before, from),
                            word(rest, to, before, written));
                }
                wall.ifPresent(marker -> add(
                        "A move to the left from the left end, "
                                + (stays ? "where the head stays" : "onto a new blank"),
                        word(scanned, marker, from),
                        stays ? word(rest, marker, to, written) : word(rest, marker, to, blank, written)));
            }
        }
    }

    private void finish(String accepting) {
        String reason = "A final state swallows the symbols beside it, so that the top can catch up";
        for (String symbol : cells()) {
            add(reason, List.of(symbol, accepting), List.of(accepting));
            add(reason, List.of(accepting, symbol), List.of(accepting));
        }
        add("Once it is alone, the match is closed", List.of(accepting, separator, separator), List.of(separator));
    }

    private static List<String> word(List<String> ending, String... front) {
        return Stream.concat(Stream.of(front), ending.stream()).toList();
    }

    private void add(String reason, List<String> top, List<String> bottom) {
        budget.spend(4);
        dominoes.putIfAbsent(new Domino(top, bottom), reason);
        Limit.RULES.check(dominoes.size());
    }
}
