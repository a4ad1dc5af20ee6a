package org.gatehold.scenario;

/** A valid scenario with the look-ups that planners, checks and charts share. */
public record Day(
        Scenario scenario, Timetable timetable, Bookings bookings, Capacities capacities, ContingencyRules rules) {

    public static Day of(Scenario scenario) {
        return of(scenario, ContingencyRules.USUAL);
    }

    public static Day of(Scenario scenario, ContingencyRules rules) {
        Timetable timetable = new Timetable(scenario);
        return new Day(scenario, timetable, new Bookings(scenario, timetable), new Capacities(scenario), rules);
    }

    /** The same day under other weather, sharing the timetable and bookings. */
    public Day under(WeatherChange weather) {
        return under(weather.applyTo(scenario));
    }

    /** As above, for a scenario that differs from this one in its weather and programs alone. */
    public Day under(Scenario changed) {
        return new Day(changed, timetable, bookings, new Capacities(changed), rules);
    }

    /** How long after a flight the next one of its market leaves; the delay of a stranded passenger if none does. */
    public long minutesToNextFlight(int flight) {
        return bookings.market(bookings.marketOf(flight)).stream()
                .mapToLong(other ->
                        flight(other).departureMinute() - flight(flight).departureMinute())
                .filter(minutes -> minutes > 0)
                .min()
                .orElse(settings().strandedMinutes());
    }

    public Settings settings() {
        return scenario.settings();
    }

    public TimeGrid grid() {
        return scenario.grid();
    }

    public int size() {
        return timetable.size();
    }

    public Flight flight(int flight) {
        return timetable.flight(flight);
    }

    /** The most periods that a flight may spend in the air beyond its block time. */
    public int mostAirborne(int flight) {
        return rules.circling() ? settings().maxDelayPeriods() : timetable.stretch(flight);
    }

    /** The same day with the limit on holding in the air lifted. */
    public Day circling() {
        return new Day(
                scenario,
                timetable,
                bookings,
                capacities,
                new ContingencyRules(true, rules.spareAirports(), rules.guaranteedFrom()));
    }
}
