package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.event.Event;
import javafx.scene.control.Slider;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import org.gatehold.app.Features;
import org.gatehold.charts.comparison.StartingRun;
import org.gatehold.cli.Subcommand;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.junit.jupiter.api.Test;

class SavedInputsTest extends Driver {
    private static final Map<String, List<Input<?>>> STUDIES = Map.of(
            "forecast",
            LeverInputs.SOLVE,
            "predict",
            LeverInputs.PLAN,
            "reroute",
            StartingRun.ALL,
            "recover",
            Input.both(StartingRun.ALL, LeverInputs.OF_WEATHER),
            "route",
            List.of(),
            "fleet",
            List.of());

    /** These flags name the day or the plan to start from, which in the window is the one that is open. */
    private static final Map<String, String> STARTS =
            Map.of("predict", "--target", "reroute", "--plan", "route", "--scenario");

    /** The levers are set in Plan. */
    @Test
    void everyInputOfAStudyHasAField() throws Exception {
        awaitPlan();
        STUDIES.forEach((study, levers) -> {
            go(study);
            Subcommand command =
                    Features.commandLine(path -> {}).getSubcommands().get(study).getCommand();
            assertThat(command.inputs().stream()
                            .filter(input ->
                                    !levers.contains(input) && !input.flag().equals(STARTS.get(study))))
                    .isNotEmpty()
                    .allSatisfy(input -> assertThat(
                                    lookup("#" + study + "-" + input.name()).tryQuery())
                            .as(input.flag())
                            .isPresent());
            menu("Stop");
        });
    }

    @Test
    void aProjectReopensWithItsProgramAndItsStudiesInputs() throws Exception {
        Map<String, String> typed = Map.of(
                "program-rate",
                "12/14",
                "program-notice",
                "90",
                "forecast-wait-for",
                "7",
                "reroute-notice",
                "15",
                "recover-weather-turns",
                "10%",
                "route-turn",
                "25",
                "fleet-turn",
                "40");
        awaitPlan();
        typed.forEach((id, text) -> {
            go(id.substring(0, id.indexOf('-')));
            enter(id, text);
            menu("Stop");
        });
        go("predict");
        interact(() -> lookup("#predict-kappa").queryAs(Slider.class).setValue(1));
        Path file = folder.resolve("saved.gatehold");
        Project saved = project();
        ProjectFile.write(saved, file);
        clickOn("#mode-program");
        interact(() -> window.workspace.open(Project.of(saved.scenario().withPrograms(List.of()))));
        assertThat(typed("program-notice")).isEmpty();
        interact(() -> window.workspace.open(ProjectFile.open(file)));
        assertThat(project().inputs()).isEqualTo(saved.inputs());
        typed.forEach((id, text) -> {
            go(id.substring(0, id.indexOf('-')));
            assertThat(typed(id)).as(id).isEqualTo(text);
            menu("Stop");
        });
        go("predict");
        assertThat(lookup("#predict-kappa").queryAs(Slider.class).getValue()).isEqualTo(1);
    }

    @Test
    void aBadValueIsNamedAndCanBeUndone() throws Exception {
        awaitPlan();
        go("recover");
        enter("recover-swap", "1,200");
        assertThat(answerOf("recover")).contains("Cost of a swap", "could be thousands");
        menu("Undo");
        assertThat(typed("recover-swap")).isEqualTo("500");
        menu("Stop");
    }

    @Test
    void aProjectOpensThoughAFileItNamesHasGone() throws Exception {
        awaitPlan();
        Path file = folder.resolve("saved.gatehold");
        ProjectFile.write(
                project()
                        .withInputs(
                                "recover",
                                Map.of("fuel", folder.resolve("gone.csv").toString())),
                file);
        interact(() -> window.workspace.open(ProjectFile.open(file)));
        go("recover");
        assertThat(answerOf("recover")).contains("gone.csv");
    }

    @Test
    void aStudysReportPrintsItsCommand() throws Exception {
        awaitPlan();
        go("reroute");
        enter("reroute-notice", "15");
        await(() -> !lookup("#reroute-export").query().isDisabled());
        Path report = answer("reroute.html");
        menu("reroute-export", "Report as HTML");
        await(() -> Files.exists(report));
        assertThat(report).content().contains("gatehold reroute SCENARIO --policy live --flight ", "--notice 15");
    }

    private String firstGrade() {
        TableView<?> grades = lookup("#grades").queryAs(TableView.class);
        return String.valueOf(grades.getColumns().get(2).getCellData(0));
    }

    private static <S, T> void commit(TableView<S> table, TableColumn<S, T> column, Class<T> type, String text) {
        Event.fireEvent(
                column,
                new TableColumn.CellEditEvent<>(
                        table, new TablePosition<>(table, 0, column), TableColumn.editCommitEvent(), type.cast(text)));
    }

    @Test
    @SuppressWarnings("unchecked")
    void aTypedBallotIsUndoneAndSavedWithTheProject() throws Exception {
        awaitPlan();
        go("airline-vote");
        clickOn("Vote");
        TableView<Integer> grades = lookup("#grades").queryTableView();
        interact(() -> commit(
                grades, (TableColumn<Integer, String>) grades.getColumns().get(2), String.class, "12,5"));
        clickOn("#vote-add");
        Path file = folder.resolve("saved.gatehold");
        ProjectFile.write(project(), file);
        menu("Undo");
        assertThat(grades.getItems()).hasSize(5);
        assertThat(firstGrade()).isEqualTo("12.5");
        menu("Undo");
        assertThat(firstGrade()).isEqualTo("55");
        interact(() -> window.workspace.open(ProjectFile.open(file)));
        assertThat(grades.getItems()).hasSize(6);
        assertThat(firstGrade()).isEqualTo("12.5");
    }
}
