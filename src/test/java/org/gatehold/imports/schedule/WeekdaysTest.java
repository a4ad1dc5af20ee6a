package org.gatehold.imports.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatehold.scenario.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeekdaysTest {
    private static String read(String cell, String... others) {
        Set<String> cells = new HashSet<>(List.of(others));
        cells.add(cell);
        return new Weekdays(cells)
                .read(cell).stream()
                        .sorted()
                        .map(day -> String.valueOf(day.getValue()))
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1234567|1234567",
                "1.3.5..|135",
                ".....67|67",
                "1-3-5--|135",
                "1 3 5|135",
                "1,3,5|135",
                "135.0|135",
                "1030500|135",
                "204000|24",
                "1-5|12345",
                "1-3,5-7|123567",
                "1-3-5-7|1357",
                "12345\u2026|12345",
                "X67|12345",
                "12345XX|12345",
                "x7|123456",
                "Daily|1234567",
                "D|1234567",
                "daily except Sat|123457",
                "Dly ex Sa/Su|12345",
                "Mon-Fri (not Wed)|1245",
                "1111100|12345",
                "YNYNYNN|135",
                "X.X.X..|135",
                "MTWTFSS|1234567",
                "SMTWTFS|1234567",
                "M.W.F..|135",
                "-MTWTF-|12345",
                "MTWTF|12345",
                "MWF|135",
                "TTh|24",
                "M-F|12345",
                "MoWeFr|135",
                "Mon, Wed & Fri|135",
                "Tues/Thurs|24",
                "Fri-Mon|1567",
                "Monday to Friday|12345",
                "Mon.\u2013Fri.|12345",
                "Mon-Wed-Fri|135",
                "Sundays only|7",
                "Weekdays|12345",
                "weekends|67",
                "Sun Mon|17",
                "Sat|6"
            })
    void usualSpellingsAreRead(String cell, String days) {
        assertThat(read(cell)).isEqualTo(days);
    }

    @ParameterizedTest
    @ValueSource(strings = {"T", "S", "......S", "8", "0", "112", "3x", "3x weekly", "often", "-", "Mon-Xmas"})
    void aGuessIsRefused(String cell) {
        assertThatThrownBy(() -> read(cell)).isInstanceOf(UnreadableException.class);
    }

    @Test
    void theRestOfTheColumnSettlesACell() {
        assertThat(read("......S", "MTWTF..")).isEqualTo("7");
        assertThat(read("......S", ".MTWTF.")).isEqualTo("6");
        assertThat(read("1", "1111100")).isEqualTo("7");
        assertThat(read("1", "135")).isEqualTo("1");
    }
}
