package org.gatehold.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|0",
                "12.34|12.3",
                "1234567.8|1,234,568",
                "-2.5|−2.5",
                "-0.0|0",
                "-0.01|0",
                "99.96|100",
                "2.25|2.3"
            })
    void numbers(double value, String text) {
        assertThat(Words.number(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0,0 min", "119,119 min", "120,2 h", "135,2 h 15 min"})
    void minutes(long value, String text) {
        assertThat(Words.minutes(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0.256,26%", "0.0256,2.6%", "0.0025,0.25%"})
    void smallSharesKeepTwoDigits(double share, String text) {
        assertThat(Words.percent(share)).isEqualTo(text);
    }

    @Test
    void moneyCountsHeadingsAndCells() {
        assertThat(Words.dollars(-1200.4)).isEqualTo("−$1,200");
        assertThat(Words.dollars(-0.2)).isEqualTo("$0");
        assertThat(Words.count(1, "flight")).isEqualTo("1 flight");
        assertThat(Words.count(2000, "flight")).isEqualTo("2,000 flights");
        assertThat(Words.heading("total_delay_minutes")).isEqualTo("Total delay (min)");
        assertThat(Words.cell(Instant.parse("2025-01-15T07:05:59Z"))).isEqualTo("07:05Z");
        assertThat(Words.cell(-0.12345)).isEqualTo("−0.123");
    }
}
