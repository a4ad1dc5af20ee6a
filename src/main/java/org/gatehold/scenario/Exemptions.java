package org.gatehold.scenario;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which flights a program never holds. */
public final class Exemptions {
    private final Scenario scenario;
    private final Program program;
    private final Map<String, Airport.Position> positions = new HashMap<>();

    public Exemptions(Scenario scenario, Program program) {
        this.scenario = scenario;
        this.program = program;
    }

    /** As the program is issued. */
    public boolean exempt(Flight flight) {
        return exempt(flight, program.issued());
    }

    /** As of some time, by which flights may have left. */
    public boolean exempt(Flight flight, @Nullable Instant now) {
        Integer scope = program.scopeMiles();
        return Stream.of(flight.id(), flight.origin(), flight.carrier()).anyMatch(program.exemptions()::contains)
                || Integer.valueOf(0).equals(flight.pinnedDelayMinutes())
                || (now != null && flight.departure().isBefore(now))
                || (scope != null && position(flight.origin()).nauticalMilesTo(position(program.airport())) > scope);
    }

    private Airport.Position position(String code) {
        return positions.computeIfAbsent(code, unseen -> scenario.airport(code)
                .map(Airport::position)
                .or(() -> KnownAirports.find(code).map(Airport::position))
                .orElseThrow(() -> new BadInputException(
                        "scope",
                        "the position of " + InputProblem.quote(code) + " is not known",
                        "Add it to airports.csv, or give no scope")));
    }
}
