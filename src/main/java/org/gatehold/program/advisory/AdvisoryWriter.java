package org.gatehold.program.advisory;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.jspecify.annotations.Nullable;

/** Writes a program in the shape of an advisory. Gatehold claims no conformance, and marks it as an exercise. */
final class AdvisoryWriter {
    static final String MARK = "EXERCISE ONLY - NOT AN FAA ADVISORY - NOT FOR OPERATIONAL USE";

    private AdvisoryWriter() {}

    static String write(Program program, PopUpRule popUps, AddedTraffic traffic, Advisory.@Nullable Delays delays) {
        Instant issued = program.issued();
        String period = stamp("dd/HHmm'Z'", program.from()) + " - "
                + stamp("dd/HHmm'Z'", program.until().minus(Duration.ofMinutes(program.groundStop() ? 0 : 1)));
        int hours = Program.hoursBegun(program.firstHour(), program.until());
        boolean das = popUps.mode() == PopUpRule.Mode.DAS;
        return Stream.of(
                        MARK,
                        "ATCSCC ADVZY EXERCISE " + program.airport() + " "
                                + stamp("MM/dd/yyyy", issued == null ? program.from() : issued) + " CDM GROUND "
                                + (program.groundStop() ? "STOP" : "DELAY PROGRAM"),
                        "MESSAGE:",
                        "CTL ELEMENT: " + program.airport(),
                        "ELEMENT TYPE: APT",
                        issued == null ? "" : "ADL TIME: " + stamp("HHmm'Z'", issued),
                        das && traffic.popUps() == 0 ? "" : "DELAY ASSIGNMENT MODE: " + popUps.mode(),
                        program.groundStop()
                                ? "GROUND STOP PERIOD: " + period
                                : "ARRIVALS ESTIMATED FOR: " + period + "\nCUMULATIVE PROGRAM PERIOD: " + period,
                        "PROGRAM RATE: "
                                + IntStream.range(
                                                0,
                                                Math.max(hours, program.rates().size()))
                                        .mapToObj(hour -> String.valueOf(program.rateInHour(hour)))
                                        .collect(Collectors.joining("/"))
                                + (program.clockHours() ? " BY CLOCK HOUR" : ""),
                        program.rateAfter() == null ? "" : "RATE AFTER END: " + program.rateAfter(),
                        das
                                ? ""
                                : "POP-UP FACTOR: " + popUps.reservedPerHour(traffic) + "\nDELAY LIMIT: "
                                        + popUps.limitMinutes(),
                        "FLT INCL: "
                                + (program.carriers().isEmpty()
                                        ? "ALL"
                                        : program.carriers().stream()
                                                .sorted()
                                                .collect(Collectors.joining(" ", "CARRIER ", " ONLY"))),
                        program.scope().everywhere() ? "" : "DEP SCOPE: " + program.scope(),
                        program.exemptions().isEmpty()
                                ? ""
                                : "EXEMPT FLIGHTS: ("
                                        + program.exemptions().stream().sorted().collect(Collectors.joining(" ")) + ")",
                        delays == null
                                ? ""
                                : "MAXIMUM DELAY: " + delays.maximum() + "\nAVERAGE DELAY: " + delays.average(),
                        "IMPACTING CONDITION: OTHER / EXERCISE",
                        "COMMENTS: MADE WITH GATEHOLD AS AN EXERCISE."
                                + (program.exemptMinutes() == 0 ? "" : " TIME + " + program.exemptMinutes() + "."),
                        "EFFECTIVE TIME: " + stamp("ddHHmm", issued == null ? program.from() : issued) + "-"
                                + stamp("ddHHmm", program.until()),
                        MARK)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String stamp(String pattern, Instant time) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(time);
    }
}
