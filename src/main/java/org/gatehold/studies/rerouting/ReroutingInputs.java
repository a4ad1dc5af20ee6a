package org.gatehold.studies.rerouting;

import java.util.List;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.flying.accounts.Travellers;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.Plan;
import org.gatehold.plan.PlannedDay;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Timetable;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.studies.rerouting.method.LateFlight;
import org.gatehold.studies.rerouting.method.ReroutingResult;
import org.gatehold.studies.rerouting.method.ReroutingStudy;

/** What a user sets for a rerouting study. */
public final class ReroutingInputs {
    public static final Input<String> FLIGHT =
            Input.of("flight", "Flight", Type.text("ID"), "The late flight.").needed();
    public static final Input<String> DELAYS = Input.of(
                    "delays",
                    "Its possible delays",
                    Type.text("MINUTES:P,..."),
                    "Its possible delays, like 45:0.5,180:0.5. With no probabilities they are equal.")
            .needed();
    public static final Input<String> WEIGHTS = Input.of(
                    "weights",
                    "Passenger weights",
                    Type.text("WHO=W,..."),
                    "Weights for passengers, by their other flight, their final airport, or nonstop, like nonstop=2.")
            .otherwise("1 for everyone");
    public static final Input<Integer> NOTICE = Input.of(
                    "notice",
                    "Delay is known this early (min)",
                    Type.whole("MINUTES", 0, Limits.MAX_DELAY_MINUTES),
                    "How long before its departure the delay is discovered.")
            .usually(0);
    public static final Input<ReroutingResult.Approach> METHOD = Input.of(
                    "method",
                    "Method",
                    Type.choice(List.of(ReroutingResult.Approach.values())),
                    "Benders decomposition, or the single integer program. Both give the same delay.")
            .usually(ReroutingResult.Approach.BENDERS);
    public static final Input<Long> SEED = Input.of(
                    "seed", "Random seed", Type.SEED, "Seeds the order of the comparison method.")
            .usually(1L)
            .folded();
    public static final List<Input<?>> ALL = List.of(FLIGHT, DELAYS, WEIGHTS, NOTICE, METHOD, SEED);

    private ReroutingInputs() {}

    /** The day as a plan on paper, or the schedule, leaves it. */
    static Day day(Values values, Plan plan) {
        Plan flown = PlannedDay.withKnownCancellations(plan);
        requireFlown(values, flown);
        return flown.sameTimesAs(Plan.asScheduled(plan.day())) ? plan.day() : PlannedDay.of(flown);
    }

    /** The day as a run leaves it. Whoever it rebooks, early or in turn, holds the new seat. */
    static Day day(Values values, Run run) {
        if (run.paper().isPresent()) {
            return day(values, run.inPeriods());
        }
        requireFlown(values, run.times());
        return PlannedDay.of(run.times(), run.flown().world().scenario(), new Travellers(run.flown()).trips());
    }

    private static void requireFlown(Values values, Plan times) {
        int flight = times.day().timetable().find(values.text(FLIGHT));
        if (flight != Timetable.NONE && !times.flown(flight)) {
            throw values.refuse(FLIGHT, "it is cancelled on this day", "Choose a flight that is flown");
        }
    }

    static StudyReport study(Values values, Day day, String start, StopSignal stop, Progress progress) {
        LateFlight late = new LateFlight(
                values.get(FLIGHT),
                ReroutingFiles.delays(values.get(DELAYS)),
                ReroutingFiles.weights(values.text(WEIGHTS)),
                values.get(NOTICE));
        return new ReroutingCharts(
                        new ReroutingStudy(day, late).run(values.get(METHOD), values.get(SEED), stop, progress))
                .findings()
                .noting(List.of("It starts from " + start + "."));
    }
}
