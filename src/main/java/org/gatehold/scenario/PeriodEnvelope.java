package org.gatehold.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An envelope's share of one period, in whole flights.
 *
 * @param corners the corners on the hull, by rising arrivals and falling departures
 * @param called the most of each kind that the airport's called rates allow, beside the corners
 * @param programRate the most arrivals that a program allows, or {@link #NO_PROGRAM}
 */
public record PeriodEnvelope(List<Point> corners, Point called, int programRate) {
    public static final int NO_PROGRAM = Integer.MAX_VALUE;

    private static final Point UNCALLED = new Point(Integer.MAX_VALUE, Integer.MAX_VALUE);

    public record Point(int arrivals, int departures) {}

    /** The limit {@code perArrival × arrivals + perDeparture × departures ≤ limit}. */
    public record Side(long perArrival, long perDeparture, long limit) {}

    /** Spreads hourly rates over periods, so that 30 an hour gives 7, 8, 7, 8. */
    public static PeriodEnvelope of(Envelope envelope, int period, int periodsPerHour) {
        List<Point> points = new ArrayList<>();
        for (Envelope.Corner corner : envelope.corners()) {
            int arrivals = share(corner.arrivalsPerHour(), period, periodsPerHour);
            int total = share(corner.arrivalsPerHour() + corner.departuresPerHour(), period, periodsPerHour);
            points.add(new Point(arrivals, Math.max(0, total - arrivals)));
        }
        return new PeriodEnvelope(hull(points), UNCALLED, NO_PROGRAM);
    }

    /** With no more of each kind than the other has. */
    PeriodEnvelope within(PeriodEnvelope other) {
        return new PeriodEnvelope(corners, new Point(other.maxArrivals(), other.maxDepartures()), programRate);
    }

    PeriodEnvelope underProgram(int arrivals) {
        return new PeriodEnvelope(corners, called, arrivals);
    }

    /** What is left after some landings, which it must admit. */
    PeriodEnvelope after(int arrivals) {
        List<Point> points = new ArrayList<>();
        int departures = sides().stream()
                .filter(side -> side.perDeparture > 0)
                .mapToInt(side ->
                        (int) Math.min(maxDepartures(), (side.limit - side.perArrival * arrivals) / side.perDeparture))
                .min()
                .orElseThrow();
        points.add(new Point(0, departures));
        corners.stream()
                .filter(corner -> corner.arrivals > arrivals)
                .forEach(corner -> points.add(new Point(corner.arrivals - arrivals, corner.departures)));
        return new PeriodEnvelope(
                hull(points),
                new Point(called.arrivals - arrivals, called.departures),
                programRate == NO_PROGRAM ? NO_PROGRAM : programRate - arrivals);
    }

    private static List<Point> hull(List<Point> points) {
        points.sort(Comparator.comparingInt(Point::arrivals).thenComparingInt(Point::departures));
        List<Point> hull = new ArrayList<>();
        for (Point point : points) {
            while (!hull.isEmpty() && lastIsCovered(hull, point)) {
                hull.remove(hull.size() - 1);
            }
            hull.add(point);
        }
        return List.copyOf(hull);
    }

    static int share(double rate, int period, int periodsPerHour) {
        return (int) (Math.floor(rate * (period + 1) / periodsPerHour) - Math.floor(rate * period / periodsPerHour));
    }

    private static boolean lastIsCovered(List<Point> hull, Point next) {
        Point last = hull.get(hull.size() - 1);
        return last.departures <= next.departures
                || (hull.size() > 1 && below(last.arrivals, last.departures, hull.get(hull.size() - 2), next));
    }

    /** Whether a point is on or under the line from left to right. */
    private static boolean below(long arrivals, long departures, Point left, Point right) {
        return (departures - left.departures) * (right.arrivals - left.arrivals)
                <= (right.departures - left.departures) * (arrivals - left.arrivals);
    }

    public int maxArrivals() {
        return Math.min(Math.min(programRate, called.arrivals), corners.get(corners.size() - 1).arrivals);
    }

    public int maxDepartures() {
        return Math.min(called.departures, corners.get(0).departures);
    }

    public int maxOperations() {
        return corners.stream()
                .mapToInt(corner ->
                        Math.min(maxArrivals(), corner.arrivals) + Math.min(called.departures, corner.departures))
                .max()
                .orElseThrow();
    }

    public boolean admits(int arrivals, int departures) {
        if (arrivals > maxArrivals() || departures > maxDepartures()) {
            return false;
        }
        for (int i = 1; i < corners.size(); i++) {
            if (!below(arrivals, departures, corners.get(i - 1), corners.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The linear limits whose intersection is this envelope. */
    public List<Side> sides() {
        List<Side> sides = new ArrayList<>();
        sides.add(new Side(1, 0, maxArrivals()));
        sides.add(new Side(0, 1, maxDepartures()));
        for (int i = 1; i < corners.size(); i++) {
            Point left = corners.get(i - 1);
            Point right = corners.get(i);
            long perArrival = (long) left.departures - right.departures;
            long perDeparture = (long) right.arrivals - left.arrivals;
            sides.add(new Side(perArrival, perDeparture, perArrival * left.arrivals + perDeparture * left.departures));
        }
        return sides;
    }

    /** The most arrivals beside some departures, which need not be whole. */
    public double arrivalsBeside(double departures) {
        for (int i = corners.size() - 1; i > 0; i--) {
            Point left = corners.get(i - 1);
            Point right = corners.get(i);
            if (departures <= left.departures) {
                double along = Math.max(0, departures - right.departures) / (left.departures - right.departures);
                return Math.min(programRate, right.arrivals - along * (right.arrivals - left.arrivals));
            }
        }
        return Math.min(programRate, corners.get(0).arrivals);
    }

    /** The most departures beside some arrivals, which need not be whole. */
    public double departuresBeside(double arrivals) {
        for (int i = 1; i < corners.size(); i++) {
            Point left = corners.get(i - 1);
            Point right = corners.get(i);
            if (arrivals <= right.arrivals) {
                double along = Math.max(0, arrivals - left.arrivals) / (right.arrivals - left.arrivals);
                return left.departures - along * (left.departures - right.departures);
            }
        }
        return corners.get(corners.size() - 1).departures;
    }
}
