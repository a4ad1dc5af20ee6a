package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.Samples;
import org.gatehold.imports.ImportKind;
import org.gatehold.imports.ssim.SsimSample;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;

class ImportWizardTest extends Driver {
    private String report() {
        return lookup("#import-report").queryAs(TextArea.class).getText();
    }

    @Test
    void aDroppedDownloadIsPreviewedAskedAboutAndPlanned() throws Exception {
        awaitPlan();
        Path file = Files.writeString(
                folder.resolve("ontime.csv"),
                "Year,Month,DayofMonth,UniqueCarrier,FlightNum,TailNum,Origin,Dest,CRSDepTime,CRSArrTime\n2019,7,1,ZA,1,N1,QQQ,ORD,900,1100\n");
        interact(() -> window.drop(file));
        await(() -> report().contains("time zone of QQQ"));
        clickOn("#import-zone");
        interact(() -> lookup("#import-zone").queryAs(TextField.class).setText("QQQ=America/Chicago"));
        clickOn("#import-preview");
        await(() -> report().contains("Flights kept: 1."));
        Path saved = answer("day");
        clickOn("#import-save");
        await(() -> Files.exists(saved.resolve("import-report.txt")));
        clickOn("#import-plan");
        await(() -> project().scenario().about().name().equals("BTS 2019-07-01"));
        awaitPlan();
        assertThat(display().caption()).contains("Modelled: seats, passengers, capacities");
    }

    @Test
    void aRangeIsSavedAsAFolderForEachDay() throws Exception {
        awaitPlan();
        Path file = Files.writeString(
                folder.resolve("ontime.csv"),
                "FL_DATE,OP_CARRIER,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME\n2019-07-01,ZA,1,MSP,ORD,900,1030\n2019-07-02,ZA,1,MSP,ORD,900,1030\n");
        interact(() -> window.drop(file));
        await(() -> report().contains("Flights kept: 1."));
        clickOn("#import-date");
        interact(() -> lookup("#import-date").queryAs(TextField.class).setText("2019-07-01..2019-07-02"));
        Path saved = answer("days");
        clickOn("#import-save");
        await(() -> report().contains("Wrote 2 of 2 days"));
        assertThat(saved.resolve("2019-07-02/flights.csv")).exists();

        Scenario open = project().scenario();
        String airport = open.limitedAirports().get(0);
        Files.writeString(answer("rates.csv"), "airport,time,AAR\n" + airport + "," + open.start() + ",23\n");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.I);
        await(() -> lookup("#rates-apply")
                .tryQuery()
                .filter(apply -> !apply.isDisabled())
                .isPresent());
        clickOn("#rates-apply");
        await(() -> project().scenario().capacity().stream().anyMatch(row -> row.arrivalsPerHour() == 23));
    }

    @Test
    void anSsimFileIsRecognisedAndEveryInputHasAField() throws Exception {
        awaitPlan();
        Path file = Files.writeString(folder.resolve("summer.dat"), SsimSample.DAY);
        interact(() -> window.drop(file));
        await(() -> report().contains("Flights kept: 3."));
        for (ImportKind kind : ImportKind.values()) {
            interact(() -> lookup("#import-kind").<ImportKind>queryComboBox().setValue(kind));
            assertThat(kind.inputs())
                    .allMatch(input ->
                            lookup("#import-" + input.name()).tryQuery().isPresent());
        }
    }

    @Test
    void aDroppedStudyOpens() throws Exception {
        awaitPlan();
        Project other = Project.of(Samples.read(Samples.FOG));
        ProjectFile.write(other, folder.resolve("fog.gatehold"));
        interact(() -> window.drop(folder.resolve("fog.gatehold")));
        await(() -> project().equals(other));
        assertThat(project().scenario().flights()).hasSize(900);
    }
}
