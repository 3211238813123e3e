package nerode.ide.diagnostic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import nerode.ide.cache.CachedBlock;
import nerode.ide.cache.MachineFacts;
import nerode.ide.rewrite.Rewriter;
import nerode.notation.Block;
import nerode.notation.grammar.Alternative;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.SymbolStyle;
import nerode.notation.machine.WrittenMove;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.problem.Problem.Related;
import nerode.text.Span;
import nerode.theory.Budget;

/**
 * A move or an alternative that is written twice.
 *
 * <pre>{@code
 * S -> a | b | a   ⇒   S -> a | b
 * }</pre>
 */
final class Duplicate {
    private record Repeat<T>(T first, T again) {}

    private Duplicate() {}

    static List<Problem> ofMoves(MachineFacts facts, Budget budget) {
        if (facts.text().moves().size() == facts.machine().moves().size()) {
            return List.of();
        }
        return Capped.problems(repeats(facts.text().moves(), WrittenMove::move), repeat -> {
            WrittenMove move = repeat.again();
            String what = facts.machine().describe(move.move());
            return problem(facts.block(), what, repeat.first().span(), move.span())
                    .about(move.from().name());
        });
    }

    static List<Problem> ofAlternatives(CachedBlock cached, Budget budget) {
        Block block = cached.block();
        if (!(block.definition().orElse(null) instanceof GrammarText text)
                || text.origin().isPresent()
                || text.alternatives().count() == text.model().rules().size()) {
            return List.of();
        }
        List<Repeat<Alternative>> repeats = repeats(text.alternatives().toList(), Alternative::production);
        SymbolStyle style = SymbolStyle.asWritten(text, cached.epsilon(), block.empties());
        return Capped.problems(
                repeats,
                repeat -> problem(
                                block,
                                style.rule(repeat.again().production()),
                                repeat.first().span(),
                                repeat.again().span())
                        .about(repeat.again().production().head()));
    }

    private static <T> List<Repeat<T>> repeats(List<T> written, Function<T, Object> meaning) {
        Map<Object, T> first = new HashMap<>();
        List<Repeat<T>> repeats = new ArrayList<>();
        for (T each : written) {
            T earlier = first.putIfAbsent(meaning.apply(each), each);
            if (earlier != null) {
                repeats.add(new Repeat<>(earlier, each));
            }
        }
        return repeats;
    }

    private static Problem problem(Block block, String what, Span first, Span again) {
        List<Fix> fixes = block.isWhole()
                ? List.of(Rewriter.reprinting(
                        "Remove what is written twice",
                        block,
                        unused -> block.definition().orElseThrow().model()))
                : List.of();
        return Problem.of(Code.DUPLICATE, again, what + " is written twice. It counts once.")
                .relatedTo(List.of(new Related(first, "First written here")))
                .fixedBy(fixes);
    }
}
