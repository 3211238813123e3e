package nerode.theory.ambiguity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.parsing.LrAnalysis;
import nerode.theory.parsing.LrConflict;

/**
 * An LR(k) grammar is unambiguous (Knuth, "On the translation of languages from left to right", 1965), and so is one
 * whose mirror image is, since mirroring maps trees one to one.
 */
final class LrProofs {
    private static final int[] STACK_DEPTHS = {3, 8};

    private LrProofs() {}

    static Optional<Verdict<AmbiguityWitness>> lalr(AmbiguityContext context, Budget budget) {
        if (context.facts().isEmpty()) {
            return Method.proved("its language is empty");
        }
        Optional<LrConflict> conflict = context.buildTable(budget).firstConflict();
        conflict.ifPresent(context::noteLalrConflict);
        return conflict.isPresent() ? Optional.empty() : Method.proved("it is LALR(1)");
    }

    static Optional<Verdict<AmbiguityWitness>> lr1(AmbiguityContext context, Budget budget) {
        Optional<LrConflict> known = context.table().flatMap(ConflictTable::firstConflict);
        if (known.isEmpty()) {
            return Optional.empty();
        }
        Optional<LrConflict> conflict = known.filter(found -> found.kind() != LrConflict.Kind.REDUCE_REDUCE)
                .or(() -> new LrAnalysis(context.facts(), budget).lr1Conflict(budget));
        conflict.ifPresent(context::noteLr1Conflict);
        return conflict.isPresent() ? Optional.empty() : Method.proved("it is LR(1)");
    }

    static Optional<Verdict<AmbiguityWitness>> moreLookahead(AmbiguityContext context, Budget budget) {
        return context.table().flatMap(table -> lookaheadClause(table, budget)).flatMap(Method::proved);
    }

    static Optional<Verdict<AmbiguityWitness>> mirrored(AmbiguityContext context, Budget budget) {
        ConflictTable table = context.mirroredTable(budget);
        return (table.clashes().isEmpty() ? Optional.of("it is LALR(1)") : lookaheadClause(table, budget))
                .flatMap(clause -> Method.proved("read from right to left, " + clause));
    }

    private static Optional<String> lookaheadClause(ConflictTable table, Budget budget) {
        for (int depth : STACK_DEPTHS) {
            OptionalInt needed = new LookaheadProof(table, depth, budget).symbolsNeeded();
            if (needed.isPresent()) {
                return Optional.of(
                        needed.getAsInt() <= LookaheadProof.MOST_COUNTED
                                ? "it is LR(" + needed.getAsInt() + ")"
                                : "an LR parser can settle each of its choices by looking far enough ahead");
            }
        }
        return Optional.empty();
    }

    /** How much lookahead settles these clashes, if that can be proved. */
    static OptionalInt symbolsNeeded(ConflictTable table, List<ConflictTable.Clash> clashes, Budget budget) {
        return Arrays.stream(STACK_DEPTHS)
                .mapToObj(depth -> new LookaheadProof(table, depth, budget).symbolsNeeded(clashes))
                .filter(OptionalInt::isPresent)
                .findFirst()
                .orElse(OptionalInt.empty());
    }
}
