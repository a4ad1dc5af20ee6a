package org.gatehold.solver;

/** Hears how far a study has come, on any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (share, doing) -> {};

    /**
     * Tells of the step now beginning.
     *
     * @param share how much of the work is done, from 0 to 1
     */
    void at(double share, String doing);

    /** For a part of the work that spans these shares of the whole. */
    default Progress between(double from, double until) {
        return (share, doing) -> at(from + share * (until - from), doing);
    }
}
