package nerode.ide.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.Original;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;

/** The generating and the reachable nonterminals of a context-free grammar, round by round. */
record TrimSteps(ContextFreeLanguage language, Prose prose, Budget budget) {
    static void write(Original original, Prose prose, Budget budget) {
        TrimSteps steps = new TrimSteps(original.grammar().orElseThrow(), prose, budget);
        Cfg cfg = steps.language.cfg();
        prose.heading(2, "The generating nonterminals")
                .say(
                        "A nonterminal is generating if it derives some word. In each round, add those with a rule whose right side"
                                + " has only terminals, and nonterminals from the rounds before.");
        BitSet generating = steps.rounds(
                new BitSet(),
                (known, rule) ->
                        nonterminalsOf(rule).allMatch(known::get) ? IntStream.of(rule.left()) : IntStream.empty());
        Predicate<Rule> generates = rule -> nonterminalsOf(rule).allMatch(generating::get);
        steps.writeRemoval(nonterminal -> !generating.get(nonterminal), "generating", generates);

        prose.heading(2, "The reachable nonterminals")
                .say(
                        "Of what is left, begin with the start symbol. In each round, add those on the right side of a rule for"
                                + " one from the rounds before.");
        BitSet start = new BitSet();
        start.set(cfg.start());
        BitSet reachable = steps.rounds(
                start,
                (known, rule) ->
                        known.get(rule.left()) && generates.test(rule) ? nonterminalsOf(rule) : IntStream.empty());
        steps.writeRemoval(
                nonterminal -> generating.get(nonterminal) && !reachable.get(nonterminal),
                "reachable",
                generates.and(rule -> reachable.get(rule.left())));
    }

    private static IntStream nonterminalsOf(Rule rule) {
        return Arrays.stream(rule.right()).filter(symbol -> !Rule.isTerminal(symbol));
    }

    /** @param found what a rule adds to the set of the round before */
    private BitSet rounds(BitSet first, BiFunction<BitSet, Rule, IntStream> found) {
        Cfg cfg = language.cfg();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("0", set(first), "")));
        BitSet known = first;
        while (true) {
            if (rows.size() > Steps.MOST_STATES) {
                throw new LimitReached("the limit of " + Steps.MOST_STATES + " rounds in a working");
            }
            budget.spend(cfg.rules().size());
            BitSet next = (BitSet) known.clone();
            List<String> reasons = new ArrayList<>();
            for (int rule = 0; rule < cfg.rules().size(); rule++) {
                int before = next.cardinality();
                found.apply(known, cfg.rule(rule)).forEach(next::set);
                if (next.cardinality() > before) {
                    reasons.add(language.forms().wholeRule(rule));
                }
            }
            rows.add(List.of(
                    String.valueOf(rows.size()),
                    set(next),
                    reasons.isEmpty() ? "nothing is new" : String.join(",  ", reasons)));
            if (reasons.isEmpty()) {
                prose.table(List.of("round", "set", "by"), rows);
                return known;
            }
            known = next;
        }
    }

    private String set(BitSet members) {
        return members.isEmpty()
                ? "∅"
                : members.stream().mapToObj(language.forms()::symbol).collect(Collectors.joining(", ", "{", "}"));
    }

    private void writeRemoval(IntPredicate gone, String quality, Predicate<Rule> stays) {
        Cfg cfg = language.cfg();
        List<String> names = IntStream.range(0, cfg.nonterminals().size())
                .filter(gone)
                .mapToObj(language.forms()::symbol)
                .toList();
        if (names.isEmpty()) {
            prose.say("All are {}, so nothing is removed here.", Prose.plain(quality));
            return;
        }
        prose.say("Not {}: {}. Remove every rule that has one of them, which leaves:", Prose.plain(quality), names);
        Cfg left = new Cfg(
                cfg.nonterminals(),
                cfg.terminals(),
                cfg.start(),
                cfg.rules().stream().filter(stays).toList());
        List<String> lines = language.listingOf(left).lines().toList();
        prose.listing(IntStream.range(0, lines.size())
                .filter(nonterminal -> nonterminal == cfg.start() || left.rulesOf(nonterminal).length > 0)
                .mapToObj(lines::get)
                .collect(Collectors.joining("\n")));
    }
}
