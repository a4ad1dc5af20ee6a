package org.gatehold.holding.model;

import java.util.function.Consumer;
import org.gatehold.solver.StopSignal;

/** Decides one problem. A solver serves one run, and may carry what it learns from epoch to epoch. */
public interface HoldingSolver {

    /** Hears a solver's results as they come. Plans come one at a time, but a bound may come beside a plan. */
    interface Listener extends Consumer<LegDelays> {
        /** A lower bound on the problem's objective; meaningful only for a whole day. */
        void bounded(double bound);

        /** Something the user should know about how the plan was made. */
        void note(String text);
    }

    /**
     * Hands the listener each plan worth checking, and returns when done or stopped. If the signal has a deadline, it
     * goes on improving until then.
     *
     * @param current the times of the legs that are not open, and a start for the rest; it may overflow
     */
    void solve(HoldingProblem problem, LegDelays current, StopSignal stop, Listener listener);
}
