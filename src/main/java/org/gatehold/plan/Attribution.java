package org.gatehold.plan;

/**
 * Splits the passengers' gain over a baseline in two. Both plans are first {@link HoldRelease released} of their deliberate
 * holds. The gain between the released plans is delay allocation, since they differ only in who waits for room; the
 * rest is delay introduction. All figures are in passenger-minutes.
 */
public record Attribution(
        Plan plan, Plan released, Plan releasedBaseline, long baselineDelay, long allocation, long introduction) {

    /** What the plan does with a flight, set against the baseline. */
    public enum Role {
        UNCHANGED("As in the baseline"),
        ADVANCED("Allocation: sooner"),
        SET_BACK("Allocation: later"),
        HELD("Introduction: held");

        private final String label;

        Role(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public static Attribution of(CheckedPlan plan, CheckedPlan baseline, DelayMeasure measure) {
        Plan released = plan.released().plan();
        long before = baseline.passengers(measure).totalMinutes();
        long allocation = baseline.released().passengers(measure).totalMinutes()
                - plan.released().passengers(measure).totalMinutes();
        return new Attribution(
                plan.plan(),
                released,
                baseline.released().plan(),
                before,
                allocation,
                before - plan.passengers(measure).totalMinutes() - allocation);
    }

    public long gain() {
        return allocation + introduction;
    }

    /** The periods that a flight waits with its aircraft ready and room to go. */
    public int deliberateHold(int flight) {
        return plan.flown(flight)
                ? plan.departure(flight) - Math.max(plan.earliestDeparture(flight), released.departure(flight))
                : 0;
    }

    public Role role(int flight) {
        if (deliberateHold(flight) > 0) {
            return Role.HELD;
        }
        int change = Integer.compare(turn(released, flight), turn(releasedBaseline, flight));
        return change == 0 ? Role.UNCHANGED : change < 0 ? Role.ADVANCED : Role.SET_BACK;
    }

    private static int turn(Plan plan, int flight) {
        return plan.flown(flight) ? plan.departureDelay(flight) + plan.lateness(flight) : Integer.MAX_VALUE;
    }
}
