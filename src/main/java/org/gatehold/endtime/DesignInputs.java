package org.gatehold.endtime;

import java.util.List;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.endtime.method.DesignRun;
import org.gatehold.endtime.response.DelayCosts;
import org.gatehold.endtime.voting.Ballot;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Program;

/** What a user sets for the choice of a program's end time. */
public final class DesignInputs {
    public static final Input<List<Double>> DURATIONS = Input.of(
                    "durations",
                    "Planned durations (h)",
                    Type.number("H", 0.25, 24).list("H,H"),
                    "Planned hours.")
            .otherwise("3 to 9.5 by halves")
            .folded();
    public static final Input<List<Double>> OUTCOMES = Input.of(
                    "outcomes", "True durations (h)", DURATIONS.type(), "True hours, equally likely.")
            .otherwise("3 to 10")
            .folded();
    public static final Input<Double> SEAT_MINUTE = Input.of(
                    "seat-minute",
                    "Cost of a seat-minute ($)",
                    Type.number("DOLLARS", 0, 100),
                    "Operating cost of a seat for a minute on the ground.")
            .usually(DelayCosts.USUAL.seatMinute())
            .folded();
    public static final Input<Double> PASSENGER_HOUR = DollarRates.PASSENGER_HOUR.folded();
    public static final Input<Double> LARGEST_SHARE = Input.of(
                    "largest-share",
                    "Largest share of the vote",
                    Type.CHANCE.called("S"),
                    "The most of the vote that the largest airline has.")
            .usually(Ballot.USUAL_LARGEST_SHARE)
            .folded();
    public static final List<Input<?>> ALL = List.of(DURATIONS, OUTCOMES, SEAT_MINUTE, PASSENGER_HOUR, LARGEST_SHARE);

    private DesignInputs() {}

    public static DesignRun run(Values values, Program program) {
        return new DesignRun(
                program,
                values.get(DURATIONS, DesignRun.USUAL_DURATIONS).stream()
                        .distinct()
                        .sorted()
                        .toList(),
                values.get(OUTCOMES, DesignRun.USUAL_OUTCOMES),
                new DelayCosts(values.get(SEAT_MINUTE), values.get(PASSENGER_HOUR)),
                values.get(LARGEST_SHARE));
    }
}
