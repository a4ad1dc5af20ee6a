package org.gatehold.holding;

import org.gatehold.scenario.Day;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** What all runs on one day under one weather share. */
final class Groundwork {
    final Network network;
    final Windows wholeDay;
    final Times firstServed;
    private @Nullable Opening opening;

    Groundwork(Day day) {
        network = new Network(day);
        wholeDay = Windows.wholeDay(network);
        firstServed = FirstServed.plan(network, wholeDay);
    }

    /** An opening that a deadline may have hurried, or a stop cut short, is not kept. */
    synchronized Opening opening(StopSignal stop) {
        if (opening != null) {
            return opening;
        }
        Opening found = Opening.of(network, wholeDay, firstServed, stop);
        if (!stop.limited() && !stop.stopped()) {
            opening = found;
        }
        return found;
    }
}
