package org.gatehold.inputs;

import java.util.List;
import org.gatehold.files.project.Project;
import org.gatehold.flying.CapacitySource;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.policies.EnoughDays;
import org.gatehold.scenario.Scenario;

/**
 * Which day is flown: its capacity and its disturbances. The weather, where that gives the capacity, is with the levers.
 *
 * @param sampling with the most days that may be flown
 */
public record DayChoice(CapacitySource capacity, Sampling sampling, EnoughDays enough) {
    public static final Input<CapacitySource> CAPACITY = Input.of(
                    "capacity",
                    "Capacity",
                    Type.choice(List.of(CapacitySource.values())),
                    "What the runways take: what the scenario and the weather say, or what they were seen to carry on the real day.")
            .usually(CapacitySource.SCENARIO);

    /** With exactly the sampling's days. */
    public DayChoice(CapacitySource capacity, Sampling sampling) {
        this(capacity, sampling, EnoughDays.exactly(sampling.days()));
    }

    /** Unless a number of days was given, the verdict decides it. */
    private static DayChoice of(CapacitySource capacity, Sampling asked, Values values, Scenario scenario) {
        if (asked.delays() != DelaySource.MODELLED || values.has(SamplingInputs.SAMPLES)) {
            return new DayChoice(capacity, asked);
        }
        EnoughDays enough = EnoughDays.forFlights(scenario.flights().size());
        return new DayChoice(capacity, asked.withSamples(enough.most()), enough);
    }

    public static DayChoice of(Values values, Scenario scenario) {
        if (values.get(CAPACITY) == CapacitySource.OBSERVED && values.has(SamplingInputs.OUTCOME)) {
            throw values.refuse(
                    SamplingInputs.OUTCOME,
                    "it cannot go with --capacity observed, which replaces the forecast",
                    "Leave one out");
        }
        return of(values.get(CAPACITY), SamplingInputs.sampling(values, scenario), values, scenario);
    }

    /** The day that the top of the window is set to. The usual one stands in for what this scenario cannot give. */
    public static DayChoice of(Project project) {
        Scenario scenario = project.scenario();
        Values values = Values.of(project, SamplingInputs.FEATURE);
        boolean observed =
                !scenario.history().isEmpty() && values.text(CAPACITY).equals(CapacitySource.OBSERVED.toString());
        Sampling days = SamplingInputs.sampling(project, scenario);
        return observed
                ? of(
                        CapacitySource.OBSERVED,
                        new Sampling(days.delays(), days.samples(), days.seed()),
                        values,
                        scenario)
                : of(CapacitySource.SCENARIO, days, values, scenario);
    }

    /** A real day opens under the capacity that it showed, unless it has been given weather or rates. */
    public static CapacitySource usualCapacity(Scenario scenario) {
        return !scenario.history().isEmpty()
                        && scenario.weather().isEmpty()
                        && scenario.capacity().isEmpty()
                ? CapacitySource.OBSERVED
                : CapacitySource.SCENARIO;
    }

    public static Project opening(Project fresh) {
        return usualCapacity(fresh.scenario()) == CapacitySource.OBSERVED
                ? under(CapacitySource.OBSERVED, fresh)
                : fresh;
    }

    public static Project under(CapacitySource capacity, Project project) {
        Values values = Values.of(project, SamplingInputs.FEATURE);
        return capacity == CapacitySource.SCENARIO
                ? project.withInputs(
                        SamplingInputs.FEATURE, values.with(CAPACITY, null).texts())
                : project.withInputs(
                                SamplingInputs.FEATURE,
                                values.with(CAPACITY, capacity).texts())
                        .withLevers(project.levers().withWeather(null));
    }

    /** Whether the verdict decides how many days are flown. */
    public boolean asNeeded() {
        return enough.least() < enough.most();
    }

    public boolean observed() {
        return capacity == CapacitySource.OBSERVED;
    }

    /** The same project, set to fly exactly so many modelled days. */
    public static Project sampling(int days, Project project) {
        return project.withInputs(
                SamplingInputs.FEATURE,
                Values.of(project, SamplingInputs.FEATURE)
                        .with(SamplingInputs.SAMPLES, days)
                        .texts());
    }
}
