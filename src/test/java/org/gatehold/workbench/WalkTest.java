package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.gatehold.charts.Pick;
import org.gatehold.files.scenario.Samples;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.teaching.LessonFile;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.controls.DropDown;
import org.junit.jupiter.api.Test;

/** Goes through the workbench as a user would. */
class WalkTest extends Driver {
    private void slide(String id, int notch) throws Exception {
        interact(() -> lookup("#" + id).queryAs(Slider.class).setValue(notch));
        awaitPlan();
    }

    @Test
    void openTuneCompareSaveReopenAndExport() throws Exception {
        awaitPlan();
        choose("policy", "Plan on paper");
        clickOn("#keep");
        slide("rho", 0);
        clickOn("#keep").clickOn("#tab-compare");
        choose("compare-by", "Kept run");
        await(() -> awaitedRows("frontier") == 3);
        assertThat(awaitChart("frontier").data().rows())
                .extracting(row -> (Object) row.get(2))
                .as("the baseline loses 93 connections")
                .containsExactly(0.0, 93.0, 93.0);
        slide("look-ahead", 2);
        menu("frontier-export", "Add to the report");
        await(() -> project().charts().size() == 1);
        Path file = answer("class.gatehold");
        menu("Save");
        await(() -> text("notice").equals("Wrote class.gatehold"));
        interact(() -> window.drop(Path.of("src/test/resources/dozen")));
        await(() -> project().runs().isEmpty() && project().charts().isEmpty());
        menu(file.toString());
        await(() -> project().runs().size() == 2);
        awaitPlan();
        assertThat(List.of(
                        project().levers().rho(), project().levers().lookAhead().toString()))
                .containsExactly(0.0, "2h");
        await(() -> lookup("#comparison").queryTableView().getItems().size() == 3);
        interact(
                () -> lookup("#comparison").queryTableView().getSelectionModel().select(0));
        clickOn("#compare-show");
        awaitPlan();
        assertThat(text("stat-1")).isEqualTo("0");
        choose("policy", "Live plan");

        Path report = answer("report.pdf");
        clickOn("#report");
        await(() -> lookup("#report-notes").tryQuery().isPresent());
        clickOn("#report-notes").type(KeyCode.ESCAPE);
        await(() -> lookup("#report-notes").tryQuery().isEmpty());
        clickOn("#report");
        await(() -> lookup("#report-notes").tryQuery().isPresent());
        enterNotes("Checked by the day shift");
        clickOn("Save as PDF…");
        await(() -> Files.exists(report));
        try (org.apache.pdfbox.pdmodel.PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(report.toFile())) {
            org.apache.pdfbox.text.PDFTextStripper reader = new org.apache.pdfbox.text.PDFTextStripper();
            reader.setEndPage(1);
            assertThat(reader.getText(pdf))
                    .contains("Live plan beside No program", "The program", "Who pays", "how sure this is")
                    .containsPattern("Over \\d+ sampled days");
            reader.setEndPage(2);
            assertThat(reader.getText(pdf)).contains("Checked by the day shift");
            assertThat(pdf.getNumberOfPages()).isLessThanOrEqualTo(5);
            org.apache.pdfbox.pdmodel.PDResources last =
                    pdf.getPage(pdf.getNumberOfPages() - 1).getResources();
            assertThat(last.getXObjectNames())
                    .as("the added chart, from the saved project")
                    .anyMatch(last::isImageXObject);
        }
        clickOn("#tab-holds");
        awaitChart("network");
        for (String format : List.of("Save as SVG", "Save as PDF", "Save its data as CSV", "Save its data as xlsx")) {
            Path chart = answer("chart." + format.substring(format.lastIndexOf(' ') + 1));
            menu("network-export", format);
            await(() -> Files.exists(chart));
        }
        Path png = answer("chart.png");
        menu("network-export", "Save as PNG");
        interact(() -> lookup("#png-width").queryAs(TextField.class).setText("1333"));
        clickOn("OK");
        await(() -> Files.exists(png));
        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(1333);
        menu("network-export", "Copy to the clipboard");
        await(() -> text("notice").equals("Copied the chart"));
    }

    @Test
    void everyViewDraws() throws Exception {
        awaitPlan();
        DropDown<Integer> extra = lookup("#max-extra").query();
        assertThat(extra.getConverter().toString(extra.getValue()))
                .as("the live plan has a limit, though none is set")
                .isEqualTo("Usual");
        for (String policy : List.of("Live plan", "Plan on paper")) {
            choose("policy", policy);
            for (String page : List.of(
                    "runways/envelope",
                    "holds/network",
                    "network/whole-network",
                    "aircraft/rotations",
                    "aircraft/map",
                    "gain/gain",
                    "waits/edd")) {
                clickOn("#tab-" + page.replaceFirst("/.*", ""));
                String chart = page.replaceFirst(".*/", "");
                awaitChart(chart);
                await(() -> drawn(chart).title().endsWith("(on paper)") == policy.endsWith("paper"));
                assertThat(awaitChart(chart).data().rows()).as(page).isNotEmpty();
            }
            clickOn("#tab-airlines");
            await(() -> !lookup("#airlines").queryTableView().getItems().isEmpty());
        }
        go("lessons");
        awaitChart("lesson-chart");
        clickOn("#lesson-next").clickOn("#lesson-next");
        assertThat(text("lesson-text")).contains("120 hours are allocation");
        go("hold-or-go");
        awaitChart("policy-two");
        String before = text("policy-sentence");
        interact(() -> lookup("#hold-or-go-connecting-a").queryAs(Slider.class).setValue(50));
        assertThat(text("policy-sentence")).isNotEqualTo(before);
    }

    @Test
    void aClickOnTheFrontierPutsThatRunOnShow() throws Exception {
        awaitPlan();
        choose("policy", "Plan on paper");
        clickOn("#tab-compare");
        choose("compare-by", "Rho");
        await(() -> text("compare-status").startsWith("Done")
                && awaitedRows("frontier") == 9
                && drawn("frontier").data().header().get(0).equals("Rho")
                && !lookup("#frontier").query().getScene().getRoot().isNeedsLayout());
        clickOn(spot("frontier", new Pick.OfRun(8)));
        await(() -> project().levers().rho() > 0.01);
    }

    private int awaitedRows(String chart) {
        return lookup("#" + chart)
                .queryAs(ChartPane.class)
                .drawn()
                .map(figure -> figure.data().rows().size())
                .orElse(0);
    }

    @Test
    void aFlightSaysWhyItIsLateAndCanBePinnedUndoneAndRedone() throws Exception {
        awaitPlan();
        choose("policy", "Plan on paper");
        clickOn("#tab-flights");
        rightClickOn("Tail").type(KeyCode.ESCAPE);
        assertThat(lookup("#flights").queryTableView().getSortOrder())
                .extracting(column -> column.getText())
                .as("a filter does not sort")
                .containsExactly("Held");
        interact(() -> lookup("#search").queryAs(TextField.class).setText("za201"));
        await(() -> lookup("#flights").queryAs(TableView.class).getItems().size() == 1);
        clickOn(lookup("#flights")
                .lookup("ZA201")
                .match(node -> node.isVisible() && node.getParent().isVisible())
                .<Node>query());
        await(() -> text("why-late").contains("held on purpose for 48 passengers"));
        clickOn("#pin-on-time");
        await(() -> text("why-late").contains("on time: it is pinned"));
        menu("Undo");
        await(() -> text("why-late").contains("held on purpose"));
        menu("Redo");
        await(() -> text("why-late").contains("it is pinned"));

        menu(Samples.LATE_BANK.title());
        clickOn("Cancel");
        assertThat(project().scenario().flights()).hasSize(12);
        menu(Samples.LATE_BANK.title());
        clickOn("Discard");
        await(() -> project().scenario().flights().size() > 12);
    }

    @Test
    void anEditIsMadeOrRefusedAndAnImpossibleDaySaysWhy() throws Exception {
        awaitPlan();
        choose("policy", "Plan on paper");
        go("edit");
        clickOn("#tab-settings");
        await(() -> lookup("360").tryQuery().isPresent());
        doubleClickOn("360").write("soon").type(KeyCode.ENTER);
        await(() -> text("settings-refusal").contains("maxDelayMinutes"));
        doubleClickOn("360").write("15").type(KeyCode.ENTER);
        await(() -> lookup("#failure").tryQuery().isPresent() && text("failure").contains("ORD overflows"));
        clickOn("#undo-failure");
        awaitPlan();
        assertThat(project().scenario().settings().maxDelayMinutes()).isEqualTo(360);
    }

    private void enterNotes(String notes) {
        interact(() -> lookup("#report-notes").queryAs(TextArea.class).setText(notes));
    }

    @Test
    void draggingACornerOrTheRateReplans() throws Exception {
        awaitPlan();
        choose("policy", "Plan on paper");
        double before = display().comparison().result().objective();
        clickOn("#tab-runways");
        drag(spot("envelope", new Pick.OfCorner("ORD", "IMC", 0))).dropBy(120, 0);
        await(() -> display().comparison().result().objective() < before);
        Envelope.Corner moved =
                project().scenario().envelopes().get(1).corners().get(0);
        assertThat(moved.arrivalsPerHour()).isGreaterThan(4);
        assertThat(moved.departuresPerHour()).isEqualTo(8);

        menu("Undo");
        await(() -> display().comparison().result().objective() == before);
        awaitPlan();

        WeatherSpell fog = project().scenario().weather().get(0);
        Program offered = Program.of("ORD", fog.from(), fog.until(), List.of(4));
        drag(spot("demand", new Pick.OfProgram(offered, Pick.OfProgram.Part.RATE, 0, 60)))
                .dropBy(0, 25);
        await(() -> display().comparison().result().objective() > before);
        assertThat(project().scenario().programs()).singleElement().satisfies(program -> {
            assertThat(program.rates().get(0)).isLessThan(4);
            assertThat(program.until()).isEqualTo(fog.until());
        });
    }

    @Test
    void aLessonIsRecordedSavedAndShownAndTheGameIsPlayed() throws Exception {
        awaitPlan();
        clickOn("#tab-gain");
        menu("Record a lesson step");
        interact(() -> lookup("#step-text").queryAs(TextArea.class).setText("{missed} miss a connection"));
        clickOn("OK");
        await(() -> Files.exists(folder.resolve("home/draft.lesson")));
        go("write-a-lesson");
        Path file = answer("own.lesson");
        interact(lookup("#lesson-save").queryButton()::fire);
        await(() -> Files.exists(file));
        assertThat(LessonFile.open(file).steps())
                .singleElement()
                .extracting(Lesson.Step::view, Lesson.Step::scenario, Lesson.Step::levers)
                .containsExactly(
                        Lesson.View.GAIN,
                        project().scenario(),
                        project()
                                .levers()
                                .withOrdering(project().levers().ordering().holdingOnly()));
        interact(lookup("#lesson-play").queryButton()::fire);
        await(() -> text("lesson-text").equals("0 miss a connection\nThese figures are on paper."));

        go("beat-the-planner");
        await(() -> text("challenge-broken").contains("14:00Z"));
        interact(lookup("#hold-ZA1").queryAs(Slider.class)::increment);
        await(() -> !text("challenge-broken").contains("14:00Z"));
        clickOn("#challenge-reveal");
        await(() -> text("challenge-verdict").contains("breaks a rule"));
    }
}
