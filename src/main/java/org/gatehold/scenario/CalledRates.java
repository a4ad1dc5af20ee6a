package org.gatehold.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * The rates that an airport calls for some hours. With both rates they replace its envelope; with one they limit that
 * kind of traffic beside the envelope.
 *
 * @param arrivalsPerHour {@link Envelope#UNLIMITED} if not given, as is {@code departuresPerHour}
 */
@RecordBuilder
public record CalledRates(
        String airport, Instant from, Instant until, double arrivalsPerHour, double departuresPerHour, Weather weather)
        implements CalledRatesBuilder.With {
    public static final String FILE = "capacity.csv";

    /** What becomes of a row on a day whose bad weather ends at another time. */
    public enum Weather {
        /** It keeps its hours, as for work on a runway. */
        ANY,
        /** It is cut there, or drawn out if it was the last to end. */
        DURING,
        /** It follows the rows that hold during the weather, and so begins at their new end. */
        AFTER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static CalledRates arrivals(String airport, Instant from, Instant until, double rate, Weather weather) {
        return new CalledRates(airport, from, until, rate, Envelope.UNLIMITED, weather);
    }

    /** The rows under which an airport lands just what these programs allow while they last. */
    public static List<CalledRates> during(List<Program> programs) {
        List<CalledRates> rows = new ArrayList<>();
        for (Program program : programs) {
            Instant since = program.from();
            for (int hour = 0; since.isBefore(program.until()); hour++) {
                boolean last = hour + 1 >= program.rates().size();
                if (last || program.rateInHour(hour + 1) != program.rateInHour(hour)) {
                    Instant next = program.firstHour().plus(Duration.ofHours(hour + 1L));
                    Instant until = last || next.isAfter(program.until()) ? program.until() : next;
                    rows.add(arrivals(program.airport(), since, until, program.rateInHour(hour), Weather.DURING));
                    since = until;
                }
            }
        }
        return lowestWinning(rows);
    }

    /** The same, with each program's rate after its end for as long as a flight can be delayed. */
    public static List<CalledRates> duringAndAfter(List<Program> programs, Settings settings) {
        Duration runOff = Duration.ofMinutes((long) settings.maxDelayPeriods() * settings.periodMinutes());
        List<CalledRates> after = new ArrayList<>();
        for (Program program : programs) {
            if (program.rateAfter() != null && !runOff.isZero()) {
                after.add(arrivals(
                        program.airport(),
                        program.until(),
                        program.until().plus(runOff),
                        program.rateAfter(),
                        Weather.AFTER));
            }
        }
        return Stream.concat(lowestWinning(after).stream(), during(programs).stream())
                .toList();
    }

    /** Later rows win, so rows that overlap are put in falling order of rate. */
    private static List<CalledRates> lowestWinning(List<CalledRates> rows) {
        Map<String, Instant> ends = new HashMap<>();
        for (CalledRates row : rows) {
            Instant before = ends.put(row.airport, row.until);
            if (before != null && before.isAfter(row.from)) {
                return rows.stream()
                        .sorted(Comparator.comparingDouble(CalledRates::arrivalsPerHour)
                                .reversed())
                        .toList();
            }
        }
        return rows;
    }

    public boolean limitsArrivals() {
        return arrivalsPerHour < Envelope.UNLIMITED;
    }

    /** Whether it lands fewer than the airport does in fair weather, and is not the rate that follows bad weather. */
    public boolean lowIn(Scenario scenario) {
        return weather != Weather.AFTER
                && arrivalsPerHour
                        < scenario.envelope(airport, Envelope.FAIR)
                                .map(fair -> (double) fair.acceptanceRate())
                                .orElse(Envelope.UNLIMITED);
    }

    public boolean replacesEnvelope() {
        return limitsArrivals() && departuresPerHour < Envelope.UNLIMITED;
    }

    public Envelope.Corner corner() {
        return new Envelope.Corner(arrivalsPerHour, departuresPerHour);
    }

    public CalledRates between(Instant start, Instant end) {
        return new CalledRates(airport, start, end, arrivalsPerHour, departuresPerHour, weather);
    }

    /** With this share of each rate that it gives. */
    public CalledRates scaled(double share) {
        DoubleUnaryOperator part = rate -> rate < Envelope.UNLIMITED ? share * rate : rate;
        return withArrivalsPerHour(part.applyAsDouble(arrivalsPerHour))
                .withDeparturesPerHour(part.applyAsDouble(departuresPerHour));
    }

    /** Whether this row, coming later, leaves the other no hour. */
    boolean hides(CalledRates other) {
        return airport.equals(other.airport) && !from.isAfter(other.from) && !until.isBefore(other.until);
    }
}
