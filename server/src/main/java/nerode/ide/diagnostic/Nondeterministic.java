package nerode.ide.diagnostic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.ide.cache.MachineFacts;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.Rewriter;
import nerode.ide.rewrite.ToDfa;
import nerode.notation.Header;
import nerode.notation.line.Kind;
import nerode.notation.line.Mention;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Effect;
import nerode.notation.machine.Move;
import nerode.notation.machine.WrittenMove;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.problem.Problem.Related;
import nerode.problem.Severity;
import nerode.text.Edit;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.Alphabet;
import nerode.theory.Budget;

/**
 * A choice of move or of start: an error where the kind promises none, and otherwise a hint.
 *
 * <pre>{@code
 * dfa M          ⇒   dfa M
 *   start p            start p
 *   final q            final [p,q]
 *   p -> p : a         p -> [p,q] : a
 *   p -> q : a         [p,q] -> [p,q] : a
 * }</pre>
 */
final class Nondeterministic {
    private static final Map<Kind, Kind> WITH_CHOICE =
            Map.of(Kind.DFA, Kind.NFA, Kind.DPDA, Kind.PDA, Kind.TM, Kind.NTM);

    private final MachineFacts facts;
    private final Budget budget;
    private final Kind kind;

    private Nondeterministic(MachineFacts facts, Budget budget) {
        this.facts = facts;
        this.budget = budget;
        this.kind = facts.block().kind();
    }

    static List<Problem> find(MachineFacts facts, Budget budget) {
        if (facts.block().kind() == Kind.GNFA) {
            return List.of();
        }
        Nondeterministic finder = new Nondeterministic(facts, budget);
        List<Problem> choices = finder.kind.isFinite()
                ? Capped.problems(finder.choices(), finder::explain)
                : Capped.problems(
                        CompetingStoreMoves.rivals(facts, budget), rivals -> CompetingStoreMoves.choice(facts, rivals));
        // An ntm may no more have several start states than a tm, so the fixes for a choice would not help.
        Optional<Problem> starts =
                finder.severalStarts().map(problem -> finder.kind.hasTape() ? problem : finder.graded(problem));
        return Stream.concat(starts.stream(), choices.stream().map(finder::graded))
                .toList();
    }

    /** The moves that compete, choice by choice. In each, the moves of the first one's symbol come first. */
    private List<List<WrittenMove>> choices() {
        if (facts.hasDeterministicMoves()) {
            return List.of();
        }
        Map<String, Map<String, List<WrittenMove>>> byState = new LinkedHashMap<>();
        Set<Move> seen = new HashSet<>();
        for (WrittenMove move : facts.text().moves()) {
            if (seen.add(move.move())) {
                byState.computeIfAbsent(move.from().name(), state -> new LinkedHashMap<>())
                        .computeIfAbsent(move.read().name(), symbol -> new ArrayList<>(1))
                        .add(move);
            }
        }
        List<List<WrittenMove>> choices = new ArrayList<>();
        byState.values()
                .forEach(bySymbol -> bySymbol.forEach((symbol, moves) -> {
                    List<WrittenMove> rivals = symbol.equals(Mention.EPSILON)
                            ? Stream.concat(
                                            moves.stream(),
                                            bySymbol.values().stream()
                                                    .flatMap(List::stream)
                                                    .filter(move -> !move.read().isEpsilon()))
                                    .toList()
                            : moves;
                    if (rivals.size() > 1 || (symbol.equals(Mention.EPSILON) && kind.isDeterministic())) {
                        choices.add(rivals);
                    }
                }));
        return choices;
    }

    private Problem explain(List<WrittenMove> rivals) {
        WrittenMove first = rivals.get(0);
        String name = first.from().name();
        int state = facts.automaton().states().indexOf(name);
        boolean silent = first.read().isEpsilon();
        Optional<String> symbol = rivals.stream()
                .map(move -> move.read().name())
                .filter(read -> !read.isEmpty())
                .min(Alphabet.CODE_POINT_ORDER);
        Optional<List<String>> witness =
                symbol.isPresent() ? facts.wordThrough(state, symbol.get(), budget) : facts.wordTo(state, budget);
        String fact;
        if (silent) {
            fact = " has an ε-move to " + Quoting.name(first.to().name())
                    + (kind.isDeterministic()
                            ? ", which a " + kind.keyword() + " may not have."
                            : " as well as other moves.");
        } else {
            fact = " has " + rivals.size() + " moves on "
                    + facts.spelling().symbol(first.read().name()) + ", to "
                    + English.all(rivals.stream().map(this::target).toList()) + ".";
        }
        String sight = witness.map(word -> " The word " + facts.spelling().cited(word)
                        + (rivals.size() > 1 ? " meets this choice." : " leads to it."))
                .orElse("");
        Span span = (silent ? first : rivals.get(1)).span();
        Problem problem = Problem.of(Code.NONDETERMINISTIC, span, Quoting.name(name) + fact + sight)
                .about(name)
                .relatedTo(rivals.stream().limit(Capped.MOST).map(this::related).toList());
        return witness.map(problem::shownBy).orElse(problem);
    }

    private Related related(WrittenMove move) {
        return new Related(
                move.span(), "On " + facts.spelling().symbol(move.read().name()) + " to " + target(move));
    }

    /** With a Mealy move's output, which may be all that tells it from its rival. */
    private String target(WrittenMove move) {
        return Quoting.name(move.to().name())
                + (move.effect() instanceof Effect.Output output
                        ? "/" + facts.spelling().symbol(output.symbol())
                        : "");
    }

    private Optional<Problem> severalStarts() {
        List<String> starts = facts.machine().starts();
        if (kind == Kind.NFA || kind == Kind.PDA || starts.size() < 2) {
            return Optional.empty();
        }
        List<Mention> mentions = facts.text().startMentions();
        Mention second = mentions.stream()
                .filter(start -> start.name().equals(starts.get(1)))
                .findFirst()
                .orElseThrow();
        String message = "Only an nfa or a pda may have several start states, and this has "
                + English.all(starts.stream().map(Quoting::name).toList()) + ".";
        return Optional.of(Problem.of(Code.NONDETERMINISTIC, second.span(), message)
                .as(Severity.ERROR)
                .about(starts)
                .shownBy(List.of())
                .relatedTo(mentions.stream()
                        .map(start -> new Related(start.span(), "A start state"))
                        .toList()));
    }

    private Problem graded(Problem problem) {
        if (!kind.isDeterministic()) {
            return problem;
        }
        List<Fix> fixes = new ArrayList<>();
        Kind looser = WITH_CHOICE.get(kind);
        if (looser != null) {
            Header header = facts.block().header().orElseThrow();
            fixes.add(Fix.of(
                    "Change " + kind.keyword() + " to " + looser.keyword(),
                    new Edit(header.keyword(), header.keywordFor(looser))));
        }
        if (kind == Kind.DFA && facts.isSound()) {
            fixes.add(Rewriter.asFix(new ToDfa(), new Original(facts.block(), facts.automaton())));
        }
        return problem.as(Severity.ERROR).fixedBy(fixes);
    }
}
