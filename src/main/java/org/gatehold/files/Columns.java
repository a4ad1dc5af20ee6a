package org.gatehold.files;

import java.util.List;
import java.util.stream.Stream;

/** The columns of a scenario's tables. */
public record Columns(List<String> required, List<String> optional) {
    public static final Columns FLIGHTS = new Columns(
            List.of("flight", "carrier", "tail", "origin", "destination", "departure", "arrival", "seats"),
            List.of("turn_minutes", "pinned_delay_minutes", "imposed_delay_minutes", "fleet"));
    public static final Columns ITINERARIES = new Columns(List.of("passengers", "leg1", "leg2"), List.of());
    public static final Columns ENVELOPES =
            new Columns(List.of("airport", "condition", "arrivals_per_hour", "departures_per_hour"), List.of());
    public static final Columns WEATHER = new Columns(List.of("airport", "from", "until", "condition"), List.of());
    public static final Columns CAPACITY = new Columns(
            List.of("airport", "from", "until", "arrivals_per_hour", "departures_per_hour"), List.of("weather"));
    public static final Columns TRAFFIC = new Columns(
            List.of("airport"),
            List.of("foreign", "domestic", "pop_ups", "seed", "arrivals_by_hour", "departures_by_hour"));
    public static final Columns CANCELLATIONS = new Columns(List.of("flight"), List.of());
    public static final Columns PROGRAMS = new Columns(
            List.of("airport", "from", "until", "rates"),
            List.of("scope", "rate_after", "issued", "exempt", "ground_stop", "carriers", "exempt_minutes"));
    public static final Columns FORECAST = new Columns(
            List.of("outcome", "probability", "airport", "from", "until", "condition"),
            List.of("known_at", "parts_from"));
    public static final Columns HISTORY = new Columns(
            List.of("flight", "status"),
            List.of(
                    "departure_delay_minutes",
                    "arrival_delay_minutes",
                    "nas_delay_minutes",
                    "carrier_delay_minutes",
                    "weather_delay_minutes",
                    "security_delay_minutes",
                    "late_aircraft_delay_minutes",
                    "cancellation_cause"));
    public static final Columns AIRPORTS = new Columns(
            List.of("airport"), List.of("time_zone", "latitude", "longitude", "taxi_out_minutes", "taxi_in_minutes"));

    public List<String> all() {
        return Stream.concat(required.stream(), optional.stream()).toList();
    }
}
