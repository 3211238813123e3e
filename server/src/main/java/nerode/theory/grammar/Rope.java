package nerode.theory.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import nerode.theory.Limit;
import org.jspecify.annotations.Nullable;

/** A string of symbols as a shared concatenation, so that joining takes constant time and space. No part is empty. */
final class Rope {
    static final Rope EMPTY = new Rope(0, 0, null, null);

    private final long length;
    private final int first;
    private final @Nullable Rope front;
    private final @Nullable Rope back;

    private Rope(long length, int first, @Nullable Rope front, @Nullable Rope back) {
        this.length = length;
        this.first = first;
        this.front = front;
        this.back = back;
    }

    static Rope of(int symbol) {
        return new Rope(1, symbol, null, null);
    }

    Rope then(Rope next) {
        if (length == 0 || next.length == 0) {
            return length == 0 ? next : this;
        }
        return new Rope(Lengths.sum(length, next.length), first, this, next);
    }

    long length() {
        return length;
    }

    int first() {
        return first;
    }

    /** Pushes the two parts of a rope of several symbols, the front on top. */
    void splitOnto(Deque<Rope> stack) {
        stack.push(Objects.requireNonNull(back));
        stack.push(Objects.requireNonNull(front));
    }

    int[] symbols() {
        Limit.WORD_LENGTH.check(length);
        int[] symbols = new int[(int) length];
        Deque<Rope> stack = new ArrayDeque<>(List.of(this));
        for (int filled = 0; filled < symbols.length; ) {
            Rope top = stack.pop();
            if (top.length == 1) {
                symbols[filled++] = top.first;
            } else {
                top.splitOnto(stack);
            }
        }
        return symbols;
    }

    int[] word() {
        int[] word = symbols();
        for (int index = 0; index < word.length; index++) {
            if (!Rule.isTerminal(word[index])) {
                throw new IllegalStateException("A nonterminal is left unexpanded");
            }
            word[index] = Rule.terminalIndex(word[index]);
        }
        return word;
    }
}
