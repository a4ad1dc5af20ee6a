package org.gatehold.files;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.files.AtomicFiles.Content;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;

/** Writes a scenario folder. Empty tables are written too, so that none is left over from an older scenario. */
public final class ScenarioWriter {
    private ScenarioWriter() {}

    public static void write(Scenario scenario, Path folder) {
        AtomicFiles.writeAll(folder, files(scenario));
    }

    public static Map<String, Content> files(Scenario scenario) {
        Map<String, Content> files = new LinkedHashMap<>();
        files.put(Validation.FLIGHTS, Csv.table(Columns.FLIGHTS.all(), () -> scenario.flights().stream()
                .map(ScenarioWriter::row)));
        files.put(Validation.ITINERARIES, Csv.table(Columns.ITINERARIES.all(), () -> scenario.itineraries().stream()
                .map(trip -> List.of(trip.passengers(), trip.leg1(), requireNonNullElse(trip.leg2(), "")))));
        files.put(Validation.ENVELOPES, Csv.table(Columns.ENVELOPES.all(), () -> scenario.envelopes().stream()
                .flatMap(envelope -> envelope.corners().stream()
                        .map(corner -> List.of(
                                envelope.airport(),
                                envelope.condition(),
                                rate(corner.arrivalsPerHour()),
                                rate(corner.departuresPerHour()))))));
        files.put(Validation.WEATHER, Csv.table(Columns.WEATHER.all(), () -> scenario.weather().stream()
                .map(spell -> List.of(
                        spell.airport(),
                        TimeReader.write(spell.from()),
                        TimeReader.write(spell.until()),
                        spell.condition()))));
        files.put(ScenarioReader.AIRPORTS, Csv.table(Columns.AIRPORTS.all(), () -> scenario.airports().stream()
                .map(ScenarioWriter::row)));
        files.put(ScenarioJson.NAME, ScenarioJson.content(scenario));
        return files;
    }

    private static List<?> row(Flight flight) {
        return List.of(
                flight.id(),
                flight.carrier(),
                flight.tail(),
                flight.origin(),
                flight.destination(),
                TimeReader.write(flight.departure()),
                TimeReader.write(flight.arrival()),
                flight.seats(),
                flight.turnMinutes(),
                flight.pinnedDelayMinutes() == null ? "" : flight.pinnedDelayMinutes());
    }

    private static List<?> row(Airport airport) {
        Airport.Position position = airport.position();
        return List.of(
                airport.code(),
                airport.zone() == null ? "" : airport.zone().getId(),
                position == null ? "" : position.latitude(),
                position == null ? "" : position.longitude());
    }

    private static String rate(double perHour) {
        return perHour == Envelope.UNLIMITED ? "" : Row.plain(perHour);
    }
}
