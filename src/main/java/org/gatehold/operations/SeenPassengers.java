package org.gatehold.operations;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;

/** Gives a day the passengers that its policies believe in. */
final class SeenPassengers {
    private SeenPassengers() {}

    /** The day with the itineraries of the scenario at this path, which must have the same flights. */
    static Scenario in(Scenario day, Path source) {
        Scenario other = ProjectFile.scenarioAt(source);
        Map<String, Flight> theirs = new LinkedHashMap<>();
        other.flights().forEach(flight -> theirs.put(flight.id(), flight));
        for (Flight own : day.flights()) {
            Flight same = theirs.remove(own.id());
            if (same == null) {
                throw refusal(source, "it lacks flight " + InputProblem.quote(own.id()));
            }
            if (!schedule(same).equals(schedule(own))) {
                throw refusal(
                        source, "its flight " + InputProblem.quote(own.id()) + " has other airports, times or seats");
            }
        }
        if (!theirs.isEmpty()) {
            throw refusal(
                    source,
                    "its flight "
                            + InputProblem.quote(theirs.keySet().iterator().next()) + " is not in the day compared");
        }
        return day.withItineraries(other.itineraries());
    }

    private static List<?> schedule(Flight flight) {
        return List.of(flight.origin(), flight.destination(), flight.departure(), flight.arrival(), flight.seats());
    }

    private static BadInputException refusal(Path source, String problem) {
        return new BadInputException(
                source.toString(),
                problem,
                "Plan with a scenario of the same flights, such as predict writes for this day");
    }
}
