package nerode.ide.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.ide.cache.CachedBlock;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.derived.Scope;
import nerode.notation.grammar.Alternative;
import nerode.notation.grammar.Occurrence;
import nerode.notation.line.Kind;
import nerode.problem.Fix;
import nerode.text.English;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Place;
import nerode.theory.grammar.Refactorings;

/**
 * The rewrites that depend on where the cursor is.
 *
 * <pre>{@code
 * S -> aA      ⇒   S -> ab | ac
 * A -> b | c
 * }</pre>
 */
public final class Refactors {
    public record Offer(String kind, String explanation, Fix fix) {}

    private Refactors() {}

    /** @param range in the block's own text */
    public static List<Offer> at(CachedBlock cached, Scope scope, Span range) {
        List<Offer> offers = new ArrayList<>();
        cached.grammar()
                .filter(facts ->
                        cached.block().isWhole() && facts.text().origin().isEmpty())
                .ifPresent(facts -> {
                    inlineEverywhere(facts, range).ifPresent(offers::add);
                    facts.text()
                            .alternatives()
                            .filter(alternative -> alternative.span().touches(range))
                            .findFirst()
                            .ifPresent(alternative -> {
                                int rule = facts.grammar().rules().indexOf(alternative.production());
                                inlineHere(facts, rule, alternative, range).ifPresent(offers::add);
                                extract(facts, rule, alternative, range).ifPresent(offers::add);
                            });
                });
        cached.language()
                .map(language -> new Original(cached.block(), language))
                .ifPresent(original -> {
                    stepAt(original, range)
                            .filter(step -> step.fits(original) && step.changes(original, Budget.unlimited()))
                            .ifPresent(step -> offers.add(new Offer(
                                    "refactor.inline." + step.target(),
                                    step.explanation(original),
                                    Rewriter.asFix(step, original))));
                    reductionAt(original, range)
                            .ifPresent(reduction -> offers.add(new Offer(
                                    "refactor.extract." + reduction.target(),
                                    "The textbook's reduction, added below as a new block.",
                                    Fix.reprinting(
                                            reduction.title(original),
                                            budget -> reduction.edits(original, scope, budget)))));
                });
        return offers;
    }

    /** @param range in the block's own text */
    public static Optional<Reduction> reductionAt(Original original, Span range) {
        if (!original.block().extent().touches(range)) {
            return Optional.empty();
        }
        Reduction reduction = original.kind().hasTape() ? ToPcp.at(original.block(), range) : new ToAmbiguity();
        return Optional.of(reduction)
                .filter(each -> each.fits(original) && each.obstacle(original).isEmpty());
    }

    /** In a {@code gnfa}: the equation on whose line the cursor is, or the state that it is on or that its line begins with. */
    private static Optional<Rewrite> stepAt(Original original, Span range) {
        Source source = original.block().source();
        Span line = source.line(source.position(range.start()).line());
        return original.machineText()
                .filter(text -> original.kind() == Kind.GNFA)
                .flatMap(text -> {
                    if (text.form().isEquations()) {
                        return text.homes().values().stream()
                                .filter(head -> line.touches(head.span()))
                                .findFirst()
                                .map(head -> new SolveEquation(head.name()));
                    }
                    return Stream.of(range, line)
                            .flatMap(
                                    place -> text.stateMentions().stream().filter(state -> place.touches(state.span())))
                            .findFirst()
                            .map(state -> new EliminateState(state.name()));
                });
    }

    private static Optional<Offer> inlineEverywhere(GrammarFacts facts, Span range) {
        Cfg cfg = facts.language().cfg();
        return facts.text()
                .allOccurrences()
                .filter(each -> !each.symbol().isTerminal() && covers(each, range))
                .findFirst()
                .map(each -> cfg.nonterminals().indexOf(each.name()))
                .filter(symbol -> Refactorings.canInlineEverywhere(cfg, symbol))
                .map(symbol -> offer(
                        "refactor.inline",
                        "Inline " + facts.spelled(symbol) + " everywhere",
                        facts,
                        (grammar, fresh, working, budget) ->
                                Refactorings.inlineEverywhere(grammar, symbol, fresh, working, budget)));
    }

    private static Optional<Offer> inlineHere(GrammarFacts facts, int rule, Alternative alternative, Span range) {
        List<Occurrence> symbols = alternative.symbols();
        return IntStream.range(0, symbols.size())
                .filter(i -> !symbols.get(i).symbol().isTerminal() && covers(symbols.get(i), range))
                .mapToObj(position -> new Place(rule, position))
                .filter(place -> !alternative
                        .production()
                        .right()
                        .equals(alternative.production().left()))
                .reduce((before, after) -> after)
                .map(place -> offer(
                        "refactor.inline",
                        "Inline " + facts.spelled(place.symbol(facts.language().cfg())) + " here",
                        facts,
                        (grammar, fresh, working, budget) ->
                                Refactorings.inlineAt(grammar, place, fresh, working, budget)));
    }

    private static boolean covers(Occurrence symbol, Span range) {
        return symbol.span().start() <= range.start()
                && range.end() <= symbol.span().end();
    }

    private static Optional<Offer> extract(GrammarFacts facts, int rule, Alternative alternative, Span range) {
        int[] selected = IntStream.range(0, alternative.symbols().size())
                .filter(i ->
                        range.start() <= alternative.symbols().get(i).span().start()
                                && alternative.symbols().get(i).span().end() <= range.end())
                .toArray();
        long alternatives = facts.text()
                .alternatives()
                .filter(each -> each.span().start() < range.end()
                        && range.start() < each.span().end())
                .count();
        if (selected.length == 0 || alternatives > 1) {
            return Optional.empty();
        }
        int from = selected[0];
        int to = from + selected.length;
        String stretch = English.clipped(facts.language()
                .forms()
                .style()
                .form(alternative.production().right().subList(from, to)));
        return Optional.of(offer(
                "refactor.extract",
                "Extract " + stretch + " into a new nonterminal",
                facts,
                (grammar, fresh, working, budget) ->
                        Refactorings.extract(grammar, rule, from, to, fresh, working, budget)));
    }

    private static Offer offer(String kind, String title, GrammarFacts facts, GrammarRewrite.Method method) {
        String explanation = kind.equals("refactor.inline")
                ? "Puts the nonterminal's alternatives in its place."
                : "Gives these symbols a rule of their own.";
        return new Offer(
                kind,
                explanation,
                Rewriter.asFix(
                        new GrammarRewrite(kind, title, explanation, grammar -> true, method),
                        new Original(facts.block(), facts.language())));
    }
}
