package org.gatehold.planner.view.compare;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.inputs.RunChoice;
import org.gatehold.planner.charts.SideBySide;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.StopButton;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Runs side by side: every policy, one lever at several settings, or the kept runs. A click puts one on show. */
public final class CompareView extends BorderPane {

    private static final int HEADING_PIXELS = 44;
    private static final int ROW_PIXELS = 26;
    private static final int CHART_FRAME_PIXELS = 100;
    private static final int BAR_PIXELS = 14;
    private static final int MOST_ROWS_IN_SIGHT = 10;

    private final ViewContext context;
    private final Workspace workspace;
    private final CompareModel model;
    private final TableView<Integer> table = Tables.table("comparison", "");
    private final Label status = Controls.label("", "muted");
    private List<Double> widths = List.of();
    private List<Run> runs = List.of();
    private List<SideBySide.Column> figures = List.of();

    public CompareView(ViewContext context) {
        this.context = context;
        workspace = context.workspace();
        model = new CompareModel(workspace, CompareModel.Subject.POLICIES);
        model.wanted.bind(sceneProperty().isNotNull());
        DropDown<CompareModel.Subject> subject =
                new DropDown<>("compare-by", CompareModel.Subject::name, model.subject::set);
        status.setId("compare-status");
        Button show = Controls.button("compare-show", "Put on show", Feather.EYE, () -> model.putOnShow(row()));
        show.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        HBox ofKept = Controls.line(
                Controls.iconButton("compare-rename", "Rename this run", Feather.EDIT_2, this::rename),
                Controls.iconButton(
                        "compare-forget", "Forget this run", Feather.TRASH_2, () -> model.rename(row(), "")));
        ofKept.visibleProperty().bind(model.subject.isEqualTo(CompareModel.Subject.KEPT));
        ofKept.managedProperty().bind(ofKept.visibleProperty());
        ofKept.disableProperty().bind(show.disableProperty());
        Label by = new Label("Compare by");
        by.setMinWidth(USE_PREF_SIZE);
        by.setLabelFor(subject);
        setTop(new VBox(
                Controls.bar(
                        by,
                        subject.show(CompareModel.Subject.OFFERED, model.subject.get()),
                        show,
                        ofKept,
                        status,
                        Controls.spring(),
                        StopButton.of("compare", model.runner, context.services()),
                        Tables.exportMenu("comparison", context.services(), () -> {
                            String caption = caption();
                            DollarRates rates = workspace.dollars();
                            return model.runner
                                    .outcome
                                    .get()
                                    .map(all -> () -> all.table(rates).noting(caption));
                        })),
                table));
        ChartPane causes = pane("causes", all -> all::causes);
        HBox charts = Layouts.across(
                pane("frontier", all -> {
                    int onShow = model.rowOnShow();
                    DollarRates rates = workspace.dollars();
                    return canvas -> all.tradeOff(onShow, rates, canvas);
                }),
                causes);
        setCenter(charts);
        // Without the height to name every bar, it leaves its room to the other chart.
        causes.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> charts.getHeight() >= CHART_FRAME_PIXELS + BAR_PIXELS * runs.size(),
                        charts.heightProperty(),
                        table.getItems()));
        causes.managedProperty().bind(causes.visibleProperty());
        table.getStyleClass().add("findings");
        table.setMinHeight(USE_PREF_SIZE);
        table.widthProperty().subscribe(width -> Tables.fit(table, widths));
        table.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                show.fire();
            }
        });
        Stream.of(model.runner.outcome, workspace.project())
                .forEach(source -> source.addListener((property, before, now) -> fill()));
        Stream.of(model.runner.status, model.runner.waiting, model.runner.failure)
                .forEach(source -> source.addListener((property, before, now) -> status.setText(describe())));
        fill();
    }

    private int row() {
        return Objects.requireNonNullElse(table.getSelectionModel().getSelectedItem(), -1);
    }

    private String describe() {
        List<String> leftOut = model.leftOut();
        return !model.runner.failure.get().isEmpty()
                ? model.runner.failure.get().lines().findFirst().orElse("")
                : leftOut.isEmpty()
                        ? model.runner.waiting.get() + model.runner.status.get()
                        : "No feasible plan: " + String.join(", ", leftOut);
    }

    /** The columns stay from one update to the next, and so does the order that the user has sorted them in. */
    private void fill() {
        SideBySide shown = model.runner.outcome.get().orElse(new SideBySide("", List.of(), List.of()));
        int selected = row();
        table.getItems().clear();
        runs = shown.runs();
        figures = shown.columns(workspace.dollars());
        List<TableColumn<Integer, ?>> columns = table.getColumns();
        columns.subList(Math.min(columns.size(), 1 + figures.size()), columns.size())
                .clear();
        while (columns.size() <= figures.size()) {
            columns.add(column(columns.size() - 1));
        }
        columns.get(0).setText(shown.what());
        IntStream.range(0, figures.size())
                .forEach(i -> columns.get(i + 1).setText(figures.get(i).heading()));
        widths = Stream.concat(
                        Stream.of(runs.stream()
                                .mapToDouble(run -> Tables.widthOf(run.name()))
                                .max()
                                .orElse(0)),
                        figures.stream().map(figure -> Tables.widthOf("00,000,000")))
                .toList();
        table.getItems().setAll(IntStream.range(0, runs.size()).boxed().toList());
        table.sort();
        table.getSelectionModel().select(table.getItems().indexOf(selected));
        table.refresh();
        table.setPrefHeight(HEADING_PIXELS + ROW_PIXELS * Math.max(1, Math.min(MOST_ROWS_IN_SIGHT, runs.size())));
        Tables.fit(table, widths);
    }

    /** That of a figure, or of the names for a negative place. */
    private TableColumn<Integer, ?> column(int figure) {
        return figure < 0
                ? Tables.<Integer, String>column("", 100, row -> runs.get(row).name(), Function.identity())
                : Tables.figures(Tables.<Integer, Double>column(
                        "",
                        80,
                        row -> figures.get(figure).value().applyAsDouble(row),
                        value -> value.isNaN() ? "" : Words.number(value)));
    }

    private void rename() {
        int row = row();
        model.kept(row).ifPresent(kept -> {
            TextInputDialog dialog = context.services().own(new TextInputDialog(kept.name()));
            dialog.setHeaderText("Name of the run");
            dialog.showAndWait().filter(name -> !name.isBlank()).ifPresent(name -> model.rename(row, name.strip()));
        });
    }

    private String caption() {
        return workspace
                .project()
                .getValue()
                .map(project -> {
                    RunSetUp shown = RunSetUp.of(project);
                    CompareModel.Subject subject = model.subject.get();
                    return project.scenario()
                            .about()
                            .caption(
                                    subject.equals(CompareModel.Subject.KEPT)
                                            ? "Each run on the day that it was kept with."
                                            : subject.lever() == null
                                                    ? shown.withChoice(RunChoice.NONE)
                                                                    .dayInWords() + ". Rho "
                                                            + Words.rho(shown.levers()
                                                                    .rho()) + "."
                                                    : shown.choice().label() + ". " + shown.dayInWords() + ".");
                })
                .orElse("");
    }

    private ChartPane pane(String id, Function<SideBySide, Function<ChartArea, Figure>> chart) {
        return new ChartPane(
                id,
                context.services(),
                Bindings.createObjectBinding(
                        () -> model.runner.outcome.get().map(all -> new ChartSource(chart.apply(all), caption())),
                        model.runner.outcome,
                        workspace.project()),
                pick -> {
                    if (pick instanceof Pick.OfRun point) {
                        model.putOnShow(point.run());
                    }
                });
    }
}
