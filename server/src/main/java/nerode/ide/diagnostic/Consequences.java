package nerode.ide.diagnostic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.ide.cache.CachedBlock;
import nerode.notation.Block;
import nerode.notation.grammar.Grammar;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.problem.Problem.Related;
import nerode.problem.Severity;
import nerode.theory.Names;
import nerode.theory.support.Digraph;

/**
 * One mark for one cause. A problem that only follows from another becomes a hint, and points to that other. A cause is
 * always at least a warning, so no block loses its last one.
 */
final class Consequences {
    /** Each costs a second reading of the block. */
    private static final int MOST_DOUBTS_TRIED = 4;

    private final List<Problem> problems;
    private final IdentityHashMap<Problem, Problem> causes = new IdentityHashMap<>();
    private final Set<Problem> echoes = Collections.newSetFromMap(new IdentityHashMap<>());

    private Consequences(List<Problem> problems) {
        this.problems = problems;
    }

    /** @param remaining the problems that would be left if a doubt's first fix were taken, where that can be told */
    static List<Problem> marked(
            CachedBlock cached, List<Problem> problems, Function<Problem, Optional<List<Problem>>> remaining) {
        if (problems.size() < 2 || problems.stream().noneMatch(Consequences::isGrave)) {
            return problems;
        }
        Consequences found = new Consequences(problems);
        found.ofDoubts(cached.block(), remaining);
        found.ofEmptiness();
        cached.machine().ifPresent(machine -> found.inMachine(machine.machine()));
        cached.grammar().ifPresent(grammar -> found.inGrammar(grammar.grammar()));
        // The conflicts of a grammar file come grouped by their causes already.
        if (cached.block().isPrintable()) {
            found.ofAmbiguity();
        }
        return problems.stream().map(found::marked).toList();
    }

    private static boolean isGrave(Problem problem) {
        return problem.severity().compareTo(Severity.WARNING) <= 0;
    }

    /** Those with one of the codes that follow from nothing so far. */
    private List<Problem> open(Code... codes) {
        List<Code> wanted = List.of(codes);
        return problems.stream()
                .filter(problem -> wanted.contains(problem.code()) && !causes.containsKey(problem))
                .toList();
    }

    private void follows(Problem effect, Problem cause) {
        if (effect.severity() != Severity.ERROR && isGrave(cause)) {
            causes.putIfAbsent(effect, cause);
        }
    }

    private void ofDoubts(Block block, Function<Problem, Optional<List<Problem>>> remaining) {
        List<Problem> effects = problems.stream()
                .filter(problem -> problem.code().isOfUnfinishedWork() && problem.severity() != Severity.ERROR)
                .toList();
        problems.stream()
                .filter(doubt -> !effects.isEmpty()
                        && doubt.code().isDoubt()
                        && block.checkAt(doubt.span()).isEmpty())
                .limit(MOST_DOUBTS_TRIED)
                .forEach(doubt -> remaining.apply(doubt).ifPresent(left -> {
                    Set<List<Object>> staying =
                            left.stream().map(Consequences::identity).collect(Collectors.toSet());
                    effects.stream()
                            .filter(effect -> !staying.contains(identity(effect)))
                            .forEach(effect -> follows(effect, doubt));
                }));
    }

    private static List<Object> identity(Problem problem) {
        return List.of(problem.code(), problem.subjects());
    }

    /** Where no word is accepted, every part is useless, and there is nothing to complete or merge yet. */
    private void ofEmptiness() {
        for (Problem empty : open(Code.EMPTY_LANGUAGE)) {
            problems.stream()
                    .filter(problem -> problem.code().isOfUnfinishedWork() && problem.code() != Code.EMPTY_LANGUAGE)
                    .forEach(effect -> follows(effect, empty));
        }
    }

    private void inMachine(Machine machine) {
        Map<String, Problem> unreached = bySubject(Code.UNREACHABLE_STATE);
        Map<String, Problem> dead = bySubject(Code.DEAD_STATE);
        Map<String, Problem> blocked = bySubject(Code.UNUSABLE_MOVE);
        for (Move move : blocked.isEmpty() ? List.<Move>of() : machine.moves()) {
            // A move out of a reached state into one that is not can only be one that no run takes.
            if (!unreached.containsKey(move.from()) && unreached.containsKey(move.to())) {
                Optional.ofNullable(blocked.get(move.from()))
                        .ifPresent(cause -> follows(unreached.get(move.to()), cause));
            }
        }
        alongChains(unreached, link -> machine.moves().forEach(move -> link.accept(move.from(), move.to())));
        alongChains(dead, link -> machine.moves().forEach(move -> link.accept(move.to(), move.from())));
        onSameSubject(open(Code.UNUSABLE_MOVE, Code.INCOMPLETE), unreached);
        onSameSubject(open(Code.INCOMPLETE, Code.EQUIVALENT_STATES), dead);
    }

    private void inGrammar(Grammar grammar) {
        Map<String, Problem> unreached = bySubject(Code.UNREACHABLE_SYMBOL);
        Map<String, Problem> barren = bySubject(Code.NONGENERATING_SYMBOL);
        Consumer<BiConsumer<String, String>> uses = link -> grammar.rules()
                .forEach(rule -> rule.right().stream()
                        .filter(symbol -> !symbol.isTerminal())
                        .forEach(symbol -> link.accept(rule.left().get(0).name(), symbol.name())));
        alongChains(unreached, uses);
        alongChains(barren, link -> uses.accept((user, used) -> link.accept(used, user)));
        onSameSubject(open(Code.NONGENERATING_SYMBOL), unreached);
        open(Code.NONGENERATING_SYMBOL).stream()
                .findFirst()
                .ifPresent(cause -> open(Code.USELESS_SYMBOL).forEach(effect -> follows(effect, cause)));
    }

    private Map<String, Problem> bySubject(Code code) {
        Map<String, Problem> named = new LinkedHashMap<>();
        open(code).forEach(problem -> problem.subjects().forEach(subject -> named.putIfAbsent(subject, problem)));
        return named;
    }

    private void onSameSubject(List<Problem> effects, Map<String, Problem> others) {
        effects.forEach(effect -> effect.subjects().stream()
                .map(others::get)
                .filter(Objects::nonNull)
                .forEach(cause -> follows(effect, cause)));
    }

    /**
     * Where a fault is passed on from one name to the next, only its sources are causes; of a circle, the first.
     *
     * @param links gives each pair of a name and one to which it passes the fault
     */
    private void alongChains(Map<String, Problem> faulty, Consumer<BiConsumer<String, String>> links) {
        if (faulty.size() < 2) {
            return;
        }
        Names names = new Names(List.copyOf(faulty.keySet()));
        List<Problem> each = List.copyOf(faulty.values());
        Digraph passes = new Digraph(each.size());
        links.accept((from, to) -> {
            if (faulty.containsKey(from) && faulty.containsKey(to)) {
                passes.add(names.indexOf(from), names.indexOf(to));
            }
        });
        int[] component = passes.components().of();
        BitSet explained = new BitSet();
        IntStream.range(0, each.size())
                .boxed()
                .sorted(Comparator.comparingInt(node -> -component[node]))
                .forEachOrdered(source -> {
                    if (!explained.get(source)) {
                        BitSet reached = passes.reachableFrom(source);
                        reached.stream()
                                .filter(node -> node != source)
                                .forEach(node -> follows(each.get(node), each.get(source)));
                        explained.or(reached);
                    }
                });
    }

    /** A cycle is a kind of ambiguity and often of left recursion, and one rewrite may end several ambiguities. */
    private void ofAmbiguity() {
        List<Problem> leaders = new ArrayList<>();
        for (Problem problem : Stream.concat(open(Code.AMBIGUOUS).stream(), open(Code.CYCLE).stream())
                .filter(Consequences::isGrave)
                .toList()) {
            leaders.stream()
                    .filter(leader -> leader.span().equals(problem.span())
                            || hasSameFix(leader, problem)
                            || isSameCycle(leader, problem))
                    .findFirst()
                    .ifPresentOrElse(leader -> repeats(problem, leader), () -> leaders.add(problem));
        }
        for (Problem recursion : open(Code.LEFT_RECURSION)) {
            problems.stream()
                    .filter(cycle -> cycle.code() == Code.CYCLE && cycle.span().touches(recursion.span()))
                    .forEach(cycle -> repeats(recursion, cycle));
        }
    }

    private static boolean hasSameFix(Problem one, Problem other) {
        return !one.fixes().isEmpty()
                && !other.fixes().isEmpty()
                && one.fixes().get(0).title().equals(other.fixes().get(0).title());
    }

    /** Every nonterminal on a cycle has its endless derivations, wherever the search happened to part two of them. */
    private boolean isSameCycle(Problem leader, Problem other) {
        return leader.subjects().equals(other.subjects())
                && problems.stream()
                        .anyMatch(cycle ->
                                cycle.code() == Code.CYCLE && cycle.subjects().equals(leader.subjects()));
    }

    private void repeats(Problem effect, Problem cause) {
        follows(effect, cause);
        if (causes.containsKey(effect) && effect.span().touches(cause.span())) {
            echoes.add(effect);
        }
    }

    private Problem marked(Problem problem) {
        Problem cause = causes.get(problem);
        if (cause == null) {
            return problem;
        }
        if (echoes.contains(problem)) {
            return problem.asEcho();
        }
        for (Problem deeper = causes.get(cause); deeper != null; deeper = causes.get(cause)) {
            cause = deeper;
        }
        // Mending the cause comes before removing what it has made useless.
        List<Fix> repairs = cause.code().isDoubt() || cause.code() == Code.EMPTY_LANGUAGE ? cause.fixes() : List.of();
        return problem.as(Severity.HINT)
                .withFixes(repairs)
                .fixedBy(problem.fixes())
                .relatedTo(Stream.concat(
                                Stream.of(new Related(cause.span(), "The cause is here")), problem.related().stream())
                        .toList());
    }
}
