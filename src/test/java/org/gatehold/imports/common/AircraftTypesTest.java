package org.gatehold.imports.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AircraftTypesTest {
    @ParameterizedTest
    @CsvSource({
        "CR2,50",
        "CRJ2,50",
        "Bombardier CRJ-200ER,50",
        "CRJ-1000,100",
        "ERJ-145,50",
        "Embraer 175,76",
        "ATR 72-600,70",
        "Dash 8 Q400,76",
        "B738,168",
        "b737-823,168",
        "Boeing 737-700,140",
        "737 MAX 9,180",
        "Airbus A320-214,160",
        "777-300ER,350",
        "B787-10,330",
        "388,500",
        "A380-800,500",
        "Widebody,",
        "'',"
    })
    void codesAndNamesGiveTypicalSeats(String type, @Nullable Integer seats) {
        assertThat(AircraftTypes.seats(type)).isEqualTo(Optional.ofNullable(seats));
    }
}
