package org.gatehold.imports.weather;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StormAndWindTest {
    private static final Instant NOON = Instant.parse("2024-05-06T12:00:00Z");
    private static final Scenario DAY = new Scenario(
            new About("Day", "", List.of()),
            NOON,
            Settings.OPERATIONAL,
            List.of(new Flight("a", "ZA", "", "BOS", "EWR", NOON, NOON.plusSeconds(6 * 3600), 100, 30, null)),
            List.of(),
            List.of(
                    new Envelope("EWR", "VMC", List.of(new Envelope.Corner(40, 40))),
                    new Envelope("EWR", "IMC", List.of(new Envelope.Corner(28, 28)))),
            List.of(),
            List.of());

    private static Capacities observed(String groups, Values values) {
        return new Capacities(MetarImport.read(
                        DAY, List.of(new ReportText("text", "METAR KEWR 061200Z " + groups + " 20/10 A2992")), values)
                .scenario());
    }

    @ParameterizedTest
    @CsvSource({
        "27010KT 10SM -TSRA BKN040CB, TS, 20",
        "27010KT 10SM VCTS BKN040CB, VMC, 40",
        "27010KT 10SM RETS BKN040, VMC, 40",
        "27018G30KT 10SM FEW040, WIND, 30",
        "27029KT 10SM FEW040, VMC, 40",
        "27016MPS 9999 FEW040, WIND, 30",
        "27035KT 1SM OVC004, IMC, 28",
        "27035KT 1SM +TSRA OVC004, TS, 20"
    })
    void theConditionThatLandsFewestHoldsAndHasALimit(String groups, String condition, int rate) {
        Capacities day = observed(groups, Values.NONE);
        assertThat(day.condition("EWR", 1)).isEqualTo(condition);
        assertThat(day.acceptanceRate("EWR", 1)).isEqualTo(rate);
    }

    @Test
    void theUserSetsTheLimits() {
        assertThat(observed(
                                "27025KT 10SM FEW040",
                                Values.NONE
                                        .typed(WeatherInputs.WIND_LIMIT, "40,KEWR=25")
                                        .typed(WeatherInputs.WIND_SHARE, "0.9"))
                        .acceptanceRate("EWR", 1))
                .isEqualTo(36);
        assertThat(observed(
                                "27005KT 10SM VCTS FEW040",
                                Values.NONE
                                        .typed(WeatherInputs.STORM_RANGE, "vicinity")
                                        .typed(WeatherInputs.STORM_CONDITION, "imc"))
                        .acceptanceRate("EWR", 1))
                .isEqualTo(28);
        assertThat(observed("27005KT 10SM TS FEW040", Values.NONE.typed(WeatherInputs.STORM_CONDITION, "none"))
                        .condition("EWR", 1))
                .isEqualTo("VMC");
    }

    @Test
    void aStormLastsThroughAChangeOfWindAndEndsAtTheNextFmGroup() {
        ImportedWeather forecast = TafImport.read(
                DAY,
                List.of(
                        new ReportText(
                                "text",
                                "TAF KEWR 061130Z 0612/0712 27010KT P6SM TSRA BKN040CB BECMG 0612/0613 27020G35KT FM061400 27032KT P6SM FEW040 FM061500 27010KT P6SM FEW040 PROB30 0616/0617 TSRA")),
                Values.NONE);
        assertThat(forecast.preview().rows())
                .extracting(row -> row.get(1) + " " + row.get(3))
                .containsExactly(
                        "70% EWR 1200-1400Z TS, EWR 1400-1500Z WIND",
                        "30% EWR 1200-1400Z TS, EWR 1400-1500Z WIND, EWR 1600-1700Z TS");
        assertThat(forecast.scenario().conditions()).containsExactly("IMC", "TS", "VMC", "WIND");
    }
}
