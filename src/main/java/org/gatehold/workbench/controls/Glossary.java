package org.gatehold.workbench.controls;

import java.util.List;

/** The field's words, as the tooltips explain them. */
public final class Glossary {
    public static final String RHO =
            "Rho is the weight of one passenger's delay against one flight's. At 0 only flights count; at 0.01 a hundred passengers weigh about half as much as their flight's own delay.";
    public static final String LOOK_AHEAD =
            "Each hourly epoch decides the flights due to leave within the look-ahead. Later flights run to the current plan, and what has left stays left.";
    public static final String GDP_END =
            "A Ground Delay Program (GDP) holds flights at their origin while an airport's capacity is cut. This is when the program ends, and when fair weather is expected. It does not move the weather.";
    public static final String WEATHER =
            "VMC is visual meteorological conditions: fair weather and full capacity. IMC is instrument conditions: low cloud or poor visibility, and less capacity.";
    public static final String MEASURE =
            "Which passenger delay the solver lowers. Scheduled counts a connecting passenger only when rebooked, by the new flight's schedule. Actual counts until they really land.";
    public static final String SOLVER =
            "The fast solver prices capacity and proves how near the best it is. The exact solver is an integer program: the reference on small cases, and slow on real days.";
    public static final String EDD =
            "Effective departure delay (EDD) is the time a flight waits after both its schedule and its aircraft are ready.";
    public static final String ENVELOPE =
            "A capacity envelope is the mixes of arrivals and departures that an airport can handle in an hour.";
    public static final String NETWORK =
            "In a time-space network each airport is a row and each flight an arc between two rows.";
    public static final String DAY =
            "The day is what the runways take and what goes wrong. Every page shows this one day, and no policy or lever changes it. Observed capacity is what the airports of an imported day were seen to carry.";

    public static final String POLICY =
            "A policy is a way of giving orders. The live plan weighs passengers, and is made again each epoch from what has happened. The plan on paper is made for a day on which nothing goes wrong, and has a proven gap.";

    public static final String BESIDE =
            "The other policy is flown through the same day. Every change and gain is measured against it.";

    public static final String EPOCH = "An epoch is one of the hourly decisions of a rolling run.";
    public static final String GAP =
            "No plan of the whole day can cost less than the bound. The gap is how far this plan's objective lies above it.";
    public static final String BASELINE =
            "The baseline on paper is the plan at rho 0, which counts only flights, or first scheduled, first served, which gives each the earliest period with room. Its passengers are rebooked afterwards.";

    public static final List<String> ALL = List.of(
            GDP_END,
            DAY,
            POLICY,
            WEATHER,
            ENVELOPE,
            RHO,
            BASELINE,
            EPOCH,
            LOOK_AHEAD,
            EDD,
            NETWORK,
            MEASURE,
            GAP,
            SOLVER,
            "Click the name of any figure or field for its meaning.",
            "Keys: Tab moves between controls and arrows move a slider. Ctrl+Tab turns to the next view, and Ctrl and a digit to a mode."
                    + " On a chart, + and − zoom, the arrows pan and Home resets. Esc stops the work in hand.");

    private Glossary() {}
}
