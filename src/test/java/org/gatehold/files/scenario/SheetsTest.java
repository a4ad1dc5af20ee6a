package org.gatehold.files.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.junit.jupiter.api.Test;

class SheetsTest {
    private final Scenario teaching = Samples.read(Samples.TEACHING);

    private Scenario typed(Sheet sheet, int row, int column, String text) {
        List<String> cells = new ArrayList<>(sheet.rows(teaching).get(row));
        cells.set(column, text);
        return sheet.withRow(teaching, row, cells);
    }

    @Test
    void typingWhatIsThereChangesNothingAndANewRowIsSound() {
        for (Sheet sheet : List.of(Sheets.WEATHER, Sheets.ENVELOPES, Sheets.FLIGHTS, Sheets.SETTINGS)) {
            List<List<String>> rows = sheet.rows(teaching);
            for (int row = 0; row < rows.size(); row++) {
                assertThat(sheet.withRow(teaching, row, rows.get(row))).isEqualTo(teaching);
            }
            assertThat(sheet.rows(Validation.require(sheet.adding(teaching, -1))))
                    .hasSize(rows.size() + (sheet.grows() ? 1 : 0));
        }
    }

    @Test
    void passengersFollowARenamedFlightAndGoWithARemovedOne() {
        assertThat(Validation.require(typed(Sheets.FLIGHTS, 0, 0, "NEW")).itineraries())
                .contains(new Itinerary(10, "NEW", "ZA206"));
        assertThat(Validation.require(Sheets.FLIGHTS.without(teaching, 0)).itineraries())
                .hasSize(teaching.itineraries().size() - 2);
    }

    @Test
    void settingsAreReadAndRefusedAsInFiles() {
        assertThat(typed(Sheets.SETTINGS, 10, 1, "40").settings().cancellationCost())
                .isEqualTo(40);
        assertThat(typed(Sheets.SETTINGS, 11, 1, "ZA, ZB; ZC ZD").settings().partners())
                .containsExactly(List.of("ZA", "ZB"), List.of("ZC", "ZD"));
        assertThatThrownBy(() -> typed(Sheets.SETTINGS, 2, 1, "7")).hasMessageContaining("divisor of 60");
        assertThatThrownBy(() -> typed(Sheets.WEATHER, 0, 1, "noon")).hasMessageContaining("weather.csv, line 2, from");
    }
}
