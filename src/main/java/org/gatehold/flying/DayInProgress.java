package org.gatehold.flying;

/** One day that is flown a piece at a time. It serves one thread. */
public final class DayInProgress {
    private final Simulation simulation;

    DayInProgress(Simulation simulation) {
        this.simulation = simulation;
    }

    /** The minute that it has reached. The policy has not decided in it yet. */
    public int now() {
        return simulation.now();
    }

    /** Flies on to a minute, and returns a copy of what is known then, which later flying leaves as it is. */
    public Situation flyUntil(Policy policy, int minute) {
        simulation.flyUntil(policy, minute);
        return simulation.copyOfWhatIsKnown();
    }
}
