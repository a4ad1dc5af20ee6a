package org.gatehold.scenario;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Says which flights a program never holds. */
public final class Exemptions {
    private final Scenario scenario;
    private final Program program;
    private final Region home;
    private final Map<String, Boolean> inScope = new ConcurrentHashMap<>();

    public Exemptions(Scenario scenario, Program program) {
        this.scenario = scenario;
        this.program = program;
        home = Region.of(scenario, program.airport());
    }

    /** As the program is issued. */
    public boolean exempt(Flight flight) {
        return exempt(flight, program.issued());
    }

    /** As of some time, by which a flight may have left its gate or be too near to that. A ground stop needs no notice. */
    public boolean exempt(Flight flight, @Nullable Instant now) {
        int notice = program.groundStop() ? 0 : scenario.settings().noticeMinutes();
        return named(program, flight)
                || (now != null
                        && Estimates.departure(flight)
                                .isBefore(now.plus(Duration.ofMinutes(Math.max(notice, program.exemptMinutes())))))
                || !inScope(flight.origin());
    }

    /** Whether a flight is exempt by name or by its carrier, or is pinned to leave on time. */
    public static boolean named(Program program, Flight flight) {
        Set<String> names = program.exemptions();
        return (!names.isEmpty()
                        && (names.contains(flight.id())
                                || names.contains(flight.origin())
                                || names.contains(flight.carrier())))
                || !(program.carriers().isEmpty() || program.carriers().contains(flight.carrier()))
                || Integer.valueOf(0).equals(flight.pinnedDelayMinutes());
    }

    /**
     * A program in the United States reaches abroad, Canada apart, only to airports that its scope names. With no scope,
     * one in the contiguous states leaves out the other states and the territories too.
     */
    public boolean inScope(String origin) {
        return inScope.computeIfAbsent(origin, this::reaches);
    }

    /** In words, where the flights come from that a program with no scope holds. */
    public static String usualScope(Scenario scenario, String airport) {
        return switch (Region.of(scenario, airport)) {
            case CONTIGUOUS_STATES -> "Contiguous US and Canada";
            case OUTLYING_STATES -> "US and Canada";
            default -> "Everywhere";
        };
    }

    /** The centres that the scope names, singly or by tier. */
    public Set<String> centres() {
        return program.scope().names().isEmpty()
                ? Set.of()
                : program.scope().centres(centre(program.airport()).orElse(null));
    }

    private boolean reaches(String origin) {
        Region from = Region.of(scenario, origin);
        if (from == Region.ELSEWHERE && (home == Region.CONTIGUOUS_STATES || home == Region.OUTLYING_STATES)) {
            return program.scope().names().contains(Airports.iata(origin));
        }
        Integer miles = program.scopeMiles();
        Set<String> centres = centres();
        return (program.scope().everywhere() && !(from == Region.OUTLYING_STATES && home == Region.CONTIGUOUS_STATES))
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
