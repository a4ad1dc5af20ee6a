package org.gatehold.rationing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the flights bound for an airport stand. Each is known by its place among the {@link Arrivals}, and every time is a touchdown. */
interface DaySoFar {
    enum Status {
        AT_GATE,
        LEFT,
        LANDED,
        CANCELLED
    }

    /**
     * An EDCT.
     *
     * @param effective the touchdown of the flight if it leaves just as the order takes effect
     */
    record Edct(Instant effective, Instant cta) {}

    /** Null for so early that no flight has left, and no order needs notice. */
    @Nullable
    Instant now();

    Status status(int place);

    /** The soonest that the flight could land with no EDCT or stop. For one that has left, it is when that is expected. */
    Instant earliest(int place);

    /** Those that the flight has been given, in order. */
    List<Edct> edcts(int place);

    /** When the flight lands under the EDCTs that it has been given, if nothing else keeps it past some time. */
    default Instant underEdcts(int place, Instant earliest) {
        Instant lands = earliest;
        for (Edct edct : edcts(place)) {
            if (!lands.isBefore(edct.effective)) {
                lands = Standing.later(Standing.later(earliest, edct.effective), edct.cta);
            }
        }
        return lands;
    }
}
