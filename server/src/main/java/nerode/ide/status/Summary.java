package nerode.ide.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.Document;
import nerode.ide.Section;
import nerode.ide.cache.Memo;
import nerode.ide.check.Claims;
import nerode.ide.check.Judgement;
import nerode.ide.check.NamedLanguage;
import nerode.ide.diagnostic.Analyses;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.Language;
import nerode.notation.Block;
import nerode.notation.ByKind;
import nerode.notation.check.Check;
import nerode.notation.check.Property;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.grammar.Grammar;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.notation.line.Quoting;
import nerode.notation.line.Written;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Store;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.phrase.Hierarchy;

/**
 * A block in a few words, such as {@code DFA · 5 states · minimal · infinite · over {a, b}}. What is not settled is left out.
 *
 * @param span the block's title, in the file
 */
public record Summary(Span span, String text) {
    private static final int MOST_SYMBOLS = 12;

    private static final Memo.Key<Span, List<String>> FINDINGS = Memo.Key.lasting();

    /** What the text shows, and what the searches have found so far. */
    public static List<Summary> known(Document document) {
        return document.blocks().stream()
                .map(section -> new Summary(
                        section.inFile(section.block().title()), String.join(" · ", words(section, document))))
                .toList();
    }

    /** The work that adds to what is {@link #known}. Ambiguity is left to the search for diagnostics. */
    public static List<Runnable> searches(Document document, Budget budget) {
        return document.blocks().stream()
                .<Runnable>map(section -> () -> document.languageOf(section)
                        .ifPresent(language -> section.cached()
                                .memo()
                                .get(
                                        FINDINGS,
                                        section.block().title(),
                                        List.of(language),
                                        () -> new Properties(section.block(), language, budget.renewed()).words())))
                .toList();
    }

    private static List<String> words(Section section, Document document) {
        Optional<Language> language = document.languageOf(section);
        List<String> found = language.flatMap(known ->
                        section.cached().memo().known(FINDINGS, section.block().title(), List.of(known)))
                .orElse(List.of());
        Kind kind = section.block().kind();
        List<String> words = new ArrayList<>();
        if (kind != Kind.GRAMMAR || found.isEmpty()) {
            words.add(kind.label());
        }
        Optional<Model> model = section.block().definition().map(Written::model);
        model.ifPresent(known -> words.addAll(ByKind.ofModel(
                known,
                Summary::size,
                grammar -> List.of(),
                expression -> List.of(),
                let -> List.of(),
                pairs -> List.of(English.count(pairs.pairs().size(), "pair")))));
        words.addAll(found);
        if (language.isEmpty()) {
            words.add("has errors");
        } else if (kind == Kind.GRAMMAR && language.get() instanceof ContextFreeLanguage grammar) {
            grammar.knownAmbiguity().ifPresent(report -> words.add(ambiguity(report.verdict())));
        }
        (kind.hasWordsOfNumbers()
                        ? model.map(Model::alphabet)
                        : language.map(known -> known.alphabet().all()))
                .filter(alphabet -> !alphabet.isEmpty())
                .ifPresent(alphabet -> words.add(over(alphabet)));
        if (!Analyses.doubts(section.cached(), document.scope()).isEmpty()) {
            words.add("⚠ may be misread");
        }
        return words;
    }

    /** The alphabet shows at a glance how the text was read. */
    private static String over(List<String> alphabet) {
        Stream<String> shown = alphabet.stream()
                .sorted()
                .limit(alphabet.size() > MOST_SYMBOLS ? MOST_SYMBOLS - 2 : MOST_SYMBOLS)
                .map(symbol -> English.clipped(symbol.matches("[=/;:\\[\\]]") ? symbol : Quoting.symbol(symbol)));
        String rest = alphabet.size() > MOST_SYMBOLS ? ", … " + English.number(alphabet.size()) + " in all" : "";
        return "over {" + shown.collect(Collectors.joining(", ")) + rest + "}";
    }

    private static List<String> size(Machine machine) {
        String states = English.count(machine.states().size(), "state");
        return machine.store() instanceof Store.Tapes tapes && tapes.count() > 1
                ? List.of(states, English.count(tapes.count(), "tape"))
                : List.of(states);
    }

    private static String ambiguity(Verdict<?> verdict) {
        if (verdict instanceof Verdict.Unknown) {
            return "ambiguity unknown";
        }
        return verdict instanceof Verdict.Proved ? "unambiguous" : "ambiguous";
    }

    /** Asks what {@code check … is} would, so that the two agree. */
    private record Properties(Block block, Language language, Budget budget) {
        List<String> words() {
            return ByKind.ofModel(
                    block.definition().orElseThrow().model(),
                    machine -> ofLanguage(),
                    this::ofGrammar,
                    expression -> ofLanguage(),
                    let -> ofLanguage(),
                    pairs -> ask(Property.SOLVABLE, "solvable", "unsolvable").stream()
                            .toList());
        }

        private List<String> ofLanguage() {
            Kind kind = block.kind();
            List<String> words = new ArrayList<>();
            if (kind == Kind.LET && language.rank().isContextFree()) {
                words.add(language.rank() == Language.Rank.REGULAR ? "regular" : "context-free");
            } else if (!kind.isOneLine() && holds(Property.DETERMINISTIC)) {
                if (!kind.isDeterministic()) {
                    words.add("deterministic");
                } else if (kind.isFinite()) {
                    ask(Property.MINIMAL, "minimal", "not minimal").ifPresent(words::add);
                }
            }
            if (language.rank().isContextFree()) {
                ask(Property.FINITE, "finite", "infinite")
                        .map(size -> size.equals("finite") && holds(Property.EMPTY) ? "empty" : size)
                        .ifPresent(words::add);
            }
            return words;
        }

        private List<String> ofGrammar(Grammar grammar) {
            if (language instanceof ContextFreeLanguage lowered
                    && lowered.origin().isPresent()) {
                return asWritten(lowered, lowered.origin().get().format());
            }
            List<String> words = new ArrayList<>(
                    List.of("type " + Hierarchy.place(grammar.toPhraseGrammar()).type()));
            if (language instanceof ContextFreeLanguage parsed) {
                if (holds(Property.LL1)) {
                    words.add("LL(1)");
                }
                try {
                    words.add(parsed.lrClasses(budget)
                            .tightest(budget)
                            .map(ContextFreeLanguage::nameOf)
                            .orElse("not LR(1)"));
                } catch (LimitReached unsettled) {
                    // No class is claimed.
                }
            }
            return words;
        }

        /** A type or an LR class would be that of the plain rules, which nobody wrote. */
        private List<String> asWritten(ContextFreeLanguage grammar, GrammarFormat format) {
            List<String> words = new ArrayList<>(List.of(format.label()));
            try {
                grammar.generatedParser()
                        .map(parser -> parser.table(budget))
                        .ifPresentOrElse(
                                table -> words.add(English.count(
                                        table.shiftReduceCount() + table.reduceReduceCount(), "conflict")),
                                () -> Optional.of("LL(1)")
                                        .filter(any -> holds(Property.LL1))
                                        .ifPresent(words::add));
            } catch (LimitReached unsettled) {
                // No count is claimed.
            }
            return words;
        }

        private boolean holds(Property property) {
            return truth(property) == Judgement.Truth.HOLDS;
        }

        private Optional<String> ask(Property property, String yes, String no) {
            return switch (truth(property)) {
                case HOLDS -> Optional.of(yes);
                case FAILS -> Optional.of(no);
                case UNDECIDED -> Optional.empty();
            };
        }

        private Judgement.Truth truth(Property property) {
            Check.Claim claim = new Check.Claim(Optional.empty(), true, property, block.title());
            return Claims.judge(claim, new NamedLanguage(block.name(), language), budget)
                    .truth();
        }
    }
}
