package nerode.theory.equality;

import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.IntList;
import nerode.theory.regular.Difference;
import nerode.theory.regular.Word;

/**
 * Sets of words of one length, as the nodes of one shared acyclic automaton (Bryant, "Graph-based algorithms for Boolean
 * function manipulation", 1986). A node is its moves in order, as pairs of a terminal and a node, so equal sets have
 * equal numbers. The operations recur once for each symbol of a word, so no deeper than {@link #LONGEST}.
 */
final class WordSets {
    static final int LONGEST = 200;
    static final int NONE = -1;
    static final int EPSILON = 0;

    private static final int UNION = 0;
    private static final int PRODUCT = 1;

    private final Tuples nodes = new Tuples();
    private final Tuples questions = new Tuples();
    private final IntList answers = new IntList();
    private final Budget budget;

    WordSets(Budget budget) {
        this.budget = budget;
        nodes.add();
    }

    int terminal(int terminal) {
        return nodes.number(terminal, EPSILON);
    }

    int union(int one, int other) {
        if (one == NONE || other == NONE || one == other) {
            return Math.max(one, other);
        }
        int question = ask(UNION, Math.min(one, other), Math.max(one, other));
        if (answers.get(question) == NONE) {
            IntList moves = new IntList();
            for (int terminal = nextTerminal(one, other, -1);
                    terminal != Integer.MAX_VALUE;
                    terminal = nextTerminal(one, other, terminal)) {
                budget.spend();
                moves.add(terminal);
                moves.add(union(after(one, terminal), after(other, terminal)));
            }
            answers.set(question, nodes.number(moves.toArray()));
        }
        return answers.get(question);
    }

    int product(int front, int back) {
        if (front == NONE || back == NONE) {
            return NONE;
        }
        if (front == EPSILON) {
            return back;
        }
        int question = ask(PRODUCT, front, back);
        if (answers.get(question) == NONE) {
            int[] moves = nodes.get(front).clone();
            for (int at = 1; at < moves.length; at += 2) {
                budget.spend();
                moves[at] = product(moves[at], back);
            }
            answers.set(question, nodes.number(moves));
        }
        return answers.get(question);
    }

    /** The first word in just one of two different sets, whose words have this length. */
    Difference firstDifference(int left, int right, int length, Alphabet alphabet) {
        int[] word = new int[length];
        int one = left;
        int other = right;
        for (int position = 0; position < length; position++) {
            int terminal = nextTerminal(one, other, -1);
            while (after(one, terminal) == after(other, terminal)) {
                terminal = nextTerminal(one, other, terminal);
            }
            word[position] = terminal;
            one = after(one, terminal);
            other = after(other, terminal);
        }
        return new Difference(new Word(alphabet, word), one == EPSILON ? Difference.Side.LEFT : Difference.Side.RIGHT);
    }

    private int ask(int operation, int one, int other) {
        budget.spend(2);
        int question = questions.number(operation, one, other);
        if (question == answers.size()) {
            answers.add(NONE);
        }
        return question;
    }

    private int after(int set, int terminal) {
        int at = firstMoveFrom(set, terminal);
        return at != NONE && nodes.get(set)[at] == terminal ? nodes.get(set)[at + 1] : NONE;
    }

    private int nextTerminal(int one, int other, int last) {
        return Math.min(nextTerminal(one, last), nextTerminal(other, last));
    }

    private int nextTerminal(int set, int last) {
        int at = firstMoveFrom(set, last + 1);
        return at == NONE ? Integer.MAX_VALUE : nodes.get(set)[at];
    }

    private int firstMoveFrom(int set, int terminal) {
        if (set == NONE) {
            return NONE;
        }
        int[] moves = nodes.get(set);
        int low = 0;
        int high = moves.length / 2;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (moves[2 * middle] < terminal) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return 2 * low < moves.length ? 2 * low : NONE;
    }
}
