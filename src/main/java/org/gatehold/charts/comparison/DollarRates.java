package org.gatehold.charts.comparison;

import java.util.List;
import org.gatehold.flying.DayFigures;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Numbers;

/** What delay is worth in dollars. It prices a finished day, and changes no decision. */
public record DollarRates(double flightMinute, double holdingMinute, double passengerHour) {
    /** The name under which a project keeps them. */
    public static final String FEATURE = "dollars";

    public static final Input<Double> FLIGHT_MINUTE = Input.of(
                    "flight-minute",
                    "A flight's minute late ($)",
                    Type.number("DOLLARS", 0, 10_000),
                    "What a flight costs its airline for each minute that it lands late. The default is modelled.")
            .usually(40.0);
    public static final Input<Double> HOLDING_MINUTE = Input.of(
                    "holding-minute",
                    "A minute of holding, extra ($)",
                    Type.number("DOLLARS", 0, 10_000),
                    "What a minute of airborne holding costs beyond being late, mostly in fuel. The default is modelled.")
            .usually(40.0);
    public static final Input<Double> PASSENGER_HOUR = Input.of(
                    "passenger-hour",
                    "A passenger's hour ($)",
                    Type.number("DOLLARS", 0, 10_000),
                    "The value of a passenger's hour.")
            .usually(Objective.USUAL_PASSENGER_HOUR);
    public static final List<Input<?>> ALL = List.of(FLIGHT_MINUTE, HOLDING_MINUTE, PASSENGER_HOUR);

    public static DollarRates of(Values values) {
        return new DollarRates(values.get(FLIGHT_MINUTE), values.get(HOLDING_MINUTE), values.get(PASSENGER_HOUR));
    }

    public double dollars(DayFigures day) {
        return dollars(day.passengerHours(), day.flightMinutes(), day.circlingMinutes());
    }

    double dollars(double passengerHours, long flightMinutes, long holdingMinutes) {
        return passengerHour * passengerHours + flightMinute * flightMinutes + holdingMinute * holdingMinutes;
    }

    /** What {@link #dollars} assumes, as a sentence. */
    public String assumption() {
        return "Dollars count $" + Numbers.plain(flightMinute) + " for each minute that a flight lands late, $"
                + Numbers.plain(holdingMinute) + " more for each minute of airborne holding, and $"
                + Numbers.plain(passengerHour) + " for each hour that a passenger loses.";
    }
}
