package nerode.ide.hover;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.ide.prose.Prose;
import nerode.ide.subject.ContextFree;
import nerode.ide.subject.GrammarFacts;
import nerode.ide.subject.MachineFacts;
import nerode.ide.subject.Scope;
import nerode.ide.subject.Subject;
import nerode.notation.Block;
import nerode.notation.line.Phrases;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.ambiguity.Ambiguity;
import nerode.theory.ambiguity.AmbiguityReport;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.regular.Nfa;

/** How a block was read, its size, and what its language is like. */
public final class HeaderHover {
    /** The part of a search's budget that a hover may spend on a proof while the search itself is still running. */
    private static final double PROOF_SHARE = 0.1;

    private HeaderHover() {}

    static Optional<Hover> at(Spot spot) {
        Block block = spot.subject().block();
        return !block.isPreamble() && spot.isOn(block.title())
                ? about(spot.subject(), spot.scope(), block.title(), spot.budget())
                : Optional.empty();
    }

    public static Prose describe(Subject subject, Scope scope, Budget budget) {
        return about(subject, scope, subject.block().title(), budget)
                .orElseThrow()
                .content();
    }

    static Optional<Hover> about(Subject subject, Scope scope, Span span, Budget budget) {
        return Spot.hover(span, prose -> {
            Block block = subject.block();
            subject.machine().ifPresent(facts -> machine(facts, prose));
            subject.grammar().ifPresent(facts -> grammar(facts, prose));
            if (prose.isEmpty()) {
                prose.say("{} {}", Prose.strong(block.kind().keyword()), block.name());
                subject.expression().ifPresent(text -> ExpressionHover.reading(text, prose));
                scope.languageOf(subject)
                        .ifPresent(language -> prose.say(
                                "Alphabet: {}",
                                language.alphabet().all().stream()
                                        .map(language.spelling()::symbol)
                                        .toList()));
            }
            scope.languageOf(subject)
                    .ifPresentOrElse(
                            language -> language.describe(prose, budget.renewed()),
                            () -> prose.say("Its language is not worked out until its errors are mended."));
            subject.grammar()
                    .filter(facts -> block.isWhole())
                    .ifPresent(facts -> ambiguity(facts.language(), prose, budget));
        });
    }

    private static void machine(MachineFacts facts, Prose prose) {
        Nfa graph = facts.graph();
        String size = Phrases.count(graph.stateCount(), "state") + ", "
                + Phrases.count(facts.machine().moves().size(), "move");
        String shape = graph.isDeterministic()
                ? "deterministic, " + (graph.isComplete() ? "complete" : "partial")
                : "nondeterministic";
        prose.say(
                "{} {}: {}",
                Prose.strong(facts.block().kind().keyword()),
                facts.block().name(),
                Prose.plain(facts.isSound() ? size + "; " + shape : size));
        prose.say(
                "States: {}",
                facts.automaton().states(IntStream.range(0, graph.stateCount()).toArray()));
        prose.say(
                facts.machine().kind().isTransducer() ? "Start: {}." : "Start: {}. Final: {}.",
                facts.automaton().states(graph.starts()),
                facts.automaton().states(graph.finals()));
        prose.say(
                "Alphabet: {}",
                graph.alphabet().all().stream().map(facts.spelling()::symbol).toList());
    }

    private static void grammar(GrammarFacts facts, Prose prose) {
        List<String> nonterminals = facts.grammar().nonterminals();
        prose.say(
                "{} {}: context-free, {}, read in {}",
                Prose.strong("grammar"),
                facts.block().name(),
                Prose.plain(Phrases.count(facts.grammar().rules().size(), "rule")),
                Prose.plain(
                        facts.text().letters()
                                ? "letter style (each letter is a symbol)"
                                : "word style (spaces separate symbols)"));
        prose.say("Nonterminals: {}. Start: {}.", nonterminals, facts.grammar().start());
        prose.say("Terminals: {}", facts.grammar().terminals());
    }

    private static void ambiguity(ContextFree grammar, Prose prose, Budget budget) {
        Optional<AmbiguityReport> known = grammar.knownAmbiguity();
        Verdict<AmbiguityWitness> verdict = known.orElseGet(
                        () -> Ambiguity.prove(grammar.facts(), budget.renewed().share(PROOF_SHARE)))
                .verdict();
        if (verdict instanceof Verdict.Proved<AmbiguityWitness> proved) {
            prose.say("The grammar is {}: {}.", Prose.strong("unambiguous"), Prose.plain(proved.reason()));
        } else if (verdict instanceof Verdict.Refuted<AmbiguityWitness> refuted) {
            String word = grammar.spelling().word(refuted.witness().word());
            prose.say("The grammar is {}: {} has two parse trees.", Prose.strong("ambiguous"), word);
        } else {
            String state = known.isPresent()
                    ? ((Verdict.Unknown<AmbiguityWitness>) verdict).tried()
                    : "the search is still running";
            prose.say("Whether the grammar is ambiguous is {}: {}.", Prose.strong("not known"), Prose.plain(state));
        }
    }
}
