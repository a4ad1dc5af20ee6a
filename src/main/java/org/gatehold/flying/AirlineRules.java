package org.gatehold.flying;

/** When an airline may swap two aircraft, or move passengers early. Each is judged on what is known at that minute. */
final class AirlineRules {
    private AirlineRules() {}

    static boolean maySwap(Situation known, Rotations rotations, int one, int other) {
        return rotations.canExchange(one, other)
                && offersItsAircraft(known, rotations, one)
                && offersItsAircraft(known, rotations, other);
    }

    /** The aircraft must be certain to come, and must not be having its trouble at the gate. */
    private static boolean offersItsAircraft(Situation known, Rotations rotations, int flight) {
        int inbound = rotations.previous(flight);
        return !known.released(flight)
                && !known.cancelled(flight)
                && !known.cancelled(inbound)
                && known.world().departure(inbound) <= known.now() + Rotations.SWAP_REACH_MINUTES
                && (known.readyAt(flight) == Situation.UNKNOWN || known.readyAt(flight) <= known.now());
    }

    static boolean mayRebook(Situation known, Manifest parties, EarlyRebooking move) {
        int own = parties.first(move.itinerary());
        return parties.allows(move)
                && !known.released(own)
                // A cancellation that is not known yet lies more than two hours ahead.
                && (!known.cancelled(own) || known.now() <= known.world().departure(own))
                && !known.released(move.first())
                && !known.cancelled(move.first())
                && !known.cancelled(move.last());
    }
}
