package org.gatehold.rationing;

import java.time.Instant;
import java.util.List;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramParameters;
import org.jspecify.annotations.Nullable;

/**
 * The action that led to a program's slots.
 *
 * @param time when it was taken; null for before the day
 * @param parameters what it leaves in force
 * @param before the slots that it replaced; null for the first issue
 * @param stopOrders those of a ground stop that it begins, changes or ends; null if it leaves any stop as it was
 */
public record Step(
        ProgramAction action,
        @Nullable Instant time,
        ProgramParameters parameters,
        @Nullable SlotAllocation before,
        @Nullable List<StopOrder> stopOrders) {

    /**
     * A ground stop's order to one flight.
     *
     * @param time when it is given; null for before the day
     * @param delayMinutes from the flight's schedule; 0 lifts it
     */
    public record StopOrder(Flight flight, @Nullable Instant time, int delayMinutes) {}

    /** The start of a sentence for the log of orders. */
    String reason() {
        String airport = parameters.latest().airport();
        if (action instanceof ProgramAction.Stop
                || action instanceof ProgramAction.StopLifted
                || parameters.latest().groundStop()) {
            return "The ground stop at " + airport + (parameters.stopInForce() == null ? " is lifted" : " is in force");
        }
        if (action instanceof ProgramAction.Substitute) {
            return "Its airline makes a substitution at " + airport;
        }
        String done = before == null ? "issued" : "revised";
        if (action instanceof ProgramAction.Extension) {
            done = "extended";
        } else if (action instanceof ProgramAction.Compress) {
            done = "compressed";
        } else if (action instanceof ProgramAction.End) {
            done = "cancelled";
        }
        return "The program at " + airport + " is " + done;
    }
}
