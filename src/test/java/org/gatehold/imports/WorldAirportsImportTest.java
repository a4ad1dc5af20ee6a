package org.gatehold.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.gatehold.imports.bts.BtsImport;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.Airport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorldAirportsImportTest {
    @Test
    void btsDataKnowsAForeignAirportAndDoubtsABlock(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("b.csv"),
                """
                FL_DATE,OP_CARRIER,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME
                2024-07-18,QA,1,BOS,DUB,2100,0800
                2024-07-18,QA,2,DCA,ATL,0700,2100
                """);
        Imported imported = BtsImport.read(file, LocalDate.of(2024, 7, 18), "", ImportOptions.USUAL, ImportLog.quiet());
        assertThat(imported.scenario().flights().get(1).block()).hasHours(6);
        assertThat(imported.scenario().airport("DUB").map(Airport::position))
                .contains(new Airport.Position(53.4, -6.3));
        assertThat(imported.report())
                .filteredOn(line -> line.contains("block time"))
                .singleElement()
                .asString()
                .contains("QA2", "too long");
    }
}
