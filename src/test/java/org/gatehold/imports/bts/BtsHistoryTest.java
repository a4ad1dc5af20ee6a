package org.gatehold.imports.bts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.DelayCause;
import org.gatehold.scenario.FlightOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BtsHistoryTest {
    private static final LocalDate DAY = LocalDate.of(2024, 5, 6);

    @TempDir
    Path folder;

    private Imported read(String text) throws IOException {
        return BtsImport.read(
                Files.writeString(folder.resolve("day.csv"), text), DAY, "", ImportOptions.USUAL, ImportLog.quiet());
    }

    @Test
    void causesAreKeptAndSaved() throws IOException {
        Imported day = read(
                """
            FL_DATE,OP_CARRIER,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME,ARR_DELAY,CANCELLATION_CODE,CARRIER_DELAY,WEATHER_DELAY,NAS_DELAY,SECURITY_DELAY,LATE_AIRCRAFT_DELAY
            2024-05-06,ZA,1,BOS,DCA,0700,0840,31,,1,2,4,8,16
            2024-05-06,ZA,2,BOS,DCA,0900,1040,,B,,,,,
            """);
        day.write(folder.resolve("out"), folder.resolve("day.csv"));
        assertThat(ScenarioReader.read(folder.resolve("out")).require().history())
                .containsExactly(
                        new FlightOutcome(
                                "ZA1-BOS",
                                FlightOutcome.Status.FLOWN,
                                null,
                                31,
                                Map.of(
                                        DelayCause.CARRIER,
                                        1,
                                        DelayCause.WEATHER,
                                        2,
                                        DelayCause.NAS,
                                        4,
                                        DelayCause.SECURITY,
                                        8,
                                        DelayCause.LATE_AIRCRAFT,
                                        16),
                                null),
                        new FlightOutcome(
                                "ZA2-BOS", FlightOutcome.Status.CANCELLED, null, null, Map.of(), DelayCause.WEATHER));
    }
}
