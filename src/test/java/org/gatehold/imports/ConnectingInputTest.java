package org.gatehold.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectingInputTest {
    private static Map<String, Double> shares(Values values, String text) {
        return ImportAnswers.demand(values.typed(ImportInputs.CONNECTING, text))
                .apply(ImportLog.quiet())
                .connectingShares();
    }

    @Test
    void sharesArePercentages() {
        assertThat(shares(Values.NONE, "clt=70, ATL = 63%")).isEqualTo(Map.of("CLT", 0.7, "ATL", 0.63));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CLT", "CLT=", "CLT=0.7", "CLT=100", "CLT=-1", "CLT=70,CLT=60"})
    void anUnclearShareIsRefused(String text) {
        assertThatThrownBy(() -> shares(Values.NONE, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--connecting");
    }

    @Test
    void sharesAndASurveyDoNotMix() {
        assertThatThrownBy(() -> shares(Values.NONE.typed(ImportInputs.DB1B, "coupons.csv"), "CLT=70"))
                .hasMessageContainingAll("a DB1B file decides the shares itself", "not both");
    }
}
