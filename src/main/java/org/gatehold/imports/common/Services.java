package org.gatehold.imports.common;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gatehold.scenario.Flight;

/** What a schedule's service types and equipment codes say of a row, by IATA's letters or in words. */
public final class Services {
    private static final Pattern SURFACE = Pattern.compile(
            "(?i)BUS|CAR|HOV|ICE|LCH|LMO|RFS|TGV|THS|THT|TRN|TRS|TSL|.*\\b(bus|coach|train|rail|boat|limousine|truck|surface|road)\\b.*");
    private static final Pattern SURFACE_SERVICE =
            Pattern.compile("(?i)[UV]|bus|train|rail|boat|truck|rfs|(surface|road)\\b.*");
    private static final Pattern NO_PASSENGERS = Pattern.compile(
            "(?i)[A-Z&&[^JSQGBRCOL]]|(?!.*(passenger|pax)).*\\b(positioning|repositioning|ferry|cargo|freight|freighter|mail|training|test)\\b.*");

    /** What tells ZA 007 from ZA7. */
    private static final Pattern PADDING = Pattern.compile("\\s+|(?<!\\d)0+(?=\\d)");

    private Services() {}

    public static boolean bySurface(String service, String equipment) {
        return SURFACE_SERVICE.matcher(service).matches()
                || SURFACE.matcher(equipment).matches();
    }

    /** Scheduled, extra and charter services do, and so does one that is blank. */
    public static boolean carriesPassengers(String service) {
        return !NO_PASSENGERS.matcher(service).matches();
    }

    /** The route and times, which a flight has in common with its code shares. */
    public static List<?> movement(Flight flight) {
        return List.of(flight.origin(), flight.destination(), flight.departure(), flight.arrival());
    }

    /** Rows that agree on this are one flight, whatever else they say. */
    public static List<?> departure(Flight flight) {
        return List.of(
                flight.carrier(),
                PADDING.matcher(flight.id().toUpperCase(Locale.ROOT)).replaceAll(""),
                flight.origin(),
                flight.destination(),
                flight.departure());
    }
}
