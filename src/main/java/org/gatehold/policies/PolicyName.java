package org.gatehold.policies;

/** The policies that can be compared, in the order in which they are shown. */
public enum PolicyName {
    /** Not a policy: the runways have no limit, which shows the delay that they did not cause. */
    NO_QUEUES("no-queues", "No queues"),
    NONE("none", "No program"),
    RBS("rbs", "Ration by schedule"),
    OWN_SLOTS("own-slots", "Airlines' own slots"),
    RHO_0("rho-0", "Plan for flights alone"),
    PLAN("plan", "Plan");

    private final String flag;
    private final String label;

    PolicyName(String flag, String label) {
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
