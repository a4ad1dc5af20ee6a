package org.gatehold.queueing;

/**
 * Two-state weather. An airport either has the scenario's weather or the other kind: IMC for VMC, and VMC for any other.
 *
 * @param turning the chance in an hour that it turns to the other kind
 * @param returning the chance in an hour that it turns back
 */
public record WeatherChain(double turning, double returning) {
    public static final WeatherChain USUAL = new WeatherChain(0.05, 0.3);

    /** The chance of a change of state in one period. */
    double change(int state) {
        return 1 - StrictMath.pow(1 - (state == 0 ? turning : returning), 1.0 / Hub.PERIODS_PER_HOUR);
    }
}
