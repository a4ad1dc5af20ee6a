package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.Shared;
import org.gatehold.Slow;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sfo day, against the independent checker and the best objectives known. */
@Slow
class RealDayTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({
        "VMC,0,5h,scheduled,paper",
        "VMC,0,day,scheduled,paper",
        "VMC,0.01,5h,scheduled,paper",
        "VMC,0.01,day,scheduled,paper",
        "IMC,0,5h,scheduled,paper",
        "IMC,0,day,scheduled,paper",
        "IMC,0.01,5h,scheduled,paper",
        "IMC,0.01,day,scheduled,paper",
        "IMC,0.02,5h,actual,paper",
        "IMC,0.01,day,actual,operational",
        "IMC,0.01,2h,scheduled,operational"
    })
    void theCheckerAgrees(String weather, String rho, String lookAhead, String measure, String rules) throws Exception {
        String day = Shared.path("scenarios/sfo").toString();
        List<String> flags =
                List.of("--weather", weather, "--rho", rho, "--passenger-delay", measure, "--rules", rules);
        assertThat(Invocation.of(Stream.concat(
                                        Stream.of("plan", day, "--out", out, "--look-ahead", lookAhead), flags.stream())
                                .toArray())
                        .status())
                .isZero();
        Process checker = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        "python3",
                                        Shared.path("tools/check-plan").toString(),
                                        day,
                                        out.resolve("plan.csv").toString()),
                                flags.stream())
                        .toList())
                .start();
        JsonNode verdict = new ObjectMapper().readTree(checker.getInputStream());
        JsonNode summary = Invocation.summary(out);
        assertThat(verdict.get("feasible").asBoolean()).isTrue();
        for (String key : List.of(
                "objective",
                "flightCost",
                "nonstopDelayMinutes",
                "connectingDelayMinutes",
                "missedConnections",
                "stranded")) {
            assertThat(summary.get(key).asDouble())
                    .as(key)
                    .isCloseTo(verdict.get(key).asDouble(), within(0.002));
        }
        for (String row : Files.readAllLines(Shared.path("scenarios/reference.csv"))) {
            if (rules.equals("paper") && row.startsWith("sfo," + weather + "," + rho + ",")) {
                double bestKnown = Double.parseDouble(row.substring(row.lastIndexOf(',') + 1));
                assertThat(summary.get("objective").asDouble())
                        .isLessThan(bestKnown * (lookAhead.equals("day") ? 1.003 : 1.03));
                assertThat(summary.get("lowerBound").asDouble()).isBetween(0.97 * bestKnown, bestKnown);
            }
        }
    }
}
