package org.gatehold.imports.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.inputs.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtractTest {
    private static final String TABLE = "Flight,From,To,STD,STA\nZA7,BOS,DCA,07:00,08:40\n";

    @TempDir
    Path folder;

    private Imported read(String more) throws IOException {
        return ScheduleImport.read(
                Files.writeString(folder.resolve("extract.csv"), TABLE + more),
                Values.NONE.with(ImportInputs.TIME_ZONE, "local").with(ImportInputs.DATE, LocalDate.of(2024, 5, 6)),
                ImportOptions.USUAL,
                ImportLog.quiet());
    }

    @Test
    void oneDepartureIsOneFlightHoweverItsRowsDiffer() throws IOException {
        Imported day = read("ZA007,BOS,DCA,07:00,08:55\nZA7,BOS,DCA,15:00,16:40\n");
        assertThat(day.scenario().flights())
                .extracting(flight -> flight.block().toMinutes())
                .containsExactly(100L, 100L);
        assertThat(day.dropped().rows()).singleElement().asString().contains("the same flight");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total flights,1\n",
                "\nFilters,Origin,BOS\nPrinted,2024-05-01 09:30\n",
                ",,,,\nSource: a vendor,,,,,,all rights reserved\nPage 1\n"
            })
    void aFooterIsPassedOver(String footer) throws IOException {
        Imported day = read(footer);
        assertThat(day.scenario().flights()).hasSize(1);
        assertThat(day.report()).anyMatch(line -> line.contains("after the table's last flight"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZA8,BOS\n", "\nZA8,BOS,DCA,,\n", "\nNote\nZA8,BOS,DCA,09:00,10:40\n"})
    void aHalfFilledFlightIsStillRefused(String rows) {
        assertThatThrownBy(() -> read(rows)).hasMessageContaining("it is blank");
    }
}
