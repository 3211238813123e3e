package nerode.notation.extended;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.theory.Limit;
import nerode.theory.support.IntArrays;
import nerode.theory.support.IntList;

/** A set of characters, as ranges. */
public final class CodePoints {
    /** Without the surrogates, which are no characters. */
    public static final CodePoints ALL = new CodePoints(0, 0xD800, 0xE000, Character.MAX_CODE_POINT + 1);

    public static final CodePoints NONE = new CodePoints();

    /** The most readable characters first. */
    private static final int[][] PREFERRED = {{'a', 'z'}, {'0', '9'}, {'A', 'Z'}, {'!', '~'}, {' ', ' '}, {0xC0, 0x3FF}
    };

    /** In rising order, the first of each range and the first after it. */
    private final int[] bounds;

    private CodePoints(int... bounds) {
        this.bounds = bounds;
    }

    public static CodePoints of(int character) {
        return range(character, character);
    }

    public static CodePoints range(int first, int last) {
        return first > last ? NONE : new CodePoints(first, last + 1).and(ALL);
    }

    public CodePoints or(CodePoints other) {
        return combined(other, at -> contains(at) || other.contains(at));
    }

    public CodePoints and(CodePoints other) {
        return combined(other, at -> contains(at) && other.contains(at));
    }

    public CodePoints without(CodePoints other) {
        return combined(other, at -> contains(at) && !other.contains(at));
    }

    private CodePoints combined(CodePoints other, IntPredicate isIn) {
        IntList kept = new IntList();
        int[] all = IntArrays.join(bounds, other.bounds);
        Arrays.sort(all);
        for (int bound : all) {
            if (isIn.test(bound) == (kept.size() % 2 == 0)) {
                kept.add(bound);
            }
        }
        return new CodePoints(kept.toArray());
    }

    public boolean contains(int character) {
        int found = Arrays.binarySearch(bounds, character);
        return (found >= 0 ? found : -found - 2) % 2 == 0;
    }

    public boolean isEmpty() {
        return bounds.length == 0;
    }

    public int size() {
        return IntStream.range(0, bounds.length)
                .map(i -> i % 2 == 0 ? -bounds[i] : bounds[i])
                .sum();
    }

    public IntStream members() {
        return IntStream.range(0, bounds.length / 2).flatMap(i -> IntStream.range(bounds[2 * i], bounds[2 * i + 1]));
    }

    /** The member that stands for a set that is not empty: a small letter or a digit if it has one. */
    public String sample() {
        for (int[] preferred : PREFERRED) {
            CodePoints common = and(range(preferred[0], preferred[1]));
            if (!common.isEmpty()) {
                return Character.toString(common.bounds[0]);
            }
        }
        return Character.toString(bounds[0]);
    }

    /** The fewest sets of which each of these is a union. */
    public static List<CodePoints> cut(Collection<CodePoints> sets) {
        List<CodePoints> distinct = sets.stream().distinct().toList();
        int[] all = distinct.stream()
                .flatMapToInt(set -> Arrays.stream(set.bounds))
                .sorted()
                .distinct()
                .toArray();
        Limit.ENTRIES.check((long) all.length * distinct.size());
        Map<BitSet, IntList> byMembership = new LinkedHashMap<>();
        for (int i = 0; i + 1 < all.length; i++) {
            BitSet holders = new BitSet();
            for (int set = 0; set < distinct.size(); set++) {
                holders.set(set, distinct.get(set).contains(all[i]));
            }
            if (!holders.isEmpty()) {
                IntList ranges = byMembership.computeIfAbsent(holders, unused -> new IntList());
                ranges.add(all[i]);
                ranges.add(all[i + 1]);
            }
        }
        return byMembership.values().stream()
                .map(ranges -> new CodePoints(ranges.toArray()))
                .toList();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CodePoints set && Arrays.equals(bounds, set.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }

    /** As the W3C writes it, such as {@code [a-z#x80-#xFF]}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < bounds.length; i += 2) {
            text.append(written(bounds[i]))
                    .append(bounds[i + 1] - bounds[i] > 1 ? "-" + written(bounds[i + 1] - 1) : "");
        }
        return text + "]";
    }

    private static String written(int character) {
        return character > ' ' && character <= '~' && "[]^-#\\".indexOf(character) < 0
                ? Character.toString(character)
                : String.format(Locale.ROOT, "#x%02X", character);
    }
}
