package org.gatehold.policies;

import java.util.Objects;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.PlanOrders;
import org.gatehold.plan.Fairness;

/** The policies that can be compared, in the order in which they are shown. */
public enum PolicyName {
    /** Not a policy: the runways have no limit, which shows the delay that they did not cause. */
    NO_QUEUES("no-queues", "No queues", 0),
    NONE("none", "No program", 0),
    RBS("rbs", "Ration by schedule", 0),
    OWN_SLOTS("own-slots", "Airlines' own slots", 0),
    TODAY("today", "Revised program", 25),
    RHO_0("rho-0", "Plan for flights alone", PlanOrders.USUAL_PRESSURE_MINUTES),
    PLAN("plan", "Plan issued once", PlanOrders.USUAL_PRESSURE_MINUTES),
    LIVE("live", "Live plan", 10);

    private static final int USUAL_MAX_EXTRA_MINUTES = 120;

    private final String flag;
    private final String label;
    private final int usualPressure;

    PolicyName(String flag, String label, int usualPressure) {
        this.usualPressure = usualPressure;
        this.flag = flag;
        this.label = label;
    }

    /** In minutes: what the levers ask for, or else what suits this policy. */
    public int pressure(Levers levers) {
        return Objects.requireNonNullElse(levers.ordering().pressureMinutes(), usualPressure);
    }

    /** What the levers ask for. The live plan always has some limit on a flight's extra delay. */
    public Fairness fairness(Levers levers) {
        Fairness asked = levers.fairness();
        return this == LIVE && asked.maxExtraMinutes() == null
                ? new Fairness(asked.among(), USUAL_MAX_EXTRA_MINUTES)
                : asked;
    }

    /** Whether it gives any order, so that pressure acts on it. */
    public boolean holdsFlights() {
        return this != NO_QUEUES && this != NONE;
    }

    /** Whether it does its work while the day is flown, and not before. */
    boolean followsTheDay() {
        return this == TODAY || this == LIVE;
    }

    public String label() {
        return label;
    }

    /** Its label as it stands in a sentence. */
    public String quoted() {
        return "“" + label + "”";
    }

    @Override
    public String toString() {
        return flag;
    }
}
