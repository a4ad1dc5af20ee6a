package org.gatehold.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.gatehold.files.scenario.Samples;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 12, 777, 20_000})
    void givesExactlyThatManyFlightsWithNothingToWarnOf(int flights) {
        Scenario scenario = Generator.generate(GeneratorSettings.of(flights, flights));
        assertThat(scenario.flights()).hasSize(flights);
        assertThat(Validation.of(scenario, Set.of())).isEmpty();
    }

    @Test
    void theSeedDecidesTheDay() {
        assertThat(Generator.generate(GeneratorSettings.of(300, 5)))
                .isEqualTo(Generator.generate(GeneratorSettings.of(300, 5)));
        assertThat(Generator.generate(GeneratorSettings.of(300, 5)).flights())
                .isNotEqualTo(Generator.generate(GeneratorSettings.of(300, 6)).flights());
    }

    @Test
    void noHourOfTheScheduleIsOutsideTheFairEnvelope() {
        Scenario scenario = Generator.generate(GeneratorSettings.of(2000, 3));
        assertThat(scenario.envelopes())
                .filteredOn(envelope -> envelope.condition().equals(Envelope.FAIR))
                .hasSize(3)
                .allSatisfy(envelope -> {
                    Map<Long, int[]> hours = new HashMap<>();
                    for (Flight flight : scenario.flights()) {
                        if (flight.destination().equals(envelope.airport())) {
                            hours.computeIfAbsent(flight.arrivalMinute() / 60L, hour -> new int[2])[0]++;
                        } else if (flight.origin().equals(envelope.airport())) {
                            hours.computeIfAbsent(flight.departureMinute() / 60L, hour -> new int[2])[1]++;
                        }
                    }
                    Envelope.Corner corner = envelope.corners().get(0);
                    double most = Math.max(corner.arrivalsPerHour(), corner.departuresPerHour());
                    assertThat(hours.values())
                            .allMatch(hour -> Math.max(hour[0], hour[1]) <= most
                                    && hour[0] + hour[1] <= corner.arrivalsPerHour() + corner.departuresPerHour());
                });
    }

    @Test
    void aBelievableShareConnects() {
        Scenario scenario = Generator.generate(GeneratorSettings.of(3000, 1));
        double connecting = scenario.itineraries().stream()
                .filter(trip -> trip.leg2() != null)
                .mapToInt(trip -> trip.passengers())
                .sum();
        assertThat(connecting
                        / scenario.itineraries().stream()
                                .mapToInt(trip -> trip.passengers())
                                .sum())
                .isBetween(0.08, 0.4);
    }

    @Test
    void everySampleReadsAndSaysItIsGenerated() {
        assertThat(Samples.ALL).allSatisfy(sample -> {
            Scenario scenario = Samples.read(sample);
            assertThat(scenario.about().name()).isEqualTo(sample.title());
            assertThat(scenario.weather()).allMatch(spell -> scenario.programs().stream()
                    .anyMatch(program -> program.airport().equals(spell.airport())));
            assertThat(scenario.about().description()).contains("generated");
            assertThat(Validation.of(scenario, Set.of())).isEmpty();
        });
    }
}
