package nerode.theory.regular;

import java.util.Arrays;

/** An int for each of a set of states that is still growing. */
final class IntTable {
    private final int initial;
    private int[] values;

    IntTable(int initial) {
        this(initial, 0);
    }

    IntTable(int initial, int expectedSize) {
        this.initial = initial;
        values = new int[expectedSize];
        Arrays.fill(values, initial);
    }

    int get(int index) {
        return index < values.length ? values[index] : initial;
    }

    void set(int index, int value) {
        int length = values.length;
        if (index >= length) {
            values = Arrays.copyOf(values, Math.max(index + 8, 2 * length));
            Arrays.fill(values, length, values.length, initial);
        }
        values[index] = value;
    }
}
