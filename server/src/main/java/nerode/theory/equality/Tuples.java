package nerode.theory.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nerode.theory.Limit;

/** Numbers the int arrays of a search in order of arrival, so that it is the queue and the visited set at once. */
public final class Tuples {
    /** An array's header, its reference, its share of the slots, and what a search keeps beside it. */
    private static final int INTS_BESIDE = 16;

    private final List<int[]> all = new ArrayList<>();
    private int[] numbers = new int[32];
    private long ints;

    public int size() {
        return all.size();
    }

    /** Shared for speed: do not change it. */
    public int[] get(int number) {
        return all.get(number);
    }

    /** Whether the tuple is new. It is kept, not copied. */
    public boolean add(int... tuple) {
        int before = size();
        return number(tuple) == before;
    }

    public int number(int... tuple) {
        int slot = slotOf(tuple);
        if (numbers[slot] > 0) {
            return numbers[slot] - 1;
        }
        ints += tuple.length + INTS_BESIDE;
        Limit.ENTRIES.check(ints);
        all.add(tuple);
        numbers[slot] = size();
        if (size() > numbers.length / 2) {
            numbers = new int[numbers.length * 4];
            for (int number = 0; number < size(); number++) {
                numbers[slotOf(get(number))] = number + 1;
            }
        }
        return size() - 1;
    }

    /** The parts one after another. */
    public static int[] join(int[]... parts) {
        int length = 0;
        for (int[] part : parts) {
            length += part.length;
        }
        int[] whole = new int[length];
        int at = 0;
        for (int[] part : parts) {
            System.arraycopy(part, 0, whole, at, part.length);
            at += part.length;
        }
        return whole;
    }

    public static int[] from(int[] tuple, int start) {
        return Arrays.copyOfRange(tuple, start, tuple.length);
    }

    private int slotOf(int[] tuple) {
        long hash = tuple.length;
        for (int value : tuple) {
            hash = (hash ^ (hash >>> 29) ^ value) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> 33) & (numbers.length - 1);
        while (numbers[slot] > 0 && !Arrays.equals(tuple, get(numbers[slot] - 1))) {
            slot = (slot + 1) & (numbers.length - 1);
        }
        return slot;
    }
}
