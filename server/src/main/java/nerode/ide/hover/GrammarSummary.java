package nerode.ide.hover;

import java.util.List;
import java.util.Optional;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.prose.Prose;
import nerode.notation.Block;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.SymbolStyle;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.ambiguity.Ambiguity;
import nerode.theory.ambiguity.AmbiguityReport;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.parsing.Ll1Table;
import nerode.theory.parsing.LrClass;
import nerode.theory.phrase.Hierarchy;

/** What the header's hover says of a grammar: how it was read, its type, its parsing classes and its ambiguity. */
final class GrammarSummary {
    /** The part of a search's budget that a hover may spend on a class or a proof. */
    private static final double SHARE = 0.25;

    private static final List<String> TYPES = List.of("unrestricted", "context-sensitive", "context-free", "regular");
    private static final List<String> NEXT_FORMS = List.of(
            "shortens a form, or brings ε where type 1 does not allow it",
            "has several symbols on its left",
            "keeps the rules from being all right-linear or all left-linear");

    private GrammarSummary() {}

    static void reading(Block block, GrammarText text, Prose prose) {
        Grammar grammar = text.model();
        if (text.origin().isPresent()) {
            OriginSummary.reading(block, grammar, text.origin().get(), prose);
            return;
        }
        prose.say(
                "{} {}: {}, read in {}",
                Prose.strong("grammar"),
                block.name(),
                Prose.plain(English.count(grammar.rules().size(), "rule")),
                Prose.plain(
                        text.letters()
                                ? "letter style (each letter is a symbol)"
                                : "word style (spaces separate symbols)"));
        prose.say("Nonterminals: {}. Start: {}.", grammar.nonterminals(), grammar.start());
        prose.say("Terminals: {}", grammar.terminals());
        if (block.isWhole()) {
            Hierarchy.Place place = Hierarchy.place(grammar.toPhraseGrammar());
            Prose.Run type = Prose.strong("Type " + place.type() + ", " + TYPES.get(place.type()));
            if (place.obstacle().isEmpty()) {
                prose.say("{}.", type);
            } else {
                String rule = SymbolStyle.asWritten(text, "ε", block.empties())
                        .rule(grammar.rules().get(place.obstacle().getAsInt()));
                prose.say(
                        "{}. It is not type {}, since {} {}.",
                        type,
                        place.type() + 1,
                        rule,
                        Prose.plain(NEXT_FORMS.get(place.type())));
            }
        }
    }

    static void parsing(ContextFreeLanguage grammar, Prose prose, Budget budget) {
        ambiguity(grammar, prose, budget.renewed().share(SHARE));
        Budget share = budget.renewed().share(SHARE);
        if (grammar.origin().isPresent()) {
            OriginSummary.parsing(grammar, grammar.origin().get(), prose, share);
            return;
        }
        boolean predictive =
                new Ll1Table(grammar.firstAndFollow(share), share).conflicts().isEmpty();
        Optional<LrClass> tightest = grammar.lrClasses(share).tightest(share);
        String above = tightest.map(method -> switch (method) {
                    case LR0 -> "";
                    case SLR1 -> ", but not LR(0)";
                    case LALR1 -> ", but not SLR(1)";
                    case LR1 -> ", but not LALR(1)";
                })
                .orElse("");
        prose.say(
                "Parsing: {}; {}{}.",
                Prose.strong(predictive ? "LL(1)" : "not LL(1)"),
                Prose.strong(tightest.map(ContextFreeLanguage::nameOf).orElse("not LR(1)")),
                Prose.plain(above));
    }

    private static void ambiguity(ContextFreeLanguage grammar, Prose prose, Budget budget) {
        Optional<AmbiguityReport> known = grammar.knownAmbiguity();
        Verdict<AmbiguityWitness> verdict = known.or(() -> grammar.origin().isEmpty()
                        ? Optional.of(Ambiguity.prove(grammar.facts(), budget))
                        : Optional.empty())
                .map(AmbiguityReport::verdict)
                .orElse(new Verdict.Unknown<>(""));
        if (verdict instanceof Verdict.Proved<AmbiguityWitness> proved) {
            prose.say("The grammar is {}: {}.", Prose.strong("unambiguous"), Prose.plain(proved.reason()));
        } else if (verdict instanceof Verdict.Refuted<AmbiguityWitness> refuted) {
            prose.say(
                    "The grammar is {}: {} has two parse trees.",
                    Prose.strong("ambiguous"),
                    grammar.spelling().word(refuted.witness().word()));
        } else {
            String state = known.isPresent()
                    ? ((Verdict.Unknown<AmbiguityWitness>) verdict).tried()
                    : "the search is still running";
            prose.say("Whether the grammar is ambiguous is {}: {}.", Prose.strong("not known"), Prose.plain(state));
        }
    }
}
