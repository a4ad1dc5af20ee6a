package org.gatehold.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gatehold.decisions.Baseline;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.Ordering;
import org.gatehold.files.JsonFile;
import org.gatehold.files.plan.LeversJson;
import org.gatehold.files.scenario.Samples;
import org.gatehold.flying.OrderKind;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;
import org.junit.jupiter.api.Test;

class LeverInputsTest {
    @Test
    void leversSurviveTheirFlagsAndAreStoredUnderTheSameNames() {
        Scenario day = Samples.read(Samples.FOG);
        Levers levers = Levers.USUAL
                .withRho(0.05)
                .withLookAhead(LookAhead.DAY)
                .withOrdering(new Ordering(5, Set.of(OrderKind.EDCT, OrderKind.AIRLINE), 30, null))
                .withTimeLimit(Duration.ofMillis(1500))
                .against(Baseline.FIRST_SCHEDULED)
                .withWeather(new WeatherOverride(
                        "IMC", List.of("SFO"), day.start(), day.start().plusSeconds(72_000)));
        Values values = LeverInputs.of(levers);
        assertThat(LeverInputs.levers(values, day, 0)).isEqualTo(levers);
        ObjectNode json = JsonFile.object();
        LeversJson.write(levers, json);
        assertThat(json.properties().stream()
                        .map(key -> key.getKey().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT)))
                .containsExactlyInAnyOrderElementsOf(values.texts().keySet());
    }
}
