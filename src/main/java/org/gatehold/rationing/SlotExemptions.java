package org.gatehold.rationing;

import java.time.Instant;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** A program's exemptions, for flights that may be added traffic or may already have an EDCT. */
final class SlotExemptions {
    private final Exemptions exemptions;

    SlotExemptions(Scenario scenario, Program program) {
        exemptions = new Exemptions(scenario, program);
    }

    boolean exempt(Flight flight, @Nullable Instant now) {
        return exempt(flight, Estimates.departure(flight), now);
    }

    /** An added flight that is not foreign is taken to come from near by. */
    boolean exempt(Flight flight, Instant leaves, @Nullable Instant now) {
        return AddedTraffic.isForeign(flight)
                || exemptions.exempt(
                        new Flight(
                                flight.id(),
                                flight.carrier(),
                                flight.tail(),
                                AddedTraffic.includes(flight) ? flight.destination() : flight.origin(),
                                flight.destination(),
                                leaves,
                                leaves.plus(flight.block()),
                                flight.seats(),
                                flight.turnMinutes(),
                                flight.pinnedDelayMinutes()),
                        now);
    }
}
