package org.gatehold.scenario;

/** A valid scenario with the look-ups that planners, checks and charts share. */
public record Day(Scenario scenario, Timetable timetable, Bookings bookings, Capacities capacities) {

    public static Day of(Scenario scenario) {
        Timetable timetable = new Timetable(scenario);
        return new Day(scenario, timetable, new Bookings(scenario, timetable), new Capacities(scenario));
    }

    /** The same day under other weather, sharing the timetable and bookings. */
    public Day under(WeatherChange weather) {
        Scenario changed = weather.applyTo(scenario);
        return new Day(changed, timetable, bookings, new Capacities(changed));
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
}
