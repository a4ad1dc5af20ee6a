package org.gatehold.holding;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.PeriodEnvelope.Point;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;

/**
 * The five rules of the model as the manual words them, worked from a scenario's own flights in minutes. Of the product
 * it uses only the corners of the envelope in force.
 */
final class WrittenRules {
    /** The second flight needs the first one's aircraft, which has this many minutes to spare. */
    private record Turn(int first, int second, int spare) {}

    private final List<Flight> flights;
    private final Settings settings;
    private final Capacities capacities;
    private final int period;
    private final boolean paper;
    private final int[] departs;
    private final int[] arrives;
    private final List<Turn> turns = new ArrayList<>();

    WrittenRules(Scenario scenario) {
        flights = scenario.flights();
        settings = scenario.settings();
        capacities = new Capacities(scenario);
        period = settings.periodMinutes();
        paper = settings.rules() == Rules.PAPER;
        Instant start = scenario.grid().start();
        departs = flights.stream()
                .mapToInt(one -> (int) Duration.between(start, one.departure()).toMinutes())
                .toArray();
        arrives = flights.stream()
                .mapToInt(one -> (int) Duration.between(start, one.arrival()).toMinutes())
                .toArray();
        int unit = paper ? period : 1;
        for (int second = 0; second < flights.size(); second++) {
            Flight flight = flights.get(second);
            int first = -1;
            for (int f = 0; f < flights.size() && !flight.tail().isEmpty(); f++) {
                if (flights.get(f).tail().equals(flight.tail())
                        && departs[f] < departs[second]
                        && (first < 0 || departs[f] > departs[first])) {
                    first = f;
                }
            }
            if (first >= 0
                    && flights.get(first).destination().equals(flight.origin())
                    && arrives[first] <= departs[second]) {
                int ground = departs[second] / unit - arrives[first] / unit;
                int needed = Math.min(ground, (flight.turnMinutes() + unit - 1) / unit);
                turns.add(new Turn(first, second, (ground - needed) * unit));
            }
        }
    }

    /** The most periods that a flight may gain in the air. */
    int mostGained(int f) {
        return paper ? (int) Math.round(settings.blockFlex() * (arrives[f] - departs[f]) / period) : 0;
    }

    /** The most periods that it may lose there. */
    int mostLost(int f) {
        return paper ? mostGained(f) : settings.maxAirborneMinutes() / period;
    }

    /** Takes each flight's departure and arrival delay, in periods. */
    boolean keptBy(int[] leaves, int[] lands) {
        for (Turn turn : turns) {
            if (leaves[turn.first] != Plan.CANCELLED
                    && leaves[turn.second] != Plan.CANCELLED
                    && (lands[turn.first] - leaves[turn.second]) * period > turn.spare) {
                return false;
            }
        }
        return IntStream.range(0, flights.size())
                .allMatch(f -> leaves[f] == Plan.CANCELLED
                        ? settings.cancellationCost() != null && flights.get(f).pinnedDelayMinutes() == null
                        : mayFly(f, leaves[f], lands[f])
                                && fits(flights.get(f).origin(), departs[f] / period + leaves[f], leaves, lands)
                                && fits(flights.get(f).destination(), arrives[f] / period + lands[f], leaves, lands));
    }

    private boolean mayFly(int f, int hold, int late) {
        Integer pin = flights.get(f).pinnedDelayMinutes();
        return departs[f] / period + hold >= (departs[f] + flights.get(f).imposedDelayMinutes()) / period
                && Math.max(hold, late) * period <= settings.maxDelayMinutes()
                && hold - late <= mostGained(f)
                && late - hold <= mostLost(f)
                && (pin == null || hold == (pin + period - 1) / period);
    }

    private boolean fits(String airport, int when, int[] leaves, int[] lands) {
        PeriodEnvelope envelope = capacities.at(airport, when);
        if (envelope == null) {
            return true;
        }
        int arrivals = 0;
        int departures = 0;
        for (int f = 0; f < flights.size(); f++) {
            if (leaves[f] != Plan.CANCELLED) {
                arrivals +=
                        flights.get(f).destination().equals(airport) && arrives[f] / period + lands[f] == when ? 1 : 0;
                departures +=
                        flights.get(f).origin().equals(airport) && departs[f] / period + leaves[f] == when ? 1 : 0;
            }
        }
        return arrivals <= envelope.programRate() && underHull(envelope.corners(), arrivals, departures);
    }

    /** Whether a corner, or a mix of two, has at least this much of both. */
    private static boolean underHull(List<Point> corners, int arrivals, int departures) {
        for (Point more : corners) {
            if (more.arrivals() < arrivals) {
                continue;
            }
            if (more.departures() >= departures) {
                return true;
            }
            for (Point fewer : corners) {
                int span = more.arrivals() - fewer.arrivals();
                int along = arrivals - fewer.arrivals();
                if (along > 0 && (span - along) * fewer.departures() + along * more.departures() >= span * departures) {
                    return true;
                }
            }
        }
        return false;
    }
}
