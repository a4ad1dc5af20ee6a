package org.gatehold.holding;

import java.util.List;
import org.gatehold.scenario.Day;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** What all runs on one day under one weather share. */
final class Groundwork {
    final Network network;
    final Windows wholeDay;
    final Times firstServed;
    private volatile @Nullable Opening opening;

    Groundwork(Day day) {
        network = new Network(day);
        wholeDay = Windows.wholeDay(network);
        firstServed = FirstServed.plan(network, wholeDay);
    }

    /** The plans that can be shown without waiting. */
    List<Times> atHand(boolean withOpening) {
        Opening known = opening;
        return known == null || !withOpening ? List.of(firstServed) : List.of(firstServed, known.times());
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
