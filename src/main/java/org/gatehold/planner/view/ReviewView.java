package org.gatehold.planner.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.files.DataTable;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.RunChoice;
import org.gatehold.planner.review.DayReview;
import org.gatehold.rationing.recommendation.Recommendation;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.StopButton;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** What really happened at the selected airport, and the program that should have been run there. */
final class ReviewView extends BorderPane {
    private static final String CAUSES = "By cause";
    private static final String CARRIERS = "By carrier";
    private static final String CASES = "What could have been";

    /** A review with the display that it is captioned by. */
    private record Shown(DayReview review, PlanDisplay display) {}

    private final Workspace workspace;
    private final BackgroundResult<DayReview> runner;
    private final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final ComboBox<String> choice = new ComboBox<>(FXCollections.observableArrayList(CAUSES, CARRIERS, CASES));
    private final TableView<List<?>> table = Tables.table("review-table", "");
    private final Label happened = Controls.wrapped("", "sentence");
    private final Label advice = Controls.wrapped("", "sentence");
    private final Label note = Controls.wrapped("", "muted");
    private final Button adopt = Controls.button("review-adopt", "Use this program", Feather.CHECK, this::adopt);
    private final Button stop;
    private final List<Double> widths = new ArrayList<>();

    ReviewView(ViewContext context) {
        workspace = context.workspace();
        runner = new BackgroundResult<>(workspace.tasks());
        happened.setId("review-happened");
        advice.setId("review-advice");
        choice.setId("review-choice");
        choice.setAccessibleText("Table");
        choice.setValue(CAUSES);
        table.getStyleClass().add("findings");
        table.widthProperty().addListener((property, before, now) -> Tables.fit(table, widths));
        adopt.setTooltip(Controls.tip("Makes it the airport's program. Ration by schedule flies it as it stands"));
        stop = StopButton.of("review", runner, context.services());
        for (Button button : List.of(adopt, stop)) {
            button.managedProperty().bind(button.visibleProperty());
            button.setMinWidth(USE_PREF_SIZE);
        }
        ChartPane arrivals = new ChartPane(
                "review-arrivals",
                context.services(),
                shown.map(now -> now.map(one ->
                        new ChartSource(one.review.arrivals(one.display.clock()).draw(), one.display.caption()))),
                workspace::select);
        MenuButton export = Tables.exportMenu(
                "review", context.services(), () -> shown.get().map(one -> {
                    DataTable rows = tableOf(one.review);
                    return () -> rows.noting(one.display.caption());
                }));
        setTop(Controls.bar(new VBox(4, happened, advice, note), Controls.spring(), stop, adopt));
        setCenter(Layouts.across(arrivals, Layouts.under(Controls.bar(choice, Controls.spring(), export), table)));

        sceneProperty().addListener((property, before, now) -> ask());
        workspace.display().addListener((property, before, now) -> ask());
        workspace.project().addListener((property, before, now) -> ask());
        workspace.planning().running().addListener((property, before, now) -> ask());
        Stream.<ObservableValue<?>>of(runner.outcome, runner.status, runner.failure)
                .forEach(source -> source.addListener((property, before, now) -> show()));
        choice.valueProperty().addListener((property, before, now) -> list());
        shown.map(now -> now.map(Shown::review)).addListener((property, before, now) -> list());
    }

    /** It waits for the run on show, which is usually one that it needs. */
    private void ask() {
        Project project = workspace.project().getValue().orElse(null);
        PlanDisplay display = workspace.display().getValue().orElse(null);
        if (getScene() == null || project == null || display == null) {
            runner.abandon();
        } else if (project.scenario().history().isEmpty()) {
            runner.drop("This day has no record of what happened. Import a day of BTS on-time data to review it.");
        } else if (!DayReview.suits(RunSetUp.of(project))) {
            runner.drop("Choose the day's own delays at the top of the window to review it.");
        } else {
            RunSetUp setUp = RunSetUp.of(project).withChoice(RunChoice.LIVE);
            String airport = display.focus().airport();
            DollarRates rates = workspace.dollars();
            List<?> inputs = List.of(setUp, airport, rates);
            if (!workspace.planning().running().get()) {
                runner.ask(new BackgroundResult.Request<>(
                        inputs,
                        (signal, progress, partial) ->
                                DayReview.of(workspace.maker(), setUp, airport, rates, signal, progress)));
            } else if (!runner.serves(inputs)) {
                runner.drop("Waiting for the day to be flown…");
            }
        }
        show();
    }

    private void show() {
        Optional<Shown> now = runner.outcome
                .get()
                .flatMap(review -> workspace.display().getValue().map(display -> new Shown(review, display)));
        if (!now.equals(shown.get())) {
            shown.set(now);
        }
        happened.setText(now.map(one -> one.review.happened().flights() + " "
                        + one.review.happened().passengers())
                .orElse(runner.failure.get() + runner.status.get()));
        advice.setText(now.map(one -> one.review.advice(one.display.clock()) + " " + one.review.programSaving())
                .orElse(""));
        List<Program> declared = workspace
                .project()
                .getValue()
                .map(project -> project.scenario().programs())
                .orElse(List.of());
        adopt.setVisible(now.flatMap(one -> one.review.program())
                .filter(program -> !declared.contains(program))
                .isPresent());
        stop.setVisible(now.isEmpty() && runner.failure.get().isEmpty());
    }

    private DataTable tableOf(DayReview review) {
        return switch (choice.getValue()) {
            case CAUSES -> review.happened().byCause();
            case CARRIERS -> review.happened().byCarrier();
            default -> review.cases(List.of());
        };
    }

    private void list() {
        table.getColumns().clear();
        table.getItems().clear();
        widths.clear();
        note.setText("");
        shown.get().map(Shown::review).ifPresent(review -> {
            DataTable rows = tableOf(review);
            for (int i = 0; i < rows.header().size(); i++) {
                int place = i;
                TableColumn<List<?>, Object> column =
                        Tables.column(rows.header().get(i), 80, row -> row.get(place), Words::cell);
                widths.add(rows.rows().stream()
                        .mapToDouble(row -> Tables.widthOf(Words.cell(row.get(place))))
                        .max()
                        .orElse(0));
                column.setSortable(false);
                table.getColumns().add(i == 0 ? column : Tables.figures(column));
            }
            table.getItems().setAll(rows.rows());
            Tables.fit(table, widths);
            // Cells that are kept from the columns before would lose their alignment.
            table.refresh();
            choice.setTooltip(Controls.tip(review.happened().tablesNote()));
            note.setText(review.nearness());
        });
    }

    private void adopt() {
        runner.outcome
                .get()
                .flatMap(DayReview::program)
                .ifPresent(program -> workspace.change(project -> {
                    Scenario bare = Recommendation.without(project.scenario(), program.airport());
                    return project.withScenario(bare)
                            .withPrograms(Stream.concat(bare.programs().stream(), Stream.of(program))
                                    .toList());
                }));
    }
}
