package org.gatehold.scenario;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which flights a program never holds. */
public final class Exemptions {
    private final Scenario scenario;
    private final Program program;
    private final Map<String, Boolean> inScope = new ConcurrentHashMap<>();

    public Exemptions(Scenario scenario, Program program) {
        this.scenario = scenario;
        this.program = program;
    }

    /** As the program is issued. */
    public boolean exempt(Flight flight) {
        return exempt(flight, program.issued());
    }

    /** As of some time, by which flights may have left or be about to. */
    public boolean exempt(Flight flight, @Nullable Instant now) {
        return Stream.of(flight.id(), flight.origin(), flight.carrier()).anyMatch(program.exemptions()::contains)
                || !(program.carriers().isEmpty() || program.carriers().contains(flight.carrier()))
                || Integer.valueOf(0).equals(flight.pinnedDelayMinutes())
                || (now != null
                        && Estimates.departure(flight).isBefore(now.plus(Duration.ofMinutes(program.exemptMinutes()))))
                || !inScope(flight.origin());
    }

    /** A program in the United States reaches beyond it and Canada only to airports that its scope names. */
    public boolean inScope(String origin) {
        return inScope.computeIfAbsent(origin, this::reaches);
    }

    /** The centres that the scope names, singly or by tier. */
    public Set<String> centres() {
        return program.scope().names().isEmpty()
                ? Set.of()
                : program.scope().centres(centre(program.airport()).orElse(null));
    }

    private boolean reaches(String origin) {
        if (Region.of(scenario, origin) == Region.ELSEWHERE
                && Region.of(scenario, program.airport()) == Region.UNITED_STATES) {
            return program.scope().names().contains(Airports.iata(origin));
        }
        Integer miles = program.scopeMiles();
        Set<String> centres = centres();
        return program.scope().everywhere()
                || program.scope().names().contains(origin)
                || (!centres.isEmpty()
                        && centre(origin).filter(centres::contains).isPresent())
                || (miles != null && position(origin).nauticalMilesTo(position(program.airport())) <= miles);
    }

    private Optional<String> centre(String code) {
        return Centres.of(code).or(() -> Centres.at(position(code)));
    }

    private Airport.Position position(String code) {
        return scenario.position(code)
                .or(() -> Airports.find(code)
                        .filter(known -> Region.of(scenario, code) == Region.CANADA)
                        .map(Airport::position))
                .orElseThrow(() -> new BadInputException(
                        "scope",
                        "the position of " + InputProblem.quote(code) + " is not known",
                        "Add it to airports.csv, or give no scope"));
    }
}
