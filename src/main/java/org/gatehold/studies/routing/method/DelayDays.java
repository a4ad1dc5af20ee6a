package org.gatehold.studies.routing.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.PrimaryDelays;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;
import org.gatehold.solver.Statistics;
import org.gatehold.synthetic.ModelledDelays;

/**
 * Days of primary delay.
 *
 * @param days for each, the minutes by flight
 */
public record DelayDays(List<double[]> days, boolean modelled) {
    public static final int MOST_DAYS = 1000;
    private static final int MODELLED_DAYS = 31;

    /** A month of them, for the flights of a scenario. Months with different numbers share no day. */
    public static DelayDays modelled(Scenario scenario, int month) {
        return new DelayDays(
                IntStream.range(0, MODELLED_DAYS)
                        .mapToObj(day -> IntStream.of(ModelledDelays.of(scenario, (long) month * MODELLED_DAYS + day))
                                .asDoubleStream()
                                .toArray())
                        .toList(),
                true);
    }

    /** One imported day's arrival delays, less their propagated part. Not a number for a flight that did not run. */
    public static double[] from(Scenario history, RoutingNetwork rotations) {
        Day day = Day.of(history);
        PrimaryDelays primary = new PrimaryDelays(day);
        return rotations.flights().stream()
                .mapToInt(flight -> day.timetable().find(flight.id()))
                .mapToDouble(f -> f == Timetable.NONE || !primary.landed(f)
                        ? Double.NaN
                        : primary.ofArrival(f, rotations.turnMinutes()))
                .toArray();
    }

    /** Gives a flight that did not run its mean over the days on which it did. */
    public static DelayDays filled(List<double[]> days) {
        double[] mean = new double[days.get(0).length];
        Arrays.setAll(mean, f -> days.stream()
                .mapToDouble(day -> day[f])
                .filter(Double::isFinite)
                .average()
                .orElse(0));
        return new DelayDays(
                days.stream()
                        .map(day -> IntStream.range(0, mean.length)
                                .mapToDouble(f -> Double.isNaN(day[f]) ? mean[f] : day[f])
                                .toArray())
                        .toList(),
                false);
    }

    /** One flight's delay on each day. */
    double[] of(int flight) {
        return days.stream().mapToDouble(day -> day[flight]).toArray();
    }

    double mean(int flight) {
        return Statistics.mean(of(flight));
    }

    double deviation(int flight) {
        return Statistics.sampleDeviation(of(flight));
    }
}
