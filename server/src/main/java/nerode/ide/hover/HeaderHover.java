package nerode.ide.hover;

import java.util.Optional;
import java.util.stream.IntStream;
import nerode.ide.cache.CachedBlock;
import nerode.ide.cache.MachineFacts;
import nerode.ide.derived.Scope;
import nerode.ide.language.Language;
import nerode.ide.language.PushdownLanguage;
import nerode.ide.language.TapeLanguage;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Spelling;
import nerode.notation.Block;
import nerode.notation.ByKind;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Store;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.pushdown.Determinism;
import nerode.theory.regular.Nfa;

/** How a block was read, its size, and what its language is like. */
public final class HeaderHover {
    private HeaderHover() {}

    static Optional<Hover> at(HoverContext context) {
        Block block = context.cached().block();
        return !block.isPreamble() && context.isOn(block.title())
                ? about(context.cached(), context.scope(), block.title(), context.budget())
                : Optional.empty();
    }

    public static Prose describe(CachedBlock cached, Scope scope, Budget budget) {
        return about(cached, scope, cached.block().title(), budget)
                .orElseThrow()
                .content();
    }

    static Optional<Hover> about(CachedBlock cached, Scope scope, Span span, Budget budget) {
        return HoverContext.hover(span, prose -> {
            Block block = cached.block();
            Optional<Language> language = scope.languageOf(cached);
            Runnable inBrief = () -> {
                prose.say("{} {}", Prose.strong(block.kind().keyword()), block.name());
                cached.expression().ifPresent(text -> ExpressionHover.reading(text, prose));
                language.ifPresent(known -> alphabet(known.spelling(), prose));
            };
            block.definition()
                    .ifPresentOrElse(
                            text -> ByKind.visit(
                                    text,
                                    machine -> machine(cached.machine().orElseThrow(), prose, budget.untilCancelled()),
                                    grammar -> GrammarSummary.reading(block, grammar, prose),
                                    expression -> inBrief.run(),
                                    let -> inBrief.run(),
                                    pairs -> prose.say(
                                            "{} {}: {} over {}",
                                            Prose.strong(block.kind().keyword()),
                                            block.name(),
                                            Prose.plain(
                                                    English.count(pairs.pairs().size(), "pair")),
                                            pairs.alphabet())),
                            inBrief);
            language.ifPresentOrElse(
                    known -> known.describe(prose, budget.renewed()),
                    () -> prose.say("Its language is not worked out until its errors are mended."));
            cached.grammar()
                    .filter(facts -> block.isWhole())
                    .ifPresent(facts -> GrammarSummary.parsing(facts.language(), prose, budget));
        });
    }

    private static void alphabet(Spelling spelling, Prose prose) {
        prose.say(
                "Alphabet: {}",
                spelling.alphabet().all().stream().map(spelling::symbol).toList());
    }

    private static void machine(MachineFacts facts, Prose prose, Budget budget) {
        Machine machine = facts.machine();
        Nfa graph = facts.graph();
        String size = English.count(graph.stateCount(), "state") + ", "
                + English.count(machine.moves().size(), "move");
        prose.say(
                "{} {}: {}",
                Prose.strong(machine.kind().keyword()),
                facts.block().name(),
                Prose.plain(size
                        + facts.language()
                                .filter(language -> machine.kind() != Kind.GNFA)
                                .map(language -> "; " + shape(language, graph, budget))
                                .orElse("")));
        prose.say(
                "States: {}",
                facts.automaton().states(IntStream.range(0, graph.stateCount()).toArray()));
        prose.say(
                machine.kind().isTransducer() ? "Start: {}." : "Start: {}. Final: {}.",
                facts.automaton().states(graph.starts()),
                facts.automaton().states(graph.finals()));
        alphabet(facts.spelling(), prose);
        if (machine.store() instanceof Store.Stack stack) {
            prose.say(
                    stack.bottom().isPresent()
                            ? "Stack symbols: {}. The stack starts as {}."
                            : "Stack symbols: {}. The stack starts empty.",
                    stack.symbols(),
                    stack.bottom().orElse(""));
            facts.language()
                    .ifPresent(language ->
                            prose.say("It accepts by ending {}.", Prose.plain(((PushdownLanguage) language).ending())));
        } else if (machine.store() instanceof Store.Tapes tapes) {
            prose.say(
                    "Tape symbols: {}. Blank: {}. {}.",
                    tapes.symbols(),
                    tapes.blank(),
                    Prose.plain(tapes(tapes, machine.kind())));
        }
    }

    private static String shape(Language language, Nfa graph, Budget budget) {
        boolean deterministic = graph.isDeterministic();
        if (language instanceof PushdownLanguage pushdown) {
            deterministic = Determinism.holds(pushdown.pda(), budget);
        } else if (language instanceof TapeLanguage runner) {
            deterministic = runner.machine().isDeterministic();
        } else if (deterministic) {
            return "deterministic, " + (graph.isComplete() ? "complete" : "partial");
        }
        return deterministic ? "deterministic" : "nondeterministic";
    }

    private static String tapes(Store.Tapes tapes, Kind kind) {
        if (kind == Kind.LBA) {
            return "The input lies between the markers < and >";
        }
        return English.count(tapes.count(), "tape")
                + switch (tapes.leftEnd()) {
                    case NONE -> ", infinite both ways";
                    case HALT -> ", where a move off the left end rejects";
                    case STAY -> ", where a move off the left end stays";
                };
    }
}
