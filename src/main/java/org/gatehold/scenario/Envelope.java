package org.gatehold.scenario;

import java.util.List;

/** What an airport can handle in an hour under one weather condition: the hull of its corners and all below it. */
public record Envelope(String airport, String condition, List<Corner> corners) {
    /** The condition in force wherever no weather spell says otherwise. */
    public static final String FAIR = "VMC";

    /** The rate that a blank cell stands for. */
    public static final double UNLIMITED = 1_000_000;

    public Envelope {
        corners = List.copyOf(corners);
    }

    public record Corner(double arrivalsPerHour, double departuresPerHour) {}

    /** The most arrivals an hour beside the departures of the balanced point, at which as many leave as land. */
    public int acceptanceRate() {
        List<PeriodEnvelope.Side> sides = PeriodEnvelope.of(this, 0, 1).sides();
        double balanced = sides.stream()
                .mapToDouble(side -> (double) side.limit() / (side.perArrival() + side.perDeparture()))
                .min()
                .orElseThrow();
        return sides.stream()
                .filter(side -> side.perArrival() > 0)
                .mapToInt(side -> (int) ((side.limit() - side.perDeparture() * balanced) / side.perArrival() + 1e-6))
                .min()
                .orElseThrow();
    }
}
