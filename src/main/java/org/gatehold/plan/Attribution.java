package org.gatehold.plan;

/**
 * Splits the passengers' gain over a baseline in two. Delay introduction is what they would lose if the flights that wait
 * for them were {@link HoldRelease released}, so the baseline has no part in it. The rest is delay allocation. All figures
 * are in passenger-minutes.
 *
 * @param purposeful the plan without its idle holds, on which no connection or rebooking depends
 * @param released that plan without its other holds too
 */
public record Attribution(
        Plan plan,
        Plan purposeful,
        Plan released,
        Plan releasedBaseline,
        long baselineDelay,
        long allocation,
        long introduction) {

    /** What the plan does with a flight, set against the baseline. */
    public enum Role {
        UNCHANGED("Unchanged"),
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
        CheckedPlan purposeful = plan.withoutIdleHolds(measure);
        CheckedPlan released = purposeful.released();
        long before = baseline.passengerMinutes(measure);
        boolean same = plan.plan().sameTimesAs(baseline.plan());
        long introduction = same ? 0 : released.passengerMinutes(measure) - purposeful.passengerMinutes(measure);
        return new Attribution(
                plan.plan(),
                purposeful.plan(),
                released.plan(),
                (same ? released : baseline.released()).plan(),
                before,
                before - plan.passengerMinutes(measure) - introduction,
                introduction);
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

    /** Whether the flight still waits, with room to go, once the idle holds are released. */
    public boolean heldForPassengers(int flight) {
        return plan.flown(flight)
                && purposeful.departure(flight)
                        > Math.max(purposeful.earliestDeparture(flight), released.departure(flight));
    }

    public Role role(int flight) {
        if (heldForPassengers(flight)) {
            return Role.HELD;
        }
        int change = Integer.compare(turn(released, flight), turn(releasedBaseline, flight));
        return change == 0 ? Role.UNCHANGED : change < 0 ? Role.ADVANCED : Role.SET_BACK;
    }

    private static int turn(Plan plan, int flight) {
        return plan.flown(flight) ? plan.departureDelay(flight) + plan.lateness(flight) : Integer.MAX_VALUE;
    }
}
