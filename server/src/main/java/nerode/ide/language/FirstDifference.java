package nerode.ide.language;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import nerode.notation.extended.RuleNote;
import nerode.theory.grammar.ParseTree;
import nerode.theory.support.IntList;

/**
 * The first choice in which two trees of one word differ, as a parser that reads from the left meets them.
 *
 * @param preferred the rule of the lower rank, which is ANTLR's choice
 * @param other empty where the other tree ends a climb by precedence
 * @param prefersFirst whether that is the first tree's
 */
public record FirstDifference(int preferred, OptionalInt other, boolean prefersFirst) {
    /** The choice to take no further operator, which ranks last. */
    private static final int STOP = -1;

    private record Visit(ParseTree tree, boolean isLeftOperand) {}

    public static FirstDifference of(ParseTree first, ParseTree second, List<RuleNote> notes) {
        int[] one = choices(first, notes);
        int[] two = choices(second, notes);
        int at = 0;
        while (at < one.length && at < two.length && isSame(one[at], two[at], notes)) {
            at++;
        }
        if (at == one.length || at == two.length) {
            return new FirstDifference(first.rule().orElseThrow(), second.rule(), true);
        }
        ToIntFunction<Integer> rank =
                rule -> rule == STOP ? Integer.MAX_VALUE : notes.get(rule).rank();
        boolean prefersFirst = rank.applyAsInt(one[at]) <= rank.applyAsInt(two[at]);
        int loser = prefersFirst ? two[at] : one[at];
        return new FirstDifference(
                prefersFirst ? one[at] : two[at],
                loser == STOP ? OptionalInt.empty() : OptionalInt.of(loser),
                prefersFirst);
    }

    /** The order in which ANTLR prefers trees. */
    static Comparator<ParseTree> order(List<RuleNote> notes) {
        return (one, other) -> one.equals(other) ? 0 : of(one, other, notes).prefersFirst() ? -1 : 1;
    }

    /** Copies of one written choice are the same. */
    private static boolean isSame(int rule, int other, List<RuleNote> notes) {
        return rule == other
                || (rule != STOP && other != STOP && notes.get(rule).equals(notes.get(other)));
    }

    /** An operator is chosen only once its left operand has been read. */
    private static int[] choices(ParseTree root, List<RuleNote> notes) {
        IntList choices = new IntList();
        Deque<Object> pending = new ArrayDeque<>(List.of(new Visit(root, false)));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (!(next instanceof Visit visit)) {
                choices.add((Integer) next);
            } else if (!visit.tree().isLeaf()) {
                int rule = visit.tree().rule().orElseThrow();
                List<ParseTree> children = visit.tree().children();
                RuleNote.Role role = notes.get(rule).role();
                if (role == RuleNote.Role.LINK) {
                    pending.push(new Visit(children.get(0), visit.isLeftOperand()));
                    continue;
                }
                if (!visit.isLeftOperand()) {
                    pending.push(STOP);
                }
                int operands = role == RuleNote.Role.OPERATOR ? 1 : 0;
                for (int i = children.size() - 1; i >= operands; i--) {
                    pending.push(new Visit(children.get(i), false));
                }
                pending.push(rule);
                children.stream().limit(operands).forEach(operand -> pending.push(new Visit(operand, true)));
            }
        }
        return choices.toArray();
    }
}
