package org.gatehold.flying;

/**
 * What a flown day costs its passengers, by cause. The three causes add up to the whole, in passenger-minutes.
 *
 * @param passengers everyone who was booked
 * @param lateFlightMinutes borne by those who flew as booked
 * @param missedConnectionMinutes borne by those who landed to find their second flight gone
 * @param cancellationMinutes borne by those who lost either flight to a cancellation
 * @param unseated those of either kind who found no seat within their limit
 */
public record PassengerDelay(
        long passengers,
        long lateFlightMinutes,
        long missedConnectionMinutes,
        long cancellationMinutes,
        int missedConnections,
        int onCancelledFlights,
        int unseated) {
    public long minutes() {
        return lateFlightMinutes + missedConnectionMinutes + cancellationMinutes;
    }

    public double hours() {
        return minutes() / 60.0;
    }
}
