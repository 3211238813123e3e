package nerode.bench;

import java.util.ArrayList;
import java.util.List;

/** Repeated measurements of one quantity. */
final class Samples {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
    }

    /** @param began as {@link System#nanoTime} gave it */
    void addMillisSince(long began) {
        add((System.nanoTime() - began) / 1e6);
    }

    double median() {
        return percentile(50);
    }

    /** By nearest rank. */
    double percentile(int percent) {
        return values.stream().sorted().toList().get((values.size() * percent + 99) / 100 - 1);
    }
}
