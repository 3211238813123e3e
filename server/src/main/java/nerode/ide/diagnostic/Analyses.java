package nerode.ide.diagnostic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nerode.ide.cache.CachedBlock;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.cache.MachineFacts;
import nerode.ide.cache.Memo;
import nerode.ide.cache.PhraseGrammarFacts;
import nerode.ide.check.Checks;
import nerode.ide.derived.Scope;
import nerode.ide.language.CorrespondenceLanguage;
import nerode.ide.language.Language;
import nerode.notation.Block;
import nerode.notation.BlockReader;
import nerode.notation.check.Check;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.line.Kind;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/**
 * The list of analyses. Those on a block with an error find only what no further line could undo, so that an error
 * brings on no warnings that only follow from it.
 */
public final class Analyses {
    private static final Memo.Key<Analysis<?>, List<Problem>> OF_ANALYSIS = Memo.Key.ofSearch();
    private static final Memo.Key<Span, List<Problem>> OF_CHECK = Memo.Key.ofSearch();
    private static final Memo.Key<Span, List<Problem>> OF_ONE_LINE = Memo.Key.ofSearch();
    private static final Memo.Key<List<?>, Optional<List<Problem>>> ONCE_MENDED = Memo.Key.lasting();
    /** Past this, reading a block a second time would be felt at each key. */
    private static final int LONGEST_MENDED = 20_000;

    private static final int STEPS_FOR_MENDED = 500_000;

    /** No record: it is the key of what it found, and its identity is quicker to hash than its parts. */
    private static final class Analysis<F> {
        private final String activity;
        private final Function<CachedBlock, Optional<F>> facts;
        private final BiFunction<F, Budget, List<Problem>> find;

        Analysis(String activity, Function<CachedBlock, Optional<F>> facts, BiFunction<F, Budget, List<Problem>> find) {
            this.activity = activity;
            this.facts = facts;
            this.find = find;
        }

        List<Problem> run(CachedBlock cached, Budget budget) {
            return cached.memo()
                    .get(
                            OF_ANALYSIS,
                            this,
                            List.of(),
                            () -> Guard.run(
                                    activity,
                                    cached.block().title(),
                                    () -> facts.apply(cached)
                                            .map(known -> find.apply(known, budget))
                                            .orElse(List.of())));
        }
    }

    private static final Analysis<?> GLUED =
            new Analysis<>("Looking for glued symbols", CachedBlock::machine, GluedSymbols::find);

    private static final Analysis<?> AMBIGUITY =
            new Analysis<>("Looking for ambiguity", Analyses::searchableGrammar, Analyses::ambiguity);

    /** It stands in for the search, until that has ended. */
    private static final Analysis<?> CONFLICTS =
            new Analysis<>("Looking for conflicts", CachedBlock::grammar, YaccConflict::atAGlance);

    private static final Analysis<?> STACK =
            new Analysis<>("Following the stack", sound(Kind::isPushdown), Analyses::useless);

    /** Each takes about linear time, and so has no budget. */
    private static final List<Analysis<?>> QUICK = List.of(
            new Analysis<>("Looking for the start state", CachedBlock::machine, MissingStart::find),
            new Analysis<>("Looking for the bottom symbol", CachedBlock::machine, MissingBottom::find),
            new Analysis<>("Looking for outputs", CachedBlock::machine, MissingOutput::find),
            new Analysis<>("Looking for competing moves", CachedBlock::machine, Nondeterministic::find),
            new Analysis<>("Looking for repeated moves", CachedBlock::machine, Duplicate::ofMoves),
            GLUED,
            new Analysis<>("Looking for missing moves", sound(Kind::isFinite), Incomplete::find),
            new Analysis<>("Looking for useless states", sound(kind -> !kind.isPushdown()), Analyses::useless),
            new Analysis<>("Looking for a final state", sound(Kind::isPushdown), EmptyLanguage::withoutFinalState),
            new Analysis<>("Looking for equivalent states", sound(Kind::isFinite), EquivalentStates::find),
            new Analysis<>("Looking at the end markers", sound(Kind.LBA::equals), MarkerViolation::find),
            new Analysis<>("Looking for repeated alternatives", Optional::of, Duplicate::ofAlternatives),
            new Analysis<>("Looking for cycles", CachedBlock::grammar, Cycle::find),
            new Analysis<>("Looking for left recursion", CachedBlock::grammar, LeftRecursion::find),
            new Analysis<>("Looking for unreachable symbols", Analyses::soundGrammar, UnreachableSymbol::find),
            new Analysis<>(
                    "Looking for symbols that derive no word", Analyses::soundGrammar, NongeneratingSymbol::find),
            new Analysis<>("Looking for useless symbols", Analyses::soundGrammar, UselessSymbol::find),
            new Analysis<>("Looking for unreachable symbols", Analyses::soundPhraseGrammar, UnreachableSymbol::find),
            new Analysis<>(
                    "Looking for symbols that derive no word", Analyses::soundPhraseGrammar, NongeneratingSymbol::find),
            new Analysis<>("Testing for emptiness", Analyses::soundPhraseGrammar, EmptyLanguage::ofPhraseGrammar),
            new Analysis<>("Testing for emptiness", Analyses::soundGrammar, EmptyLanguage::ofGrammar));

    /** Each may take a whole budget. */
    private static final List<Analysis<?>> SEARCHES =
            List.of(STACK, AMBIGUITY, new Analysis<>("Looking for a solution", CachedBlock::language, Analyses::solve));

    private Analyses() {}

    private static Function<CachedBlock, Optional<MachineFacts>> sound(Predicate<Kind> applies) {
        return cached -> cached.machine()
                .filter(facts -> applies.test(facts.machine().kind()))
                .filter(facts -> facts.machine().kind().isFinite()
                        ? facts.isSound()
                        : facts.language().isPresent());
    }

    private static Optional<GrammarFacts> soundGrammar(CachedBlock cached) {
        return cached.grammar().filter(facts -> cached.block().isWhole());
    }

    /** A reader of another format puts a token of its own in place of what it cannot read, and the other rules stand. */
    private static Optional<GrammarFacts> searchableGrammar(CachedBlock cached) {
        return cached.grammar()
                .filter(facts ->
                        cached.block().isWhole() || facts.text().origin().isPresent());
    }

    private static List<Problem> ambiguity(GrammarFacts grammar, Budget budget) {
        if (grammar.text().origin().isEmpty()) {
            return Ambiguous.find(grammar, budget);
        }
        return grammar.isOf(GrammarFormat.YACC)
                ? YaccConflict.find(grammar, budget)
                : AmbiguousAsWritten.find(grammar, budget);
    }

    private static Optional<PhraseGrammarFacts> soundPhraseGrammar(CachedBlock cached) {
        return cached.phrase().filter(facts -> cached.block().isWhole());
    }

    /** They rest on one exploration, so a limit that stops it is reported once. */
    private static List<Problem> useless(MachineFacts facts, Budget budget) {
        return Stream.of(
                        UnreachableState.find(facts, budget),
                        DeadState.find(facts, budget),
                        EmptyLanguage.ofMachine(facts, budget),
                        facts.machine().kind().isFinite() ? List.<Problem>of() : UnusableMove.find(facts, budget))
                .flatMap(List::stream)
                .toList();
    }

    /** No answer is a fault, but the header's hover should not have to wait for it. */
    private static List<Problem> solve(Language language, Budget budget) {
        if (language instanceof CorrespondenceLanguage problem) {
            problem.solve(budget);
        }
        return List.of();
    }

    /** What reading and the quick analyses find, and what the searches have found so far. */
    public static List<Problem> known(CachedBlock cached, Scope scope, Budget budget) {
        Block block = cached.block();
        List<Problem> problems = new ArrayList<>(block.problems());
        problems.addAll(DuplicateName.find(cached, scope));
        problems.addAll(Cycle.ofLet(cached, scope));
        problems.addAll(UnclearNotation.find(cached, scope));
        QUICK.forEach(analysis -> problems.addAll(analysis.run(cached, budget.untilCancelled())));
        Stream.of(
                        block.checks().stream()
                                .map(check -> cached.memo()
                                        .known(OF_CHECK, check.span(), new Checks(check, cached, scope).premises())),
                        SEARCHES.stream()
                                .map(search -> cached.memo()
                                        .known(OF_ANALYSIS, search, List.of())
                                        .or(() -> search.equals(AMBIGUITY)
                                                ? Optional.of(CONFLICTS.run(cached, budget.untilCancelled()))
                                                : Optional.empty())),
                        Stream.of(cached.memo().known(OF_ONE_LINE, block.title(), List.of(scope.languageOf(cached)))))
                .flatMap(Function.identity())
                .forEach(known -> known.ifPresent(problems::addAll));
        problems.removeIf(problem ->
                problem.severity() != Severity.ERROR && block.allowed().contains(problem.code()));
        return Consequences.marked(
                cached,
                problems,
                doubt -> cached.memo()
                        .get(
                                ONCE_MENDED,
                                List.of(doubt.span(), doubt.message()),
                                List.of(),
                                () -> onceMended(block, doubt, budget)));
    }

    /** What the analyses of the definition would find if the doubt's first fix were taken. */
    private static Optional<List<Problem>> onceMended(Block block, Problem doubt, Budget budget) {
        if (doubt.fixes().isEmpty()
                || !block.isPrintable()
                || block.source().text().length() > LONGEST_MENDED) {
            return Optional.empty();
        }
        try {
            Budget brief = budget.untilCancelled().atMost(STEPS_FOR_MENDED);
            CachedBlock mended = new CachedBlock(BlockReader.read(
                    block.source().with(doubt.fixes().get(0).edits().apply(brief)), block.name()));
            List<Problem> found = Stream.concat(QUICK.stream(), Stream.of(STACK))
                    .flatMap(analysis -> analysis.run(mended, brief).stream())
                    .toList();
            return Optional.of(found)
                    .filter(all -> mended.block().isWhole() && all.stream().noneMatch(Problem::isUnreadable));
        } catch (LimitReached stop) {
            return Optional.empty();
        }
    }

    /** The warnings that a block's definition, or one that it is derived from, may be meant otherwise than it was read. */
    public static List<Problem> doubts(CachedBlock cached, Scope scope) {
        List<Problem> doubts = new ArrayList<>();
        Set<CachedBlock> seen = new HashSet<>(List.of(cached));
        for (Deque<CachedBlock> waiting = new ArrayDeque<>(seen); !waiting.isEmpty(); ) {
            CachedBlock next = waiting.pop();
            Block block = next.block();
            ownDoubts(next, scope)
                    .filter(problem -> block.checkAt(problem.span()).isEmpty())
                    .forEach(doubts::add);
            next.let().stream()
                    .flatMap(let -> let.operand().names())
                    .flatMap(name -> scope.named(name.name()).stream())
                    .filter(seen::add)
                    .forEach(waiting::add);
        }
        return doubts;
    }

    /** Those of its definition and of its checks. */
    public static Stream<Problem> ownDoubts(CachedBlock cached, Scope scope) {
        return Stream.of(
                        cached.block().problems(),
                        UnclearNotation.find(cached, scope),
                        GLUED.run(cached, Budget.unlimited()))
                .flatMap(List::stream)
                .filter(problem ->
                        problem.code().isDoubt() && !cached.block().allowed().contains(problem.code()));
    }

    /** What a check found, once it has run. */
    public static Optional<List<Problem>> ofCheck(Checks placed) {
        return placed.home().memo().known(OF_CHECK, placed.check().span(), placed.premises());
    }

    /** Hands over each quick analysis of the block with its name, so that the benchmarks can time them apart. */
    public static void forEachQuick(CachedBlock cached, BiConsumer<String, Runnable> runner) {
        QUICK.forEach(analysis -> runner.accept(analysis.activity, () -> analysis.run(cached, Budget.unlimited())));
    }

    /** Runs the checks, and builds an expression's or a derived language's machine to see whether it is empty. */
    public static void runChecks(CachedBlock cached, Scope scope, Budget budget) {
        Block block = cached.block();
        for (Check check : block.checks()) {
            Checks placed = new Checks(check, cached, scope);
            cached.memo()
                    .get(
                            OF_CHECK,
                            check.span(),
                            placed.premises(),
                            () -> Guard.run("This check", check.span(), () -> placed.run(budget.renewed())));
        }
        if (block.kind().isOneLine()) {
            Optional<Language> language = scope.languageOf(cached);
            cached.memo()
                    .get(
                            OF_ONE_LINE,
                            block.title(),
                            List.of(language),
                            () -> Guard.run(
                                    "Building this language",
                                    block.title(),
                                    () -> language.map(known -> EmptyLanguage.ofOneLine(block, known, budget.renewed()))
                                            .orElse(List.of())));
        }
    }

    /** Runs the searches that concern the block alone. */
    public static void search(CachedBlock cached, Budget budget) {
        SEARCHES.forEach(search -> search.run(cached, budget.renewed()));
    }

    /** Looks for ambiguity once more, and forgets the block's findings, which may rest on the old answer. */
    public static void searchLonger(CachedBlock cached, Budget budget) {
        searchableGrammar(cached).ifPresent(facts -> facts.language().searchAgain(budget));
        cached.memo().forgetWhatRestsOnSearches();
    }
}
