package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gatehold.Audit;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands say of a generated day, against an audit of the times that they write. */
class GeneratedDayTest {
    @TempDir
    Path folder;

    private Path day;
    private Scenario scenario;

    private void generate(Object... further) {
        day = run(
                "generate",
                Stream.concat(
                                Stream.of("--flights", 100, "--imc", "07:00-13:00", "--imc-share", 0.4),
                                Stream.of(further))
                        .toArray());
        scenario = ScenarioReader.read(day).require();
    }

    /** Returns the folder that the command wrote. */
    private Path run(String command, Object... arguments) {
        Path out = folder.resolve(command);
        Invocation run = Invocation.of(Stream.concat(Stream.of(command, "--out", out), Stream.of(arguments))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return out;
    }

    private static Audit.Prices prices(JsonNode summary) {
        return new Audit.Prices(
                summary.get("nonstopDelayMinutes").asLong(),
                summary.get("connectingDelayMinutes").asLong(),
                summary.get("missedConnections").asInt(),
                summary.get("stranded").asInt());
    }

    @ParameterizedTest
    @CsvSource({
        "0,day,scheduled,paper,15",
        "0.02,5h,actual,paper,15",
        "0.01,day,actual,operational,1",
        "0.01,2h,scheduled,operational,1"
    })
    void aPlanCostsWhatItsSummarySays(double rho, String lookAhead, String measure, String rules, int tick)
            throws IOException {
        generate();
        Path out = run(
                "plan", day, "--rho", rho, "--look-ahead", lookAhead, "--passenger-delay", measure, "--rules", rules);
        JsonNode summary = Invocation.summary(out);
        Audit audit = Audit.of(scenario, out.resolve("plan.csv"));
        Audit.Prices prices = audit.prices(tick, measure.equals("actual"));
        double objective = audit.flightCost() + rho * (prices.nonstop() + prices.connecting()) / 15;
        assertThat(prices.missed())
                .as("the day is bad enough to test rebooking")
                .isPositive();
        assertThat(prices(summary)).isEqualTo(prices);
        assertThat(summary.get("flightCost").asDouble()).isCloseTo(audit.flightCost(), within(0.002));
        assertThat(summary.get("objective").asDouble()).isCloseTo(objective, within(0.002));
        assertThat(summary.get("lowerBound").asDouble()).isBetween(0.9 * objective, objective + 0.002);
    }

    @Test
    void aReplayCostsWhatItsSummarySays() throws IOException {
        // Enough connect that some find no seat.
        generate("--connecting", "ATL=65");
        Path plan = run("plan", day, "--look-ahead", "day", "--against", "rbs", "--baseline");
        assertThat(plan.resolve("baseline-plan.csv")).exists();
        Path out = run("replay", day, "--plan", plan, "--samples", 1);
        Audit.Prices prices = Audit.of(scenario, out.resolve("flown.csv")).prices(1, true);
        assertThat(prices.stranded()).isPositive().isLessThan(prices.missed());
        JsonNode summary = Invocation.summary(out);
        // The audit rebooks with hindsight, so only what needs no rebooking is the same.
        assertThat(prices(summary).nonstop()).isEqualTo(prices.nonstop());
        assertThat(prices(summary).missed()).isEqualTo(prices.missed());
        assertThat(prices(summary).nonstop() + prices(summary).connecting())
                .isEqualTo(summary.get("passengerDelayMinutes").asLong());
        assertThat(prices(summary).stranded())
                .isPositive()
                .isEqualTo(summary.at("/plan/stranded").asInt());
    }
}
