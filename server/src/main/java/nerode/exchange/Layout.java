package nerode.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.machine.Machine;

/**
 * Places a machine's states and arrows, for the formats that have no layout of their own. Each arrow in turn takes the
 * bend, and the place for its label, that collides least with what is there already.
 */
public final class Layout {
    /** Every arrow is tried against every other, so a larger diagram gets no more than a bend for arrows that pair. */
    private static final int MOST_ROUTED = 120;

    private static final int[] BENDS = {0, 15, -15, 30, -30, 45, -45, 60, -60};
    private static final int[] LOOP_SIDES = {90, 270, 0, 180, 45, 135, 315, 225};
    private static final double[] LABEL_PLACES = {0.5, 0.35, 0.65};
    private static final double LETTER = 0.17;
    private static final double LINE = 0.42;
    private static final double LOOP = 0.9;
    private static final double DOT_GAP = 0.25;
    /** How far out TikZ puts the control points of a bend, as a part of the arrow's length. */
    static final double PULL = 0.3915;

    /**
     * @param angle the bend to the left, in degrees; for a loop, the direction in which it points
     * @param middle the point halfway along
     * @param labelAt how far along the label is, from 0 to 1
     * @param labelSide the direction in which the label lies from there
     */
    public record Route(Dot.Arrow arrow, List<String> label, int angle, Point middle, double labelAt, int labelSide) {
        public boolean isLoop() {
            return arrow.from().equals(arrow.to());
        }
    }

    private record Box(Point centre, double halfWidth, double halfHeight) {
        static Box around(Point centre, double half) {
            return new Box(centre, half, half);
        }

        boolean meets(Box other) {
            return Math.abs(centre.x() - other.centre.x()) < halfWidth + other.halfWidth
                    && Math.abs(centre.y() - other.centre.y()) < halfHeight + other.halfHeight;
        }
    }

    private record Candidate(Route route, List<Box> line, Box label) {}

    private final Map<String, Point> places;
    private final Map<String, Double> radii = new HashMap<>();
    private final List<Route> routes = new ArrayList<>();
    private final List<Box> lines = new ArrayList<>();
    private final List<Box> labels = new ArrayList<>();
    private final Set<List<String>> joined = new HashSet<>();

    public Layout(Machine machine, String epsilon) {
        DotLabels text = new DotLabels(machine, epsilon);
        Map<Dot.Arrow, List<String>> arrows = new LinkedHashMap<>();
        new Dot(machine, epsilon).arrows().forEach(arrow -> arrows.put(arrow, text.lines(arrow.moves())));
        arrows.keySet().forEach(arrow -> joined.add(List.of(arrow.from(), arrow.to())));
        machine.states()
                .forEach(state ->
                        radii.put(state, Math.max(0.45, 0.2 + text.state(state).length() * LETTER / 2)));
        double diameter = 2
                * radii.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        double widest =
                arrows.values().stream().mapToDouble(Layout::width).max().orElse(0);
        int tallest = arrows.values().stream().mapToInt(List::size).max().orElse(0);
        double room = 1 + Math.min(1.5, arrows.size() / 30.0);
        places = Grid.of(
                machine,
                diameter + Math.min(widest, 8) + 1.3 * room,
                diameter + Math.min(tallest, 8) * LINE + 1.3 * room);
        for (String start : machine.starts()) {
            labels.add(new Box(place(start).plus(Point.towards(180), radius(start) + 0.3), 0.3, 0.15));
        }
        boolean routed = arrows.size() <= MOST_ROUTED && places.size() <= MOST_ROUTED;
        // Short arrows have the least freedom, and loops the most.
        arrows.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<Dot.Arrow, List<String>> entry) -> length(entry.getKey()) == 0)
                        .thenComparingDouble(entry -> length(entry.getKey())))
                .forEach(entry -> route(entry.getKey(), entry.getValue(), routed));
    }

    public Point place(String state) {
        return Objects.requireNonNull(places.get(state));
    }

    public List<Route> routes() {
        return routes;
    }

    private double radius(String state) {
        return radii.getOrDefault(state, 0.0);
    }

    private double length(Dot.Arrow arrow) {
        return place(arrow.from()).distance(place(arrow.to()));
    }

    private static double width(List<String> label) {
        return LETTER * label.stream().mapToInt(String::length).max().orElse(0);
    }

    private void route(Dot.Arrow arrow, List<String> label, boolean routed) {
        Stream<Candidate> candidates = arrow.from().equals(arrow.to())
                ? Arrays.stream(LOOP_SIDES).mapToObj(side -> loop(arrow, label, side))
                : Arrays.stream(BENDS)
                        .filter(bend -> bend > 0 || !joined.contains(List.of(arrow.to(), arrow.from())))
                        .boxed()
                        .flatMap(bend -> bent(arrow, label, bend));
        Candidate best = (routed ? candidates : candidates.limit(1))
                .map(candidate -> Map.entry(candidate, routed ? cost(candidate) : 0.0))
                .reduce((one, other) -> other.getValue() < one.getValue() ? other : one)
                .orElseThrow()
                .getKey();
        routes.add(best.route);
        if (routed) {
            lines.addAll(best.line);
            labels.add(best.label);
        }
    }

    private Candidate loop(Dot.Arrow arrow, List<String> label, int side) {
        Point centre = place(arrow.from());
        double radius = radius(arrow.from());
        Point tip = centre.plus(Point.towards(side), radius + LOOP);
        Box body = Box.around(centre.plus(Point.towards(side), radius + LOOP / 2), 0.25);
        return new Candidate(
                new Route(arrow, label, side, tip, 0.5, side),
                List.of(body, Box.around(tip, 0.1)),
                labelBox(label, tip, side));
    }

    private Stream<Candidate> bent(Dot.Arrow arrow, List<String> label, int bend) {
        double heading = place(arrow.from()).degreesTo(place(arrow.to()));
        Point out = Point.towards(heading + bend);
        Point in = Point.towards(heading + 180 - bend);
        Point from = place(arrow.from()).plus(out, radius(arrow.from()));
        Point to = place(arrow.to()).plus(in, radius(arrow.to()));
        double length = from.distance(to);
        List<Point> curve = List.of(from, from.plus(out, PULL * length), to.plus(in, PULL * length), to);
        int dots = (int) Math.min(60, length / DOT_GAP) + 2;
        List<Box> line = IntStream.range(1, dots)
                .mapToObj(i -> Box.around(along(curve, (double) i / dots), DOT_GAP / 3))
                .toList();
        int outer = bend < 0 ? -90 : 90;
        return Arrays.stream(LABEL_PLACES)
                .boxed()
                .flatMap(at -> Stream.of(outer, -outer).map(turn -> {
                    int side = sideFacing(heading + turn);
                    Route route = new Route(arrow, label, bend, along(curve, 0.5), at, side);
                    return new Candidate(route, line, labelBox(label, along(curve, at), side));
                }));
    }

    /** Beside a slanting arrow, only a label that touches it with a corner stays clear of it. */
    private static int sideFacing(double degrees) {
        int whole = Math.floorMod(Math.round(degrees), 360);
        return whole % 90 == 0 ? whole : whole / 90 * 90 + 45;
    }

    private static Point along(List<Point> cubic, double t) {
        double s = 1 - t;
        return new Point(0, 0)
                .plus(cubic.get(0), s * s * s)
                .plus(cubic.get(1), 3 * s * s * t)
                .plus(cubic.get(2), 3 * s * t * t)
                .plus(cubic.get(3), t * t * t);
    }

    private static Box labelBox(List<String> label, Point at, int side) {
        double halfWidth = width(label) / 2 + 0.05;
        double halfHeight = label.size() * LINE / 2;
        Point way = Point.towards(side);
        Point centre = new Point(
                at.x() + Math.round(way.x()) * (halfWidth + 0.1), at.y() + Math.round(way.y()) * (halfHeight + 0.1));
        return new Box(centre, halfWidth, halfHeight);
    }

    private double cost(Candidate candidate) {
        Route route = candidate.route;
        double cost = route.isLoop() ? 0 : Math.abs(route.angle) / 20.0 + Math.abs(route.labelAt - 0.5) * 3;
        for (Map.Entry<String, Point> state : places.entrySet()) {
            Box circle = Box.around(state.getValue(), radius(state.getKey()) + 0.1);
            boolean isEnd =
                    state.getKey().equals(route.arrow.from()) || state.getKey().equals(route.arrow.to());
            cost += (isEnd ? 0 : 30 * hits(circle, candidate.line)) + (circle.meets(candidate.label) ? 20 : 0);
        }
        for (Box dot : candidate.line) {
            cost += 5 * hits(dot, labels) + hits(dot, lines);
        }
        return cost
                + 20 * hits(candidate.label, labels)
                + 5 * hits(candidate.label, lines)
                + 2 * hits(candidate.label, candidate.line);
    }

    private static int hits(Box box, List<Box> others) {
        int hits = 0;
        for (Box other : others) {
            hits += box.meets(other) ? 1 : 0;
        }
        return hits;
    }
}
