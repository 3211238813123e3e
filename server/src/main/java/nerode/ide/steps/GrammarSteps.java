package nerode.ide.steps;

import java.util.Optional;
import java.util.stream.Collectors;
import nerode.ide.derived.DerivedLanguage;
import nerode.ide.derived.GrammarClosure;
import nerode.ide.derived.PushdownClosure;
import nerode.ide.language.AddedNames;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.PushdownLanguage;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.GrammarRewrite;
import nerode.ide.rewrite.Original;
import nerode.ide.writing.Derivations;
import nerode.ide.writing.Spelling;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.NonterminalNames;
import nerode.notation.line.Kind;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Working;
import nerode.theory.pushdown.PdaToGrammar;
import nerode.theory.pushdown.StackStage;
import nerode.theory.pushdown.StateOrigin;

/** The stages of a grammar's conversion as the algorithm reports them, and the rules of a grammar that is made from something else. */
final class GrammarSteps {
    private GrammarSteps() {}

    static void stages(GrammarRewrite rewrite, Original original, Prose prose, Budget budget) {
        ContextFreeLanguage grammar = original.grammar().orElseThrow();
        rewrite.method().apply(grammar.cfg(), grammar.freshNames(), listener(original, prose), budget);
    }

    /** Writes each stage that it is told of. Only a context-free grammar has any. */
    static Working listener(Original original, Prose prose) {
        return step -> {
            prose.heading(2, step.heading());
            step.set()
                    .ifPresent(set -> prose.say(
                            "{}: {}",
                            Prose.plain(set.name()),
                            set.members().stream()
                                    .map(member ->
                                            member.size() == 1 ? member.get(0) : "(" + String.join(", ", member) + ")")
                                    .toList()));
            prose.listing(original.grammar().orElseThrow().listingOf(step.grammar()));
        };
    }

    /** How a context-free block that is no grammar gets its own. */
    static void toGrammar(Original original, Prose prose, Budget budget) {
        Language language = original.language();
        Optional<GrammarClosure.Built> closure =
                language instanceof DerivedLanguage derived ? GrammarClosure.of(derived, budget) : Optional.empty();
        if (closure.isPresent()) {
            ofClosure(closure.get(), language.spelling(), prose);
        } else if (language instanceof PushdownLanguage pushdown && original.kind() != Kind.LET) {
            ofPushdown(pushdown, prose, budget);
        } else if (PushdownClosure.applies(language)) {
            StackStage machine = PushdownSteps.ofClosure(original, prose, budget);
            ofPushdown(PushdownClosure.asLanguage(machine, language.spelling()), prose, budget);
        } else if (original.kind() != Kind.GRAMMAR) {
            prose.heading(2, "Its grammar").listing(listing(language.grammar(budget), language.spelling()));
        }
    }

    private static ContextFreeLanguage shown(Cfg cfg, Spelling spelling) {
        return ContextFreeLanguage.of(NonterminalNames.madeWritable(Grammar.of(cfg)), spelling.epsilon());
    }

    private static String listing(Cfg cfg, Spelling spelling) {
        ContextFreeLanguage grammar = shown(cfg, spelling);
        return grammar.listingOf(grammar.cfg());
    }

    private static void ofClosure(GrammarClosure.Built built, Spelling spelling, Prose prose) {
        built.grammars()
                .forEach((label, cfg) ->
                        prose.heading(2, "The grammar of " + label).listing(listing(cfg, spelling)));
        FiniteSources.writeStages(built.machines(), prose);
        prose.heading(2, "The rules");
        if (!built.method().isEmpty()) {
            prose.say("{}", Prose.plain(built.method()));
        }
        Tables.ofGroups(built.groups(), shown(built.grammar(), spelling).forms()::wholeRule, prose);
    }

    private static void ofPushdown(PushdownLanguage pushdown, Prose prose, Budget budget) {
        PdaToGrammar.Result result = pushdown.conversion(budget);
        Derivations forms = shown(result.grammar(), pushdown.spelling()).forms();
        prose.heading(2, "The rules");
        prose.say(
                "{} derives what the machine can read from p to q while it pops Z. Triples that are in no derivation of a word are left out.",
                "[p,Z,q]");
        if (PdaToGrammar.needsFloor(pushdown.pda())) {
            prose.say(
                    "The construction needs a machine that accepts by popping its last symbol. So a new symbol {} lies beneath"
                            + " the stack, and where the machine accepts it may go to a new state {}, which pops everything.",
                    pushdown.floor(),
                    StateOrigin.Added.DRAIN.nameAmong(pushdown.machine().states(), AddedNames.FRESH));
        }
        if (pushdown.pda().moves().stream().anyMatch(move -> move.popLength() > 1)) {
            prose.say(
                    "A move that pops several symbols passes through states of its own: {} is within move 3, after 1 symbol.",
                    "pop3_1");
        }
        for (PdaToGrammar.Step step : result.steps()) {
            if (step.move().isPresent()) {
                prose.say(
                        "For {}. {}:",
                        pushdown.machine()
                                .describe(pushdown.machine()
                                        .moves()
                                        .get(step.move().getAsInt())),
                        Prose.plain(step.rules().reason()));
            } else {
                prose.say("{}:", Prose.plain(step.rules().reason()));
            }
            prose.listing(step.rules().members().stream().map(forms::wholeRule).collect(Collectors.joining("\n")));
        }
    }
}
