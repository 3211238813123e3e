package nerode.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nerode.ide.check.Checks;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.Cyk;
import nerode.ide.language.Language;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.Reduction;
import nerode.ide.rewrite.Refactors;
import nerode.ide.rewrite.Rewrite;
import nerode.ide.rewrite.Rewriter;
import nerode.ide.rewrite.ToPcp;
import nerode.ide.steps.ParserTables;
import nerode.ide.steps.ReductionSteps;
import nerode.ide.steps.Steps;
import nerode.notation.check.Check;
import nerode.notation.check.WrittenWord;
import nerode.notation.line.Speller;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.parsing.LrClass;

/**
 * A worked solution or a table that can be shown for a block.
 *
 * @param topic names it among the block's others: a conversion's target, a parsing method, or {@code cyk} or {@code pcp} and the place of a word
 */
public record Worksheet(Section block, String topic, String title, String explanation, Function<Budget, Prose> writer) {
    /** The kind of its code action. It edits nothing, so it is no rewrite. */
    public static final String KIND = "refactor.steps";

    /** The workings and tables of the block, and the CYK table of a checked word that the range touches. */
    public static List<Worksheet> at(Document document, Span range, Budget budget) {
        Section section = document.sectionAt(range.start());
        Span here = range.shifted(-section.offset());
        if (!section.block().extent().touches(here)) {
            return List.of();
        }
        return Stream.of(
                        ofConversions(document, section, budget),
                        ofReductions(document, section, Stream.of(here)),
                        ofTables(document, section),
                        ofWords(document, section, word -> word.span().touches(here)),
                        ProofSheets.of(document, section, span -> span.touches(here)))
                .flatMap(List::stream)
                .toList();
    }

    public static Optional<Worksheet> find(Document document, Section section, String topic, Budget budget) {
        return Stream.of(
                        ofTables(document, section),
                        ofWords(document, section, word -> true),
                        ProofSheets.of(document, section, span -> true),
                        ofReductions(
                                document,
                                section,
                                Stream.concat(
                                        Stream.of(section.block().title()),
                                        ToPcp.checkedWords(section.block()).stream()
                                                .map(WrittenWord::span))),
                        ofConversions(document, section, budget))
                .flatMap(List::stream)
                .filter(sheet -> sheet.topic.equals(topic))
                .findFirst();
    }

    private static List<Worksheet> ofConversions(Document document, Section section, Budget budget) {
        return Rewriter.ALL.stream()
                .flatMap(rewrite -> Original.of(section.cached(), document.scope(), rewrite)
                        .filter(original -> original.block().isPrintable()
                                && rewrite.fits(original)
                                && Steps.areWorthShowing(rewrite, original)
                                && (rewrite.showsStepsUnchanged(original, budget.untilCancelled())
                                        || Actions.changes(rewrite, original, budget)))
                        .map(original -> of(section, rewrite, original))
                        .stream())
                .toList();
    }

    /** For a conversion that fits the block. */
    public static Worksheet of(Section section, Rewrite rewrite, Original original) {
        return new Worksheet(
                section,
                rewrite.target(),
                "Show steps: " + rewrite.title(original),
                rewrite.explanation(original),
                budget -> Steps.write(rewrite, original, budget));
    }

    private static List<Worksheet> ofReductions(Document document, Section section, Stream<Span> places) {
        return places.flatMap(place -> Actions.original(document, section)
                        .flatMap(original -> Refactors.reductionAt(original, place)
                                .map(reduction -> of(document, section, reduction, original)))
                        .stream())
                .toList();
    }

    /** For a reduction that fits the block. */
    public static Worksheet of(Document document, Section section, Reduction reduction, Original original) {
        return new Worksheet(
                section,
                reduction.target()
                        + (reduction instanceof ToPcp toPcp
                                ? "." + toPcp.word().span().start()
                                : ""),
                "Show steps: " + reduction.title(original),
                "The reduction, part by part.",
                budget -> ReductionSteps.write(reduction, original, document.scope(), budget));
    }

    /** Empty unless the block is a sound context-free grammar. */
    public static List<Worksheet> ofTables(Document document, Section section) {
        List<Worksheet> sheets = new ArrayList<>();
        Actions.original(document, section)
                .flatMap(Original::grammar)
                .filter(Worksheet::hasOnlyItsOwnRules)
                .ifPresent(grammar -> {
                    sheets.add(new Worksheet(
                            section,
                            "ll1",
                            "Show the LL(1) table",
                            "FIRST and FOLLOW, and the rule that a top-down parser picks for each next symbol.",
                            budget -> new ParserTables(grammar, budget).predictive(section.name())));
                    for (LrClass method : LrClass.values()) {
                        sheets.add(new Worksheet(
                                section,
                                method.name().toLowerCase(Locale.ROOT),
                                "Show the " + ContextFreeLanguage.nameOf(method) + " table",
                                explanationOf(method),
                                budget -> new ParserTables(grammar, budget).shiftReduce(section.name(), method)));
                    }
                });
        return sheets;
    }

    /** The tables of a grammar that was written out from EBNF or yacc would show helpers, and ignore precedence. */
    private static boolean hasOnlyItsOwnRules(ContextFreeLanguage grammar) {
        return grammar.origin().isEmpty();
    }

    private static String explanationOf(LrClass method) {
        return "Item sets, ACTION and GOTO, "
                + switch (method) {
                    case LR0 -> "reducing whatever comes next.";
                    case SLR1 -> "reducing on the FOLLOW set.";
                    case LALR1 -> "with the LR(1) states of one core merged, as yacc has them.";
                    case LR1 -> "with a lookahead in every item.";
                };
    }

    private static List<Worksheet> ofWords(Document document, Section section, Predicate<WrittenWord> wanted) {
        List<Worksheet> sheets = new ArrayList<>();
        for (Check check : section.block().checks()) {
            Optional<Language> language = new Checks(check, section.cached(), document.scope())
                    .sides()
                    .map(sides -> sides.get(0).language());
            if (check instanceof Check.Membership membership
                    && language.orElse(null) instanceof ContextFreeLanguage grammar
                    && hasOnlyItsOwnRules(grammar)) {
                membership.words().stream()
                        .filter(wanted)
                        .forEach(word -> ofWord(section, grammar, word).ifPresent(sheets::add));
            }
        }
        return sheets;
    }

    private static Optional<Worksheet> ofWord(Section section, ContextFreeLanguage grammar, WrittenWord word) {
        if (!(word.split(new Speller(grammar.alphabet().all())) instanceof WrittenWord.Symbols split)
                || !Cyk.fits(split.symbols())) {
            return Optional.empty();
        }
        String title = "the CYK table of " + grammar.spelling().word(split.symbols());
        return Optional.of(new Worksheet(
                section,
                "cyk." + word.span().start(),
                "Show " + title,
                "Which nonterminals derive each part of the word.",
                budget -> {
                    Prose prose = new Prose().heading(1, section.name() + ": " + title);
                    Cyk.write(grammar, split.symbols(), prose, budget);
                    return prose;
                }));
    }

    public Prose write(Budget budget) {
        try {
            return writer.apply(budget);
        } catch (LimitReached stop) {
            return new Prose().heading(1, block.name()).say("The working stopped at {}.", Prose.plain(stop.limit()));
        }
    }
}
