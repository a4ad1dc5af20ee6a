package org.gatehold.files.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.gatehold.Cases;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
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
        assertThat(typed(Sheets.SETTINGS, 12, 1, "40").settings().cancellationCost())
                .isEqualTo(40);
        assertThat(typed(Sheets.SETTINGS, 13, 1, "ZA, ZB; ZC ZD").settings().partners())
                .containsExactly(List.of("ZA", "ZB"), List.of("ZC", "ZD"));
        assertThatThrownBy(() -> typed(Sheets.SETTINGS, 2, 1, "7")).hasMessageContaining("divisor of 60");
        assertThatThrownBy(() -> typed(Sheets.WEATHER, 0, 1, "noon")).hasMessageContaining("weather.csv, line 2, from");
    }

    @Test
    void historyFollowsARenamedFlightAndGoesWithARemovedOne() {
        FlightOutcome.Status status = FlightOutcome.Status.FLOWN;
        FlightOutcome other = new FlightOutcome(teaching.flights().get(1).id(), status, 1, 2);
        Scenario flown = teaching.withHistory(
                List.of(new FlightOutcome(teaching.flights().get(0).id(), status, 5, 7), other));
        List<String> cells = new ArrayList<>(Sheets.FLIGHTS.rows(flown).get(0));
        cells.set(0, "NEW");
        assertThat(Sheets.FLIGHTS.withRow(flown, 0, cells).history())
                .containsExactly(new FlightOutcome("NEW", status, 5, 7), other);
        assertThat(Sheets.FLIGHTS.without(flown, 0).history()).containsExactly(other);
    }

    @Test
    void aNewOutcomeOrFlightNeverTakesANameInUse() {
        Scenario two = Sheets.FORECAST.adding(Sheets.FORECAST.adding(teaching.withForecast(List.of()), -1), 0);
        assertThat(Sheets.FORECAST.adding(Sheets.FORECAST.without(two, 0), 0).forecast())
                .extracting(ForecastRow::outcome)
                .containsExactly("Outcome 2", "Outcome 3");
        assertThat(Sheets.FLIGHTS.adding(Sheets.FLIGHTS.adding(teaching, 0), 0).flights())
                .extracting(Flight::id)
                .doesNotHaveDuplicates();
    }

    @Test
    void anEditThatBreaksTheDayIsRefused() {
        assertThatThrownBy(() -> Validation.require(
                        typed(Sheets.FLIGHTS, 0, 0, teaching.flights().get(1).id())))
                .hasMessageContaining("listed twice");
        assertThatThrownBy(() -> Validation.require(typed(
                        Sheets.WEATHER,
                        0,
                        2,
                        Sheets.WEATHER.rows(teaching).get(0).get(1))))
                .hasMessageContaining("does not end after it begins");
    }

    @Test
    void aRetypedProgramKeepsItsRatesOnClockHours() {
        Program advised = Program.of("ORD", Cases.at("14:59"), Cases.at("18:00"), List.of(10, 20, 30))
                .withClockHours(true);
        Scenario day = teaching.withProgram(null, ProgramHistory.of(advised, List.of()));
        int row = day.programs().indexOf(advised);
        List<String> cells = new ArrayList<>(Sheets.PROGRAMS.rows(day).get(row));
        cells.set(Sheets.PROGRAMS.columns().indexOf("rates"), "10/25/30");
        assertThat(Sheets.PROGRAMS.withRow(day, row, cells).programs().get(row).rateAt(Cases.at("15:00")))
                .isEqualTo(25);
    }
}
