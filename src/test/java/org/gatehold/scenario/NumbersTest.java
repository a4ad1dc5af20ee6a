package org.gatehold.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void aCommaIsADecimalUnlessItCouldMarkThousands() {
        assertThat(Numbers.number(" 12,5")).isEqualTo(12.5);
        assertThat(Numbers.number("0,125")).isEqualTo(0.125);
        assertThat(Numbers.number("1 200,5")).isEqualTo(1200.5);
        assertThat(Numbers.number("1.200")).isEqualTo(1.2);
        assertThatThrownBy(() -> Numbers.whole("1.000", 0, 5000)).hasMessageContaining("could be thousands");
        assertThat(Numbers.number("1e-3")).isEqualTo(0.001);
        assertThatThrownBy(() -> Numbers.number("1,200")).hasMessageContaining("could be thousands");
    }

    @Test
    void onlyNumbersAreRead() {
        for (String text : List.of("", "NaN", "Infinity", "1d", "0x10", "1.2.3")) {
            assertThatThrownBy(() -> Numbers.number(text)).hasMessageContaining("is not a number");
        }
        assertThatThrownBy(() -> Numbers.whole("2.5", 0, 9)).hasMessageContaining("not a whole number");
        assertThatThrownBy(() -> Numbers.whole("10", 0, 9)).hasMessageContaining("from 0 to 9");
        assertThat(Numbers.whole("9223372036854775807")).isEqualTo(Long.MAX_VALUE);
    }
}
