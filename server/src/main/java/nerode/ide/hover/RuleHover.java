package nerode.ide.hover;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Derivations;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.grammar.Alternative;
import nerode.notation.grammar.Occurrence;
import nerode.notation.grammar.WrittenRule;
import nerode.problem.Code;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.FirstDerivedWords;
import nerode.theory.grammar.ParseTree;
import nerode.theory.grammar.ShortestWords;

/** A nonterminal: its words and how it is reached. An alternative: a shortest derivation that uses it. */
final class RuleHover {
    private static final int WORDS_SHOWN = 5;

    private final GrammarFacts grammar;
    private final ContextFreeLanguage language;
    private final Derivations forms;
    private final Budget budget;

    private RuleHover(GrammarFacts grammar, Budget budget) {
        this.grammar = grammar;
        this.language = grammar.language();
        this.forms = language.forms();
        this.budget = budget;
    }

    static Optional<Hover> at(HoverContext context) {
        return context.cached().grammar().flatMap(grammar -> new RuleHover(grammar, context.budget()).find(context));
    }

    private Optional<Hover> find(HoverContext context) {
        var start = grammar.text().start().map(line -> line.items().get(0)).filter(name -> context.isOn(name.span()));
        if (start.isPresent()) {
            return hover(start.get().span(), Optional.of(start.get().name()), Optional.empty());
        }
        for (WrittenRule rule : grammar.text().rules()) {
            if (context.isOn(rule.left().span())) {
                return hover(rule.left().span(), Optional.of(rule.left().name()), Optional.empty());
            }
            for (Alternative alternative : rule.alternatives()) {
                if (context.isOn(alternative.span())) {
                    Optional<Occurrence> nonterminal = alternative.symbols().stream()
                            .filter(symbol -> context.isOn(symbol.span())
                                    && !symbol.symbol().isTerminal())
                            .findFirst();
                    Span span = nonterminal.map(Occurrence::span).orElse(alternative.span());
                    return hover(span, nonterminal.map(Occurrence::name), Optional.of(alternative));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Hover> hover(Span span, Optional<String> nonterminal, Optional<Alternative> alternative) {
        return HoverContext.hover(span, prose -> {
            if (!grammar.block().isWhole() && grammar.text().origin().isEmpty()) {
                prose.say(
                        "Derivations are not worked out until the errors in {} are mended.",
                        grammar.block().name());
                return;
            }
            Optional<Integer> rule =
                    alternative.map(written -> grammar.grammar().rules().indexOf(written.production()));
            // Beside the squiggle of an ambiguity, which has two derivations of its own, more would not fit the box.
            if (rule.filter(own -> witnesses().anyMatch(witness -> witness.firstRule() == own))
                            .isPresent()
                    && !grammar.block().allowed().contains(Code.AMBIGUOUS)) {
                return;
            }
            nonterminal.ifPresent(
                    name -> nonterminal(language.cfg().nonterminals().indexOf(name), prose));
            rule.ifPresent(own -> alternative(own, prose));
        });
    }

    private void nonterminal(int symbol, Prose prose) {
        Facts facts = language.facts();
        boolean isStart = symbol == language.cfg().start();
        prose.say(
                "{} {}: {}{}",
                Prose.strong("nonterminal"),
                forms.symbol(symbol),
                Prose.plain(isStart ? "the start symbol, " : ""),
                Prose.plain(facts.isNullable(symbol) ? "nullable" : "not nullable"));
        if (facts.isGenerating(symbol)) {
            List<String> words = FirstDerivedWords.of(facts, symbol, WORDS_SHOWN + 1, budget.renewed()).stream()
                    .map(language.spelling()::word)
                    .toList();
            boolean more = words.size() > WORDS_SHOWN;
            prose.say(
                    more ? "Shortest words: {}, …" : "All its words: {}", more ? words.subList(0, WORDS_SHOWN) : words);
            prose.listing(forms.leftmost(tellingTree(symbol), Detail.HOVER));
        } else {
            prose.say("It derives no word.");
        }
        int[] copies = grammar.usefulCopiesOf(symbol);
        if (copies.length > 0) {
            Budget sets = budget.renewed();
            prose.say(
                    "FIRST: {}. FOLLOW: {}.",
                    language.firstSet(symbol, sets),
                    language.lookaheads(Arrays.stream(copies)
                            .flatMap(copy ->
                                    Arrays.stream(language.firstAndFollow(sets).follow(copy)))
                            .distinct()
                            .sorted()
                            .toArray()));
        }
        if (!isStart) {
            language.contexts(budget)
                    .reach(copies.length > 0 ? copies[0] : symbol)
                    .ifPresentOrElse(
                            tree -> prose.say("How the start symbol reaches it:")
                                    .listing(forms.leftmost(tree, Detail.HOVER)),
                            () -> prose.say(
                                    grammar.text()
                                                    .origin()
                                                    .filter(origin -> origin.format() == GrammarFormat.EBNF)
                                                    .isPresent()
                                            ? "It has no node in any tree of the start symbol."
                                            : "The start symbol never reaches it."));
        }
    }

    /** The tree of a short word. {@code S ⇒ ε} would only repeat a rule, so one with more to it is preferred. */
    private ParseTree tellingTree(int symbol) {
        ShortestWords shortest = language.shortest(budget);
        long longest = shortest.smallest(symbol).length() * 2 + 16;
        return Arrays.stream(language.cfg().rulesOf(symbol))
                .filter(language.facts()::isGeneratingRule)
                .mapToObj(shortest::smallestByRule)
                .min(Comparator.<ParseTree, Boolean>comparing(tree -> tree.length() > longest)
                        .thenComparing(tree -> tree.length() == 0)
                        .thenComparing(tree -> tree.steps() == 1)
                        .thenComparingLong(ParseTree::length))
                .orElseThrow()
                .checked();
    }

    private void alternative(int rule, Prose prose) {
        Prose.Run title = Prose.strong("alternative");
        language.contexts(budget)
                .treeUsing(rule, budget.renewed())
                .ifPresentOrElse(
                        tree -> prose.say("{} {}. The shortest word that uses it:", title, forms.rule(rule))
                                .listing(forms.leftmost(tree, Detail.HOVER)),
                        () -> prose.say("{} {}. No word's derivation uses it.", title, forms.rule(rule)));
        witnesses()
                .filter(witness -> witness.secondRule() == rule)
                .findFirst()
                .ifPresent(witness -> prose.say(
                        "One of the two parse trees of {} uses it, where the other has {}.",
                        language.spelling().word(witness.word()),
                        forms.rule(witness.firstRule())));
    }

    private Stream<AmbiguityWitness> witnesses() {
        return language.knownAmbiguity().stream().flatMap(report -> report.witnesses().stream());
    }
}
