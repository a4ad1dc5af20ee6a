package org.gatehold.imports.bts;

import java.time.LocalDateTime;
import java.time.LocalTime;
import org.gatehold.scenario.FlightOutcome;
import org.jspecify.annotations.Nullable;

/**
 * One flight as BTS reports it, on local clocks.
 *
 * @param brand the airline that sells it; blank if the file does not say
 * @param lands the scheduled time of day at the destination, on whichever day
 * @param elapsed scheduled minutes from gate to gate
 */
public record BtsRow(
        long line,
        String carrier,
        String brand,
        String number,
        String tail,
        String origin,
        String destination,
        LocalDateTime leaves,
        @Nullable LocalTime lands,
        @Nullable Integer elapsed,
        @Nullable Integer airTime,
        @Nullable Integer miles,
        @Nullable Integer taxiOut,
        @Nullable Integer taxiIn,
        FlightOutcome outcome) {}
