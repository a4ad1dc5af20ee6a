package org.gatehold.flying;

/** Who gives an order. */
public enum OrderKind {
    /** The command centre holds a flight for the airport that it is bound for. */
    EDCT("edct", "EDCT"),
    /** A tower holds its own departure. */
    METERING("metering", "Departure metering"),
    /** An airline holds its own flight for passengers. */
    AIRLINE("airline", "Airline's own hold");

    private final String flag;
    private final String label;

    OrderKind(String flag, String label) {
        this.flag = flag;
        this.label = label;
    }

    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return flag;
    }
}
