package nerode.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.ide.check.Checks;
import nerode.ide.check.Claims;
import nerode.ide.check.Judgement;
import nerode.ide.check.NamedLanguage;
import nerode.ide.derived.MadeLanguage;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.Language;
import nerode.ide.prose.Prose;
import nerode.notation.check.Check;
import nerode.notation.check.Property;
import nerode.notation.grammar.Grammar;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;

/** The proofs that can be shown: of a check on a language's class or on a pumped word, and of a set's class. */
public final class ProofSheets {
    private static final int MOST_LISTED = 150;

    private ProofSheets() {}

    /** Those of the block whose place in it is wanted. */
    public static List<Worksheet> of(Document document, Section section, Predicate<Span> wanted) {
        List<Worksheet> sheets = new ArrayList<>(ofChecks(document, section, wanted));
        document.languageOf(section)
                .filter(language -> MadeLanguage.restsOnASet(language)
                        && wanted.test(section.block()
                                .title()
                                .to(section.cached()
                                        .let()
                                        .orElseThrow()
                                        .operand()
                                        .span())))
                .ifPresent(language -> sheets.add(new Worksheet(
                        section,
                        "class",
                        "Show steps: Is it regular, or context-free?",
                        "A machine or grammar for it, or a proof that there is none.",
                        budget -> ofClass(section, language, budget))));
        return sheets;
    }

    public static List<Worksheet> ofChecks(Document document, Section section, Predicate<Span> wanted) {
        List<Worksheet> sheets = new ArrayList<>();
        for (Check check : section.block().checks()) {
            Checks placed = new Checks(check, section.cached(), document.scope());
            boolean provable = check instanceof Check.Pumping
                    || (check instanceof Check.Claim claim && claim.property().isClass());
            if (provable && wanted.test(check.span()) && placed.sides().isPresent()) {
                String label =
                        "check " + section.block().source().text(check.span()).replaceAll("\\s+", " ");
                sheets.add(new Worksheet(
                        section,
                        "proof." + check.span().start(),
                        "Show steps: " + English.clipped(label),
                        "The proof behind this check's result.",
                        budget -> {
                            Prose prose = new Prose().heading(1, section.name() + ": " + label);
                            placed.judgement(budget).ifPresent(judgement -> write(judgement, prose, budget));
                            return prose;
                        }));
            }
        }
        return sheets;
    }

    private static Prose ofClass(Section section, Language language, Budget budget) {
        Prose prose = new Prose().heading(1, section.name() + ": its class");
        for (Property property : language.rank() == Language.Rank.REGULAR
                ? List.of(Property.REGULAR)
                : List.of(Property.REGULAR, Property.CONTEXT_FREE)) {
            Check.Claim claim = new Check.Claim(
                    Optional.empty(), true, property, section.block().title());
            prose.heading(2, "Is it " + property.keyword() + "?");
            write(Claims.judge(claim, new NamedLanguage(section.name(), language), budget.renewed()), prose, budget);
        }
        return prose;
    }

    private static void write(Judgement judgement, Prose prose, Budget budget) {
        prose.say(
                judgement.truth() == Judgement.Truth.UNDECIDED ? "This is undecided: {}." : "{}.",
                Prose.plain(judgement.reason()));
        judgement.steps().forEach(step -> prose.say("{}", Prose.plain(step)));
        judgement.built().ifPresent(language -> {
            if (language.rank() == Language.Rank.REGULAR) {
                machine(language, prose, budget.renewed());
            } else {
                Cfg grammar = language.grammar(budget.renewed());
                prose.listing(ContextFreeLanguage.of(
                                Grammar.of(grammar), language.spelling().epsilon())
                        .listingOf(grammar));
            }
        });
    }

    private static void machine(Language language, Prose prose, Budget budget) {
        Nfa dfa =
                Minimization.complete(language.automaton(budget).nfa(), budget).machine();
        prose.say("Its minimal DFA has {}.", Prose.plain(English.count(dfa.stateCount(), "state")));
        if (dfa.stateCount() <= MOST_LISTED) {
            prose.table(
                    Stream.concat(
                                    Stream.of("State"),
                                    dfa.alphabet().all().stream().map(language.spelling()::symbol))
                            .toList(),
                    IntStream.range(0, dfa.stateCount())
                            .mapToObj(state -> Stream.concat(
                                            Stream.of((dfa.isStart(state) ? "→" : "") + (dfa.isFinal(state) ? "*" : "")
                                                    + "q" + state),
                                            IntStream.range(dfa.firstMove(state), dfa.endMove(state))
                                                    .mapToObj(move -> "q" + dfa.target(move)))
                                    .toList())
                            .toList());
        }
    }
}
