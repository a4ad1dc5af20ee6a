package org.gatehold.flying;

import java.util.function.ToDoubleFunction;

/** The figures that are reported of a flown day, each with its name and its column. */
public enum FlownFigure {
    PASSENGER_DELAY("Passenger delay (h)", "passenger_hours", DayFigures::passengerHours),
    MISSED_CONNECTIONS(
            "Missed connections", "missed_connections", day -> day.passengers().missedConnections()),
    UNSEATED("Unseated passengers", "unseated", day -> day.passengers().unseated()),
    LATE_FLIGHTS(
            "Passenger delay from late flights (h)",
            "late_flight_hours",
            day -> day.passengers().lateFlightMinutes() / 60.0),
    MISSES(
            "Passenger delay from missed connections (h)",
            "missed_connection_hours",
            day -> day.passengers().missedConnectionMinutes() / 60.0),
    CANCELLATIONS(
            "Passenger delay from cancellations (h)",
            "cancellation_hours",
            day -> day.passengers().cancellationMinutes() / 60.0),
    GROUND("Ground delay (h)", "ground_hours", DayFigures::groundHours),
    CIRCLING("Airborne holding (h)", "circling_hours", DayFigures::circlingHours),
    LONGEST_HOLD("Longest hold in the air (min)", "longest_hold_minutes", DayFigures::longestCirclingMinutes),
    DIVERSIONS("Diversions", "diversions", DayFigures::diversions),
    HOLDING_STACK("Largest holding stack", "largest_holding_stack", DayFigures::largestStack);

    private final String label;
    private final String column;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final ToDoubleFunction<DayFigures> value;

    FlownFigure(String label, String column, ToDoubleFunction<DayFigures> value) {
        this.label = label;
        this.column = column;
        this.value = value;
    }

    public String label() {
        return label;
    }

    public String column() {
        return column;
    }

    public double of(DayFigures day) {
        return value.applyAsDouble(day);
    }
}
