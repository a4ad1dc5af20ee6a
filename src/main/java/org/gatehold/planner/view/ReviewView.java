package org.gatehold.planner.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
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
import org.gatehold.workbench.controls.FindingsTable;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.StopButton;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** What really happened at the selected airport, and the program that should have been run there. */
final class ReviewView extends BorderPane {

    private static final double RECORD_SHARE = 0.44;

    /** A review with the display that it is captioned by. */
    private record Shown(DayReview review, PlanDisplay display) {}

    private enum Part {
        CAUSES("By cause", review -> review.happened().byCause()),
        CARRIERS("By carrier", review -> review.happened().byCarrier()),
        CASES("What could have been", review -> review.cases(List.of()));

        private final String label;

        @SuppressWarnings("ImmutableEnumChecker") // It holds no state.
        private final Function<DayReview, DataTable> rows;

        Part(String label, Function<DayReview, DataTable> rows) {
            this.label = label;
            this.rows = rows;
        }
    }

    private final Workspace workspace;
    private final BackgroundResult<DayReview> runner;
    private final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final ChartPane arrivals;
    private final Label happened = Controls.wrapped("", "sentence");
    private final Label advice = Controls.wrapped("", "sentence");
    private final Label note = Controls.wrapped("", "muted");
    private final Button adopt = Controls.button("review-adopt", "Use this program", Feather.CHECK, this::adopt);

    ReviewView(ViewContext context) {
        workspace = context.workspace();
        runner = new BackgroundResult<>(workspace.tasks());
        happened.setId("review-happened");
        advice.setId("review-advice");
        adopt.setTooltip(Controls.tip("Makes it the airport's program. Ration by schedule flies it as it stands"));
        adopt.managedProperty().bind(adopt.visibleProperty());
        arrivals = new ChartPane(
                "review-arrivals",
                context.services(),
                shown.map(now -> now.map(one ->
                        new ChartSource(one.review.arrivals(one.display.clock()).draw(), one.display.caption()))),
                workspace::select);
        MenuButton export = Tables.exportMenu("review", context.services(), Optional::empty);
        export.getItems()
                .setAll(Stream.of(Part.values())
                        .flatMap(part -> Tables.exportItems(
                                part.label, () -> "review", context.services(), () -> shown.get()
                                        .map(one -> () ->
                                                part.rows.apply(one.review).noting(one.display.caption())))
                                .stream())
                        .toList());
        export.disableProperty().bind(shown.map(Optional::isEmpty));
        VBox buttons = new VBox(6, adopt, StopButton.of("review", runner, context.services()), export);
        buttons.setAlignment(Pos.TOP_RIGHT);
        buttons.setMinWidth(USE_PREF_SIZE);
        setTop(Controls.bar(new VBox(4, happened, advice, note), Controls.spring(), buttons));

        sceneProperty().addListener((property, before, now) -> ask());
        workspace.display().addListener((property, before, now) -> ask());
        workspace.project().addListener((property, before, now) -> ask());
        workspace.planning().running().addListener((property, before, now) -> ask());
        Stream.<ObservableValue<?>>of(runner.outcome, runner.status, runner.waiting, runner.failure)
                .forEach(source -> source.addListener((property, before, now) -> show()));

        shown.map(now -> now.map(Shown::review)).addListener((property, before, now) -> list());
    }

    /** It waits for the run on show, which is usually one that it needs. */
    private void ask() {
        Project project = workspace.project().getValue().orElse(null);
        PlanDisplay display = workspace.display().getValue().orElse(null);
        if (getScene() == null || project == null || display == null) {
            runner.abandon();
        } else if (project.scenario().history().isEmpty()) {
            runner.waitFor("This day has no record of what happened. Import a day of BTS on-time data to review it.");
        } else if (!DayReview.suits(RunSetUp.of(project))) {
            runner.waitFor("Choose the day's own delays at the top of the window to review it.");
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
                runner.waitFor("Waiting for the day to be flown…");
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
                .orElse(runner.waiting.get() + runner.failure.get() + runner.status.get()));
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
    }

    private void list() {
        Optional<DayReview> review = shown.get().map(Shown::review);
        note.setText(review.map(DayReview::nearness).orElse(""));
        setCenter(review.map(found -> Layouts.down(arrivals, table(Part.CASES, found)))
                .orElse(null));
        setRight(review.map(this::happenedTables).orElse(null));
    }

    private Region happenedTables(DayReview review) {
        Region tables = Layouts.down(table(Part.CAUSES, review), table(Part.CARRIERS, review));
        tables.prefWidthProperty().bind(widthProperty().multiply(RECORD_SHARE));
        return tables;
    }

    private static Region table(Part part, DayReview review) {
        DataTable rows = part.rows.apply(review);
        FindingsTable table =
                new FindingsTable("review-" + part.name().toLowerCase(Locale.ROOT), rows.header(), row -> {});
        table.show(rows.rows());
        if (part != Part.CASES) {
            Tooltip.install(table, Controls.tip(review.happened().tablesNote()));
        }
        return part == Part.CARRIERS ? table : table.snug();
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
