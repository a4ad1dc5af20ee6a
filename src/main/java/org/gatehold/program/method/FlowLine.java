package org.gatehold.program.method;

import java.util.Locale;
import java.util.Optional;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.BadInputException;

/** A great-circle arc that an airspace flow program meters traffic across. */
public record FlowLine(Airport.Position one, Airport.Position other) {
    /** In radians: a few centimetres. */
    private static final double TOUCHING = 1e-8;
    /** A line within five degrees of a direction has no side that way. */
    private static final double LEAST_SLANT = Math.sin(Math.toRadians(5));

    /** Eastbound is from the line's western side to its eastern, whatever the flight's own heading. */
    public enum Direction {
        BOTH,
        EASTBOUND,
        WESTBOUND,
        NORTHBOUND,
        SOUTHBOUND;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Where a route meets the line.
     *
     * @param share how much of the route lies before that place
     */
    public record Crossing(Airport.Position place, double share) {}

    private record Ray(double x, double y, double z) {
        static Ray to(Airport.Position place) {
            double north = Math.toRadians(place.latitude());
            double east = Math.toRadians(place.longitude());
            return new Ray(Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north));
        }

        double dot(Ray b) {
            return x * b.x + y * b.y + z * b.z;
        }

        Ray cross(Ray b) {
            return new Ray(y * b.z - z * b.y, z * b.x - x * b.z, x * b.y - y * b.x);
        }

        double length() {
            return Math.sqrt(dot(this));
        }

        Ray unit() {
            return new Ray(x / length(), y / length(), z / length());
        }

        Ray blend(double own, Ray b, double theirs) {
            return new Ray(own * x + theirs * b.x, own * y + theirs * b.y, own * z + theirs * b.z).unit();
        }

        double angle(Ray b) {
            return Math.atan2(cross(b).length(), dot(b));
        }

        Airport.Position place() {
            return new Airport.Position(
                    Math.toDegrees(Math.atan2(z, Math.hypot(x, y))), Math.toDegrees(Math.atan2(y, x)));
        }
    }

    public FlowLine {
        if (Ray.to(one).cross(Ray.to(other)).length() < TOUCHING) {
            throw new BadInputException(
                    "line", "its ends are the same place, or opposite each other on the globe", "Move one of them");
        }
    }

    /** The place that lies a share of the way along the great circle between two others. */
    public static Airport.Position along(Airport.Position from, Airport.Position to, double share) {
        double angle = Ray.to(from).angle(Ray.to(to));
        return angle < TOUCHING
                ? from
                : Ray.to(from)
                        .blend(Math.sin((1 - share) * angle), Ray.to(to), Math.sin(share * angle))
                        .place();
    }

    /** A route that starts on the line, ends on it or runs along it does not cross. One through an end of the line does. */
    public Optional<Crossing> crossing(Airport.Position origin, Airport.Position destination, Direction direction) {
        Ray pole = Ray.to(one).cross(Ray.to(other)).unit();
        Ray from = Ray.to(origin);
        Ray to = Ray.to(destination);
        double before = pole.dot(from);
        double after = pole.dot(to);
        if (facing(pole, direction) * after < 0
                || before * after > 0
                || Math.min(Math.abs(before), Math.abs(after)) < TOUCHING) {
            return Optional.empty();
        }
        Ray met = from.blend(Math.abs(after), to, Math.abs(before));
        return Ray.to(one).cross(met).dot(pole) > -TOUCHING
                        && met.cross(Ray.to(other)).dot(pole) > -TOUCHING
                ? Optional.of(new Crossing(met.place(), from.angle(met) / from.angle(to)))
                : Optional.empty();
    }

    /** Positive if the pole's side is the one that the direction leads to, at the line's middle; zero for both ways. */
    private double facing(Ray pole, Direction direction) {
        if (direction == Direction.BOTH) {
            return 0;
        }
        Ray middle = Ray.to(one).blend(1, Ray.to(other), 1);
        Ray east = new Ray(0, 0, 1).cross(middle).unit();
        boolean sideways = direction == Direction.EASTBOUND || direction == Direction.WESTBOUND;
        double slant = pole.dot(sideways ? east : middle.cross(east));
        if (Math.abs(slant) < LEAST_SLANT) {
            throw new BadInputException(
                    "direction",
                    "the line runs " + (sideways ? "east and west" : "north and south") + ", so nothing crosses it "
                            + direction,
                    sideways ? "Use northbound, southbound or both" : "Use eastbound, westbound or both");
        }
        return direction == Direction.EASTBOUND || direction == Direction.NORTHBOUND ? slant : -slant;
    }
}
