package org.gatehold.scenario;

/** The largest input Gatehold takes. docs/reference/files.md states the same figures. */
public final class Limits {
    public static final int FLIGHTS = 500_000;
    public static final int ITINERARIES = 5_000_000;
    public static final int AIRPORTS_WITH_ENVELOPES = 2_000;

    /** How far a flight may lie from the scenario's start, either way. */
    public static final int HORIZON_DAYS = 7;

    public static final int MAX_DELAY_MINUTES = 1440;
    public static final int BLOCK_HOURS = 48;
    public static final int SEATS = 10_000;
    public static final long FILE_BYTES = 256L << 20;

    /** For data to import, once unpacked. */
    public static final long DOWNLOAD_BYTES = 1L << 30;

    public static final int FORECAST_OUTCOMES = 12;
    /** Flights times outcomes. */
    public static final int FORECAST_FLIGHTS = 250_000;

    /** Pairs of flights between which passengers might connect, in a day to learn from or predict. */
    public static final int FLIGHT_PAIRS = 20_000_000;

    /** For a carrier to recover. */
    public static final int CARRIER_FLIGHTS = 10_000;

    public static final double RHO = 100;
    public static final double TIME_LIMIT_SECONDS = 1_000_000;

    private Limits() {}
}
