package org.gatehold.charts;

import org.gatehold.scenario.Program;

/** What a click on a part of a chart selects. */
public sealed interface Pick {
    Pick NOTHING = new Nothing();

    record Nothing() implements Pick {}

    record OfFlight(int flight) implements Pick {}

    record OfAirport(String code) implements Pick {}

    record OfPeriod(int period) implements Pick {}

    record OfCarrier(String code) implements Pick {}

    /** A flight in a program, or an open slot, by its name. */
    record OfSlot(String name) implements Pick {}

    /** A corner of an envelope, which can be dragged. */
    record OfCorner(String airport, String condition, int corner) implements Pick {}

    /** An end of a line, which can be dragged. */
    record OfEnd(int end) implements Pick {}

    /**
     * Some periods with one acceptance rate, which can be dragged.
     *
     * @param binMinutes the time over which the chart counts flights
     */
    record OfRate(String airport, int from, int until, int binMinutes) implements Pick {}

    /** A part of the passengers' gain, by its place. */
    record OfPart(int part) implements Pick {}

    /** A day of a season, by its place among those that were given. */
    record OfDay(int day) implements Pick {}

    /** A run of a power run, by its place. */
    record OfRun(int run) implements Pick {}

    /**
     * A part of a program, which can be dragged.
     *
     * @param program as it is drawn; it may be only offered, and not yet in the scenario
     * @param hour for the rate, the hour whose rate it is
     * @param binMinutes the time over which the chart counts flights
     */
    record OfProgram(Program program, Part part, int hour, int binMinutes) implements Pick {
        public enum Part {
            START,
            END,
            RATE
        }
    }
}
