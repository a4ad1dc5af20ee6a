package org.gatehold.decisions;

/** What a plan is compared with on paper. */
public enum Baseline {
    /** The plan that weighs flights alone. */
    RHO_0("rho-0", "rho 0"),
    /** In order of schedule, each flight takes the earliest periods with room. Unlike a program's slots, it meters departures too. */
    FIRST_SCHEDULED("rbs", "first scheduled, first served");

    private final String flag;
    private final String label;

    Baseline(String flag, String label) {
        this.flag = flag;
        this.label = label;
    }

    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return flag;
    }
}
