package nerode.theory.regular;

import java.util.Arrays;
import nerode.theory.IntList;
import nerode.theory.Limit;

/** Numbers int arrays by content, from 0 in order of arrival. All are stored in one pool. */
final class TupleInterner {
    /** What a tuple costs beside its own ints: its offset, its hash and its share of the slots. */
    private static final int OVERHEAD = 4;

    private final IntList pool = new IntList();
    private final IntList offsets = new IntList();
    private final IntList hashes = new IntList();
    /** Open addressing; a slot holds a tuple's number plus one. */
    private int[] slots = new int[16];

    TupleInterner() {
        offsets.add(0);
    }

    int size() {
        return hashes.size();
    }

    int length(int tuple) {
        return offsets.get(tuple + 1) - offsets.get(tuple);
    }

    int get(int tuple, int position) {
        return pool.get(offsets.get(tuple) + position);
    }

    int[] toArray(int tuple) {
        int[] values = new int[length(tuple)];
        Arrays.setAll(values, position -> get(tuple, position));
        return values;
    }

    int intern(int... values) {
        int hash = 0;
        for (int value : values) {
            hash = (Integer.rotateLeft(hash, 13) + value + 1) * 0x9E3779B1;
        }
        hash ^= hash >>> 15;
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int tuple = slots[slot] - 1;
            if (hashes.get(tuple) == hash && holds(tuple, values)) {
                return tuple;
            }
        }
        Limit.ENTRIES.check((long) pool.size() + values.length + (long) OVERHEAD * size());
        for (int value : values) {
            pool.add(value);
        }
        offsets.add(pool.size());
        hashes.add(hash);
        slots[slot] = size();
        if (2 * size() > slots.length) {
            grow();
        }
        return size() - 1;
    }

    private boolean holds(int tuple, int[] values) {
        if (length(tuple) != values.length) {
            return false;
        }
        int offset = offsets.get(tuple);
        for (int position = 0; position < values.length; position++) {
            if (pool.get(offset + position) != values[position]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        slots = new int[2 * slots.length];
        for (int tuple = 0; tuple < size(); tuple++) {
            int slot = hashes.get(tuple) & (slots.length - 1);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = tuple + 1;
        }
    }
}
