package org.gatehold.endtime.method;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Liu and Hansen's trade between capacity utilisation and predictability, as in Yan's appendix B.7. Demand is steady,
 * and the weather ends at a time spread evenly between two durations. Rates are an hour, and durations in hours.
 */
public record Frontier(double demand, double lowRate, double highRate, double shortest, double longest) {
    /** The thesis's figures for San Francisco. */
    public static final Frontier SFO = new Frontier(40, 30, 60, 2, 6);

    /** With no durations yet, for a ballot to supply. */
    public static Frontier withRates(double demand, double lowRate, double highRate) {
        return new Frontier(demand, lowRate, highRate, Double.POSITIVE_INFINITY, 0);
    }

    /** The formulas need a queue that grows in the weather and clears after it. */
    public boolean defined() {
        return lowRate < demand && demand < highRate && 0 < shortest && shortest < longest;
    }

    public double utilisation(double planned) {
        double clearing = (highRate - lowRate) / (highRate - demand) * planned;
        // The thesis prints this difference the other way round, which gives utilisations that are too low.
        double c = lowRate - highRate;
        double b = highRate * clearing;
        return (longest - planned + demand * clearing / c * Math.log((b + c * planned) / (b + c * shortest)))
                / (longest - shortest);
    }

    public double predictability(double planned) {
        return (2 * planned - planned * planned / longest - shortest) / (longest - shortest);
    }

    public List<Double> point(double planned) {
        return List.of(utilisation(planned), predictability(planned));
    }

    /** Evenly spaced durations from the shortest to the longest. */
    public List<Double> durations(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> shortest + (longest - shortest) * i / (count - 1))
                .toList();
    }
}
