package org.gatehold.imports.bts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.imports.common.DateRange;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BtsRangeTest {
    private static final DateRange RANGE = DateRange.parse("2024-05-06..2024-05-09");

    @TempDir
    Path folder;

    /** Out of order, with no flight on the 8th. */
    private Path file() throws IOException {
        return Files.writeString(
                folder.resolve("month.csv"),
                """
            OP_CARRIER,FL_DATE,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME
            ZA,2024-05-07,1,BOS,DCA,0700,0840
            ZA,2024-05-20,2,BOS,DCA,0700,0840
            ZA,2024-05-06,3,BOS,DCA,0700,0840
            ZA,2024-05-20,4,BOS,DCA,0700,0840
            ZA,2024-05-07,5,DCA,BOS,soon,1140
            ZA,2024-05-09,6,BOS,DCA,0700,0840
            ZA,2024-05-07,7,DCA,BOS,1000,1140
            """);
    }

    @Test
    void eachDayIsWhatItsOwnImportGives() throws IOException {
        Path out = folder.resolve("days");
        assertThat(BtsRange.write(file(), RANGE, "", ImportOptions.USUAL, out, ImportLog.quiet()))
                .anyMatch(line -> line.startsWith("2024-05-08 was passed over"))
                .last()
                .asString()
                .startsWith("Wrote 3 of 4 days");
        Imported alone = BtsImport.read(file(), LocalDate.of(2024, 5, 7), "", ImportOptions.USUAL, ImportLog.quiet());
        assertThat(alone.scenario().flights()).extracting(Flight::id).containsExactly("ZA1-BOS", "ZA7-DCA");
        assertThat(alone.report())
                .contains("Rows read: 7. Flights kept: 2. Rows dropped: 5.", "  4 dropped: another date");
        assertThat(ScenarioReader.read(out.resolve("2024-05-07")).require()).isEqualTo(alone.scenario());
        assertThat(Files.readAllLines(out.resolve("2024-05-07/import-report.txt")))
                .isEqualTo(alone.report());
        assertThat(out.resolve("2024-05-07/import-dropped.csv")).content().contains("month.csv,6,");
    }

    @Test
    void stopKeepsTheFinishedDays() throws IOException {
        StopSignal stop = new StopSignal();
        Path out = folder.resolve("days");
        assertThat(BtsRange.write(
                        file(), RANGE, "", ImportOptions.USUAL, out, new ImportLog(stop, progress -> stop.stop())))
                .last()
                .asString()
                .startsWith("Stopped. Wrote 1 of 4 days");
        assertThat(out.toFile().list()).containsExactly("2024-05-06");
    }

    @Test
    void impossibleRangesAreRefused() {
        assertThatThrownBy(() -> DateRange.parse("2024-05-09..2024-05-06")).isInstanceOf(UnreadableException.class);
        assertThatThrownBy(() -> DateRange.parse("2020-01-01..2024-01-01")).isInstanceOf(UnreadableException.class);
    }
}
