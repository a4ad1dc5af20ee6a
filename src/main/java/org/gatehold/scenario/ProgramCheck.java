package org.gatehold.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what does not fit between a scenario's programs and its flights. */
public final class ProgramCheck {
    private ProgramCheck() {}

    /** Warns of names that match no flight only if every flight could be read. */
    public static List<InputProblem> of(Scenario scenario, boolean everyFlight) {
        List<InputProblem> findings = new ArrayList<>();
        for (int row = 0; row < scenario.programs().size(); row++) {
            Program program = scenario.programs().get(row);
            long line = row + (long) Validation.FIRST_LINE;
            List<Flight> inbound = scenario.flights().stream()
                    .filter(flight -> flight.destination().equals(program.airport()))
                    .toList();
            if (Duration.between(scenario.start(), program.from()).abs().toDays() > 2L * Limits.HORIZON_DAYS) {
                findings.add(InputProblem.error(
                        Program.FILE,
                        line,
                        "from",
                        program.from() + " is far from the scenario's start, " + scenario.start(),
                        "Check the date"));
                continue;
            }
            try {
                Exemptions exemptions = new Exemptions(scenario, program);
                inbound.forEach(flight -> exemptions.inScope(flight.origin()));
            } catch (BadInputException refusal) {
                InputProblem problem = refusal.findings().get(0);
                findings.add(InputProblem.error(Program.FILE, line, "scope", problem.problem(), problem.remedy()));
            }
            if (everyFlight) {
                findings.addAll(unused(program, inbound, line));
            }
        }
        return findings;
    }

    private static List<InputProblem> unused(Program program, List<Flight> inbound, long line) {
        if (inbound.isEmpty()) {
            return List.of(InputProblem.warning(
                    Program.FILE,
                    line,
                    "airport",
                    "no flight lands at " + InputProblem.quote(program.airport()),
                    "Check the code"));
        }
        if (inbound.stream().noneMatch(program::covers)) {
            return List.of(InputProblem.warning(
                    Program.FILE, line, "from", "no flight is due while the program lasts", "Check both times"));
        }
        Set<String> names = inbound.stream()
                .flatMap(flight -> Stream.of(flight.id(), flight.origin(), flight.carrier()))
                .collect(Collectors.toSet());
        return Stream.concat(program.exemptions().stream(), program.carriers().stream())
                .filter(name -> !names.contains(name))
                .sorted()
                .map(name -> InputProblem.warning(
                        Program.FILE,
                        line,
                        program.carriers().contains(name) ? "carriers" : "exempt",
                        InputProblem.quote(name) + " matches no flight into " + program.airport(),
                        "Check it against " + Validation.FLIGHTS))
                .toList();
    }
}
