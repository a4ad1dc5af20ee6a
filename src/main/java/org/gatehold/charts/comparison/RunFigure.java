package org.gatehold.charts.comparison;

import java.util.List;
import java.util.stream.IntStream;

/** The figures by which runs are set side by side. Cards, tables and reports all read them here. Less is better in each. */
public enum RunFigure {
    PASSENGER_DELAY(
            "Passenger delay",
            "h",
            "Hours lost by all passengers, through late flights, missed connections and cancellations."),
    MISSED("Missed connections", "", "Passengers who land to find their second flight gone."),
    FLIGHT_DELAY("Flight delay", "h", "Hours by which all flights land after their schedule."),
    AIRBORNE("Airborne holding", "h", "Hours that all flights wait in the air to land."),
    DOLLARS("Cost of all delay", Headline.Stat.DOLLARS, "Flights' and passengers' delay, at the rates under Dollars."),
    HELD("Flights held", "", "Flights that an order kept at the gate."),
    LONGEST_HOLD("Longest hold", "min", "The longest that orders kept one flight at its gate.");

    /** Those on the cards. */
    public static final List<RunFigure> CHIEF = List.of(PASSENGER_DELAY, MISSED, FLIGHT_DELAY, AIRBORNE, DOLLARS);

    private final String label;
    private final String unit;
    private final String meaning;

    RunFigure(String label, String unit, String meaning) {
        this.label = label;
        this.unit = unit;
        this.meaning = meaning;
    }

    public String label() {
        return label;
    }

    public String meaning() {
        return meaning;
    }

    /** With its unit, as a table's heading. */
    public String heading() {
        return label + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    public double of(Run run, DollarRates rates) {
        IntStream flights = IntStream.range(0, run.times().day().size());
        return switch (this) {
            case PASSENGER_DELAY -> run.passengerHours();
            case MISSED -> run.missedConnections();
            case FLIGHT_DELAY -> run.flown().figures().flightHours();
            case AIRBORNE -> flights.map(run::airborneMinutes).sum() / 60.0;
            case DOLLARS ->
                rates.dollars(
                        run.passengerHours(),
                        run.flown().figures().flightMinutes(),
                        flights.map(run::airborneMinutes).sum());
            case HELD -> (double) flights.filter(f -> run.heldMinutes(f) > 0).count();
            case LONGEST_HOLD -> flights.map(run::heldMinutes).max().orElse(0);
        };
    }

    public Headline.Stat of(RunPair runs, DollarRates rates) {
        return new Headline.Stat(label, unit, of(runs.run(), rates), of(runs.beside(), rates));
    }
}
