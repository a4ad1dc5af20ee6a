package org.gatehold.holding;

/** What a plan is compared with. */
public enum Baseline {
    /** The plan that weighs flights alone. */
    RHO_0("rho-0", "rho 0"),
    /** Today's practice: in order of schedule, each flight takes the earliest period with room. */
    RBS("rbs", "ration by schedule");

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
