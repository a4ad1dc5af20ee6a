package org.gatehold.holding.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.PeriodEnvelope.Side;
import org.gatehold.scenario.Timetable;

/**
 * Airport capacity as linear limits. A cell is one airport in one period, and has a side for each edge of its envelope
 * that traffic could reach. An airport's cells are consecutive; the first run of cells, with no sides, stands for all
 * airports without limits.
 *
 * <p>Its arrays are written only by the constructor, and may then be read by any thread.
 */
public final class CapacityConstraints {
    public static final double TOLERANCE = 1e-9;

    public final int cells;

    /** The number of cells in an airport's run. */
    public final int periods;

    /** By leg: the cell that it leaves in when on time. Add its hold for any other. */
    public final int[] departureCell;

    /** By leg: the cell that it lands in when on time. Add its lateness for any other. */
    public final int[] arrivalCell;

    /** By cell: its first side. Its sides run up to the next cell's entry. */
    public final int[] firstSide;

    /** The sides in whole numbers. */
    public final List<Side> sides = new ArrayList<>();

    /** By side: the room that an arrival takes, in flights. The heavier of an arrival and a departure takes 1. */
    public final double[] perArrival;

    /** By side: the room that a departure takes, in flights. */
    public final double[] perDeparture;

    /** By side: the room that there is, in flights. */
    public final double[] limit;

    CapacityConstraints(Day day, int[] flightOf, int maxFlex) {
        Timetable timetable = day.timetable();
        int firstPeriod = timetable.firstDeparture() - maxFlex;
        periods = timetable.lastArrival() + day.settings().maxDelayPeriods() + 1 - firstPeriod;
        List<String> airports = day.scenario().constrainedAirports();
        cells = periods * (airports.size() + 1);
        firstSide = new int[cells + 1];
        Map<String, Integer> firstCell = new HashMap<>();
        for (int a = 0; a < airports.size(); a++) {
            firstCell.put(airports.get(a), (a + 1) * periods);
            for (int t = 0; t < periods; t++) {
                PeriodEnvelope envelope = day.capacities().at(airports.get(a), firstPeriod + t);
                for (Side side : envelope == null ? List.<Side>of() : envelope.sides()) {
                    if ((side.perArrival() + side.perDeparture()) * day.size() > side.limit()) {
                        sides.add(side);
                    }
                }
                firstSide[(a + 1) * periods + t + 1] = sides.size();
            }
        }
        perArrival = sides.stream()
                .mapToDouble(side -> side.perArrival() / scale(side))
                .toArray();
        perDeparture = sides.stream()
                .mapToDouble(side -> side.perDeparture() / scale(side))
                .toArray();
        limit = sides.stream().mapToDouble(side -> side.limit() / scale(side)).toArray();
        departureCell = new int[flightOf.length];
        arrivalCell = new int[flightOf.length];
        for (int leg = 0; leg < flightOf.length; leg++) {
            int f = flightOf[leg];
            departureCell[leg] =
                    firstCell.getOrDefault(day.flight(f).origin(), 0) + timetable.departure(f) - firstPeriod;
            arrivalCell[leg] =
                    firstCell.getOrDefault(day.flight(f).destination(), 0) + timetable.arrival(f) - firstPeriod;
        }
    }

    private static double scale(Side side) {
        return (double) Math.max(side.perArrival(), side.perDeparture());
    }

    /** How many airports have envelopes. */
    public int airports() {
        return cells / periods - 1;
    }

    /** By how much traffic passes a side; negative when there is room. */
    public double excess(int side, int arrivals, int departures) {
        return perArrival[side] * arrivals + perDeparture[side] * departures - limit[side];
    }

    /** For each run of cells, the flights by which the schedule passes its limits. */
    public double[] scheduledOverload() {
        int[] arrivals = new int[cells];
        int[] departures = new int[cells];
        for (int leg = 0; leg < arrivalCell.length; leg++) {
            arrivals[arrivalCell[leg]]++;
            departures[departureCell[leg]]++;
        }
        double[] overload = new double[cells / periods];
        for (int cell = 0; cell < cells; cell++) {
            double worst = 0;
            for (int side = firstSide[cell]; side < firstSide[cell + 1]; side++) {
                worst = Math.max(worst, excess(side, arrivals[cell], departures[cell]));
            }
            overload[cell / periods] += worst;
        }
        return overload;
    }

    public boolean limited(int cell) {
        return firstSide[cell] < firstSide[cell + 1];
    }
}
