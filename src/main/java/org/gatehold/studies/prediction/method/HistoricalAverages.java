package org.gatehold.studies.prediction.method;

import java.util.HashMap;
import java.util.Map;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Timetable;

/**
 * What the training day says of each airport and carrier. A name becomes a feature through its average there, drawn
 * towards the overall average where there are few cases.
 */
final class HistoricalAverages {
    /** An average for each name, and one for names never seen. */
    static final class Averages {
        private static final double PRIOR_CASES = 50;

        private final Map<String, double[]> sums = new HashMap<>();
        private double total;
        private long cases;

        void add(String name, double value) {
            double[] sum = sums.computeIfAbsent(name, unseen -> new double[2]);
            sum[0] += value;
            sum[1]++;
            total += value;
            cases++;
        }

        float of(String name) {
            double[] sum = sums.getOrDefault(name, new double[2]);
            return (float) ((sum[0] + PRIOR_CASES * total / Math.max(1, cases)) / (sum[1] + PRIOR_CASES));
        }
    }

    final Averages loadFrom = new Averages();
    final Averages loadTo = new Averages();
    final Averages loadOfCarrier = new Averages();
    final Averages connectingAt = new Averages();
    final Averages connectingBetween = new Averages();
    final Averages delayAt = new Averages();

    HistoricalAverages(Day day, FlightPairs pairs, int[] booked) {
        for (int f = 0; f < day.size(); f++) {
            Flight flight = day.flight(f);
            double load = day.bookings().nonstop(f) / Math.max(1.0, flight.seats());
            loadFrom.add(flight.origin(), load);
            loadTo.add(flight.destination(), load);
            loadOfCarrier.add(flight.carrier(), load);
        }
        for (int pair = 0; pair < pairs.size(); pair++) {
            Flight first = day.flight(pairs.first[pair]);
            connectingAt.add(first.destination(), Math.min(1, booked[pair]));
            connectingBetween.add(carriers(first, day.flight(pairs.second[pair])), Math.min(1, booked[pair]));
        }
        for (FlightOutcome outcome : day.scenario().history()) {
            int f = day.timetable().find(outcome.flight());
            if (f != Timetable.NONE && outcome.departureDelayMinutes() != null) {
                delayAt.add(day.flight(f).origin(), Math.max(0, outcome.departureDelayMinutes()));
            }
        }
    }

    static String carriers(Flight first, Flight second) {
        return first.carrier() + "\n" + second.carrier();
    }
}
