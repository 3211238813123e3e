package nerode.exchange;

/** A place or a direction in a diagram, in centimetres, with y upwards. */
public record Point(double x, double y) {
    /** Of length 1, counterclockwise from the right. */
    static Point towards(double degrees) {
        return new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
    }

    Point plus(Point direction, double times) {
        return new Point(x + direction.x * times, y + direction.y * times);
    }

    double distance(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    double degreesTo(Point other) {
        return Math.toDegrees(Math.atan2(other.y - y, other.x - x));
    }
}
