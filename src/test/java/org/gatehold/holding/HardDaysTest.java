package org.gatehold.holding;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.Slow;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.plan.RuleCheck;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Slow
class HardDaysTest {
    static Stream<Named<Scenario>> days() {
        Scenario fair = Generator.generate(GeneratorSettings.of(500, 8));
        Scenario imc = WeatherOverride.allDay("IMC").applyTo(fair);
        List<Envelope> envelopes = new ArrayList<>(fair.envelopes());
        envelopes.add(new Envelope("ATL", "CLOSED", List.of(new Envelope.Corner(0, 0))));
        Instant noon = Instant.parse("2025-06-12T16:00:00Z");
        Scenario closed = fair.withEnvelopes(envelopes)
                .withWeather(List.of(new WeatherSpell("ATL", noon, noon.plus(Duration.ofHours(3)), "CLOSED")));
        return Stream.of(
                Named.of("closed for three hours", closed),
                Named.of(
                        "a queue at the delay limit",
                        closed.withSettings(fair.settings().withTimes(15, 210))),
                Named.of(
                        "closed, with cancelling",
                        closed.withSettings(fair.settings().withCancellationCost(25.0))),
                Named.of("no passengers", imc.withItineraries(List.of())),
                Named.of("no congestion", fair.withEnvelopes(List.of())),
                Named.of("five-minute periods", imc.withSettings(fair.settings().withTimes(5, 360))),
                Named.of(
                        "one flight",
                        new Cases()
                                .flight("a", "", "A", "B", "08:00", "09:00", 9)
                                .book(9, "a", null)
                                .envelope("B", "VMC", 1, 1)
                                .build()));
    }

    @ParameterizedTest
    @MethodSource("days")
    void staysSoundAndNearItsBound(Scenario scenario) throws Exception {
        Planner planner = new Planner(scenario);
        Result whole = planner.plan(Levers.USUAL.withLookAhead(LookAhead.DAY));
        Result rolling = planner.plan(Levers.USUAL);
        for (Result result : List.of(whole, rolling)) {
            assertThat(RuleCheck.of(result.plan().plan()).passed()).isTrue();
            assertThat(result.lowerBound()).isLessThanOrEqualTo(Math.min(whole.objective(), rolling.objective()));
        }
        assertThat(whole.gap()).isLessThan(0.03);
        assertThat(rolling.gap()).isLessThan(0.06);
    }
}
