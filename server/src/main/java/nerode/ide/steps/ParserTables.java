package nerode.ide.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.prose.Prose;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rule;
import nerode.theory.parsing.FirstFollow;
import nerode.theory.parsing.Ll1Table;
import nerode.theory.parsing.LrClass;
import nerode.theory.parsing.LrTable;

/** The LL(1) table, and the item sets and table of each LR method. */
public record ParserTables(ContextFreeLanguage grammar, Budget budget) {
    private static final int MOST_CELLS = 100_000;
    private static final int MOST_LISTED = 20;
    private static final String CONFLICT = "⚠";

    public Prose predictive(String name) {
        Cfg cfg = grammar.cfg();
        FirstFollow sets = grammar.firstAndFollow(budget);
        requireSmall((long) cfg.nonterminals().size() * (sets.endMarker() + 1));
        Ll1Table table = new Ll1Table(sets, budget);
        Prose prose = new Prose().heading(1, name + ": the LL(1) table");
        verdict(prose, "LL(1)", !table.conflicts().isEmpty());
        prose.heading(2, "FIRST and FOLLOW");
        prose.say("{} is the end of the word.", grammar.lookahead(sets.endMarker()));
        prose.table(
                List.of("", "nullable", "FIRST", "FOLLOW"),
                nonterminals()
                        .map(symbol -> List.of(
                                cfg.name(symbol),
                                grammar.facts().isNullable(symbol) ? "yes" : "no",
                                grammar.firstSet(symbol, budget),
                                grammar.lookaheads(sets.follow(symbol))))
                        .toList());
        prose.heading(2, "The table")
                .table(
                        header("", List.of()),
                        nonterminals()
                                .map(symbol -> Stream.concat(
                                                Stream.of(cfg.name(symbol)),
                                                lookaheads().map(ahead -> cell(rules(table.cell(symbol, ahead)))))
                                        .toList())
                                .toList());
        list(
                prose,
                nonterminals()
                        .flatMap(symbol -> lookaheads()
                                .filter(ahead -> table.cell(symbol, ahead).length > 1)
                                .map(ahead -> () -> prose.say(
                                        "For {} with {} next, the parser cannot choose among {}.",
                                        cfg.name(symbol),
                                        grammar.lookahead(ahead),
                                        rules(table.cell(symbol, ahead))))));
        return prose;
    }

    private List<String> rules(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(grammar.forms()::rule).toList();
    }

    private static String cell(List<String> entries) {
        return (entries.size() > 1 ? CONFLICT + " " : "") + String.join(" ‖ ", entries);
    }

    private static void list(Prose prose, Stream<Runnable> conflicts) {
        List<Runnable> all = conflicts.toList();
        if (!all.isEmpty()) {
            prose.heading(2, all.size() == 1 ? "The conflict" : "The " + English.number(all.size()) + " conflicts");
            all.stream().limit(MOST_LISTED).forEach(Runnable::run);
        }
        if (all.size() > MOST_LISTED) {
            prose.say("The others are marked in the table.");
        }
    }

    public Prose shiftReduce(String name, LrClass method) {
        Cfg cfg = grammar.cfg();
        LrTable table = grammar.lrClasses(budget).table(method, budget);
        requireSmall((long) table.states().size()
                * (cfg.terminals().size() + cfg.nonterminals().size()));
        Prose prose = new Prose().heading(1, name + ": the " + ContextFreeLanguage.nameOf(method) + " table");
        verdict(prose, ContextFreeLanguage.nameOf(method), table.hasConflict());
        prose.heading(2, "The rules");
        prose.listing(IntStream.range(0, cfg.rules().size())
                .mapToObj(rule -> "(" + (rule + 1) + ") " + grammar.forms().wholeRule(rule))
                .collect(Collectors.joining("\n")));
        String start = grammar.freshNames().primed(cfg.name(cfg.start()));
        List<String> sets = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (LrTable.State state : table.states()) {
            sets.add("I" + rows.size() + ":\n"
                    + state.items().stream()
                            .map(item -> "  " + item(item, start))
                            .collect(Collectors.joining("\n")));
            rows.add(Stream.of(
                            Stream.of(String.valueOf(rows.size())),
                            lookaheads()
                                    .map(ahead -> cell(state.actions().getOrDefault(ahead, List.of()).stream()
                                            .map(ParserTables::action)
                                            .toList())),
                            nonterminals()
                                    .map(symbol ->
                                            Objects.toString(state.gotos().get(symbol), "")))
                    .flatMap(Function.identity())
                    .toList());
        }
        prose.heading(2, "The item sets").listing(String.join("\n", sets)).heading(2, "ACTION and GOTO");
        prose.say(
                "{} shifts and goes to state 4, {} reduces by rule 2, and {} is the end of the word.",
                "s4",
                "r2",
                grammar.lookahead(cfg.terminals().size()));
        prose.table(header("state", cfg.nonterminals().all()), rows);
        list(
                prose,
                IntStream.range(0, rows.size())
                        .boxed()
                        .flatMap(state -> table.states().get(state).actions().entrySet().stream()
                                .filter(cell -> cell.getValue().size() > 1)
                                .map(cell -> () -> conflict(prose, state, cell.getKey(), cell.getValue()))));
        return prose;
    }

    private void conflict(Prose prose, int state, int ahead, List<LrTable.Action> actions) {
        List<String> reductions = rules(actions.stream()
                .filter(LrTable.Reduce.class::isInstance)
                .mapToInt(action -> ((LrTable.Reduce) action).rule())
                .toArray());
        boolean shifts = actions.stream().anyMatch(LrTable.Shift.class::isInstance);
        prose.say(
                "{} in state {} with {} next: the parser can {}reduce by {}.",
                Prose.strong(shifts ? "Shift/reduce" : "Reduce/reduce"),
                state,
                grammar.lookahead(ahead),
                Prose.plain(shifts ? "shift, or " : actions.size() > reductions.size() ? "accept, or " : ""),
                reductions);
    }

    private String item(LrTable.Item item, String start) {
        Cfg cfg = grammar.cfg();
        Optional<Rule> rule = item.rule().stream().mapToObj(cfg::rule).findFirst();
        List<String> right = new ArrayList<>(Arrays.stream(rule.map(Rule::right).orElse(new int[] {cfg.start()}))
                .mapToObj(cfg::name)
                .toList());
        right.add(item.dot(), "•");
        return rule.map(each -> cfg.name(each.left())).orElse(start) + " → " + String.join(" ", right)
                + (item.lookaheads().length == 0 ? "" : "    " + grammar.lookaheads(item.lookaheads()));
    }

    private static String action(LrTable.Action action) {
        if (action instanceof LrTable.Shift shift) {
            return "s" + shift.state();
        }
        return action instanceof LrTable.Reduce reduce ? "r" + (reduce.rule() + 1) : "accept";
    }

    private Stream<Integer> nonterminals() {
        return IntStream.range(0, grammar.cfg().nonterminals().size()).boxed();
    }

    private Stream<Integer> lookaheads() {
        return IntStream.rangeClosed(0, grammar.alphabet().size()).boxed();
    }

    private List<String> header(String corner, List<String> more) {
        return Stream.of(Stream.of(corner), lookaheads().map(grammar::lookahead), more.stream())
                .flatMap(Function.identity())
                .toList();
    }

    private void verdict(Prose prose, String method, boolean conflict) {
        if (conflict) {
            prose.say(
                    "The grammar is {}: each cell marked {} has more than one entry.",
                    Prose.strong("not " + method),
                    CONFLICT);
        } else {
            prose.say("No cell has two entries, so the grammar is {}.", Prose.strong(method));
        }
        Facts facts = grammar.facts();
        int[] useless = IntStream.range(0, grammar.cfg().rules().size())
                .filter(rule -> !facts.isUsefulRule(rule))
                .toArray();
        Arrays.stream(useless).limit(MOST_LISTED).forEach(rule -> leftOut(prose, rule));
        if (useless.length > MOST_LISTED) {
            prose.say("So are {} more useless rules.", useless.length - MOST_LISTED);
        }
    }

    private void leftOut(Prose prose, int number) {
        Facts facts = grammar.facts();
        Rule rule = grammar.cfg().rule(number);
        OptionalInt barren = Arrays.stream(rule.right())
                .filter(symbol -> !facts.isGenerating(symbol))
                .findFirst();
        String reason = barren.isPresent()
                ? "{} derives no word"
                : facts.isReachable(rule.left())
                        ? "{} is reached only through rules that derive no word"
                        : "the start symbol never reaches {}";
        prose.say(
                "The rule {} is left out, since no word's derivation uses it: " + reason + ".",
                grammar.forms().rule(number),
                grammar.forms().symbol(barren.orElse(rule.left())));
    }

    private static void requireSmall(long cells) {
        if (cells > MOST_CELLS) {
            throw new LimitReached("the limit of " + English.count(MOST_CELLS, "cell") + " in a table that is shown");
        }
    }
}
