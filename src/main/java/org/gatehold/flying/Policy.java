package org.gatehold.flying;

/**
 * Whoever runs a day. It sees only what is known so far, and answers with orders. One serves one day, and may remember
 * what it has seen.
 */
@FunctionalInterface
public interface Policy {
    /** Later than any minute. */
    int NEVER = Integer.MAX_VALUE;

    /** Gives no orders. */
    Policy NONE = (known, tower) -> NEVER;

    /**
     * Is first asked before any flight is due. An order to a flight that has left, or waits for the runway, is too late
     * and is passed over.
     *
     * @return the minute at which to be asked again, before that minute's departures, or {@link #NEVER}
     */
    int decide(Situation known, Tower tower);

    /** Takes a policy's orders. Each replaces the flight's last. */
    interface Tower {
        /** The flight may not leave before this minute. A time no later than its schedule releases it. */
        void hold(int flight, int notBefore, OrderKind kind);

        /** As an EDCT. */
        default void hold(int flight, int notBefore) {
            hold(flight, notBefore, OrderKind.EDCT);
        }

        void cancel(int flight);
    }

    /** Gives these orders before the day begins, and no others. */
    static Policy issuing(Orders issued) {
        return (known, tower) -> {
            issued.giveTo(tower);
            return NEVER;
        };
    }
}
