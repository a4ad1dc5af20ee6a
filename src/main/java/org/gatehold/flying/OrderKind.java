package org.gatehold.flying;

import java.util.List;
import java.util.Set;

/** What an order does, and who gives it. */
public enum OrderKind {
    /** The command centre holds a flight for the airport that it is bound for. */
    EDCT("edct", "EDCT"),
    /** The command centre holds every flight in a scope. */
    STOP("stop", "Ground stop"),
    /** A tower holds its own departure. */
    METERING("metering", "Departure metering"),
    /** An airline holds its own flight, for passengers or a pin. */
    AIRLINE("airline", "Airline's own hold"),
    /** An airline has two aircraft exchange the rest of their days. */
    SWAP("swap", "Aircraft swap"),
    /** An airline moves passengers before they set out. It is an {@link EarlyRebooking}, and no {@link Order}. */
    REBOOK("rebook", "Early rebooking"),
    CANCEL("cancel", "Cancellation");

    /** The kinds that name a time before which a flight may not leave its gate. */
    public static final List<OrderKind> HOLDS = List.of(EDCT, STOP, METERING, AIRLINE);

    /** The kinds that a user may allow or forbid. Stops go with EDCTs. */
    public static final List<OrderKind> OPTIONAL = List.of(EDCT, METERING, AIRLINE, SWAP, REBOOK);

    private final String flag;
    private final String label;

    OrderKind(String flag, String label) {
        this.flag = flag;
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether it is among some {@link #OPTIONAL} kinds, or needs no leave. */
    public boolean allowedBy(Set<OrderKind> allowed) {
        return this == CANCEL || allowed.contains(this == STOP ? EDCT : this);
    }

    @Override
    public String toString() {
        return flag;
    }
}
