package nerode.bench;

import static nerode.bench.Table.figure;

/** The table of figures that are held to a peer's or to a bound. */
final class Targets {
    private final Table table = new Table("Work", "Nerode", "Peer", "Ratio", "Target", "Result");

    Table table() {
        return table;
    }

    void besidePeer(String work, String unit, double ours, String peer, double theirs, double mostRatio) {
        table.add(
                work,
                figure(ours) + " " + unit,
                peer + ", " + figure(theirs) + " " + unit,
                figure(ours / theirs),
                "≤ " + mostRatio + "×",
                Table.verdict(ours <= mostRatio * theirs));
    }

    void withinMillis(String work, double millis, int most) {
        within(work, millis, most, "ms");
    }

    void within(String work, double value, int most, String unit) {
        table.add(work, figure(value) + " " + unit, "", "", "≤ " + most + " " + unit, Table.verdict(value <= most));
    }

    void skipped(String work, String reason) {
        table.add(work, "", "", "", "", "skipped: " + reason);
    }
}
