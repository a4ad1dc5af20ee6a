package org.gatehold.flying;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/** Each airport's envelope in each period, worked out once however many days are flown. */
final class RunwayLimits {
    /** How long after the last scheduled arrival envelopes are still kept. Later ones are worked out each time. */
    private static final int KEPT_MINUTES = 12 * 60;

    private final Capacities capacities;
    private final List<String> airports;
    private final int firstPeriod;
    private final int periods;
    /** By airport, its row of {@link #known}, or -1 if it has no limit. */
    private final int[] row;
    /** By row, after how many periods it repeats itself. */
    private final int[] cycle;

    /** By row, then by period from the first. */
    private final AtomicReferenceArray<Cell> known;

    private record Cell(@Nullable PeriodEnvelope envelope, int acceptedArrivals, @Nullable PeriodEnvelope target) {}

    private static final Cell NO_LIMIT = new Cell(null, Integer.MAX_VALUE, null);

    RunwayLimits(Scenario scenario, List<String> airports, Timetable minutes) {
        this.airports = airports;
        capacities = new Capacities(scenario);
        int length = scenario.settings().periodMinutes();
        firstPeriod = Math.floorDiv(minutes.firstDeparture(), length);
        periods = Math.floorDiv(minutes.lastArrival() + KEPT_MINUTES, length) - firstPeriod;
        Set<String> limited = Set.copyOf(scenario.limitedAirports());
        row = new int[airports.size()];
        int rows = 0;
        for (int airport = 0; airport < row.length; airport++) {
            row[airport] = limited.contains(airports.get(airport)) ? rows++ : -1;
        }
        cycle = new int[rows];
        for (int airport = 0; airport < row.length; airport++) {
            if (limited(airport)) {
                cycle[row[airport]] = capacities.sameEachHour(airports.get(airport))
                        ? scenario.grid().periodsPerHour()
                        : periods;
            }
        }
        known = new AtomicReferenceArray<>(rows * periods);
    }

    @Nullable
    PeriodEnvelope target(int airport, int period) {
        return limited(airport) ? cell(airport, period).target : capacities.target(airports.get(airport), period);
    }

    boolean limited(int airport) {
        return row[airport] >= 0;
    }

    @Nullable
    PeriodEnvelope at(int airport, int period) {
        return cell(airport, period).envelope;
    }

    int acceptedArrivals(int airport, int period) {
        return cell(airport, period).acceptedArrivals;
    }

    private Cell cell(int airport, int period) {
        if (!limited(airport)) {
            return NO_LIMIT;
        } else if (period < firstPeriod || period >= firstPeriod + periods) {
            return workOut(airports.get(airport), period);
        }
        int place = row[airport] * periods + (period - firstPeriod) % cycle[row[airport]];
        Cell cell = known.get(place);
        if (cell == null) {
            cell = workOut(airports.get(airport), period);
            known.set(place, cell);
        }
        return cell;
    }

    private Cell workOut(String airport, int period) {
        PeriodEnvelope envelope = capacities.forAllTraffic(airport, period);
        return new Cell(
                envelope,
                envelope == null
                        ? Integer.MAX_VALUE
                        : Math.min(envelope.maxArrivals(), capacities.acceptedArrivals(airport, period)),
                capacities.target(airport, period));
    }
}
