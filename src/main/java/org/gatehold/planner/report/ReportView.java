package org.gatehold.planner.report;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Theme;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.charts.report.Document;
import org.gatehold.files.project.AddedChart;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.Values;
import org.gatehold.planner.charts.PlanReports;
import org.gatehold.planner.review.DayReview;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Asks for a report's charts and notes, and writes it. The choice and the notes are kept with the project. */
public final class ReportView {
    private static final String FEATURE = "report";
    private static final ButtonType PDF = new ButtonType("Save as PDF…", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType HTML = new ButtonType("Save as HTML…", ButtonBar.ButtonData.OTHER);
    private static final ChartArea THUMBNAIL = ChartArea.of(400, 300, Theme.LIGHT);

    /** What the window proposes after the brief, by the names of {@link PlanReports#charts}. */
    private static final List<String> PROPOSED = List.of("demand", "gain", "story");

    /** A chart on offer, under its title: one of the run's, by name, or one that the user has added. */
    private record Offer(String title, String name, @Nullable AddedChart added) {
        @Override
        public String toString() {
            return title;
        }
    }

    private final WindowFrame window;
    private final Workspace workspace;
    private final WindowServices services;
    private final PlanDisplay display;

    private ReportView(WindowFrame window, PlanDisplay display) {
        this.window = window;
        this.display = display;
        workspace = window.context().workspace();
        services = window.context().services();
    }

    /** Reports on the finished run, at the selected airport and flight. */
    public static void open(WindowFrame window) {
        Workspace workspace = window.context().workspace();
        WindowServices services = window.context().services();
        PlanDisplay shown = workspace.display().getValue().orElse(null);
        RunPair runs = workspace.finished().orElse(null);
        if (shown == null || runs == null) {
            services.notice().set("There is no finished run to report on");
            return;
        }
        PlanDisplay display = new PlanDisplay(
                runs,
                Focus.on(shown.focus().airport()).withFlight(shown.focus().flight()),
                shown.localTime(),
                shown.dayInWords());
        List<Offer> setAside = workspace.project().getValue().stream()
                .flatMap(project -> project.charts().stream())
                .map(chart -> new Offer("Added: " + chart.title(), "", chart))
                .toList();
        services.run(
                () -> Stream.concat(
                                setAside.stream(),
                                PlanReports.charts(display).stream()
                                        .map(chart -> new Offer(
                                                chart.draw().apply(THUMBNAIL).title(), chart.name(), null)))
                        .toList(),
                offers -> workspace.project().getValue().ifPresent(project -> new ReportView(window, display)
                        .ask(project, offers)));
    }

    private void ask(Project project, List<Offer> offers) {
        Values saved = Values.of(project, FEATURE);
        List<String> chosen =
                saved.has(PlanReport.ONLY) ? List.of(saved.text(PlanReport.ONLY).split(",")) : PROPOSED;
        CheckListView<Offer> charts = new CheckListView<>();
        charts.setId("report-charts");
        charts.getItems().setAll(offers);
        charts.getStyleClass().add(Styles.DENSE);
        charts.setPrefSize(560, 240);
        offers.stream()
                .filter(offer -> offer.added != null || chosen.contains(offer.name))
                .forEach(charts.getCheckModel()::check);
        TextArea notes = new TextArea(saved.text(PlanReport.NOTE));
        notes.setId("report-notes");
        notes.setWrapText(true);
        notes.setPrefRowCount(3);
        Dialog<ButtonType> dialog = services.own(new Dialog<>());
        dialog.setHeaderText("Report on " + display.run().name());
        dialog.getDialogPane()
                .setContent(new VBox(
                        8,
                        Controls.wrapped(
                                "It starts with a one-page brief. To add a chart from any view or study, choose \"Add to the report\" in that chart's corner. An added chart stays in the project until you save a report without it.",
                                "muted"),
                        Controls.stacked(PlanReport.ONLY.label(), "The charts that follow the findings.", charts),
                        Controls.stacked(PlanReport.NOTE.label(), PlanReport.NOTE.help(), notes)));
        dialog.getDialogPane().setPrefWidth(600);
        dialog.getDialogPane().getButtonTypes().addAll(HTML, PDF, ButtonType.CANCEL);
        ButtonType answer = dialog.showAndWait().orElse(ButtonType.CANCEL);
        List<Offer> ticked = List.copyOf(charts.getCheckModel().getCheckedItems());
        List<String> names = ticked.stream()
                .filter(offer -> offer.added == null)
                .map(Offer::name)
                .toList();
        Values values = saved.typed(PlanReport.NOTE, notes.getText())
                .with(PlanReport.ONLY, names.isEmpty() ? List.of(PlanReport.NO_CHARTS) : names);
        workspace.setInputs(FEATURE, names.equals(PROPOSED) ? values.with(PlanReport.ONLY, null) : values);
        if (!answer.equals(ButtonType.CANCEL)) {
            List<AddedChart> added =
                    ticked.stream().map(Offer::added).filter(Objects::nonNull).toList();
            workspace.change(current -> current.withCharts(added));
            write(
                    project,
                    values,
                    added.stream()
                            .map(chart -> new Document.Picture(chart.title(), chart.png()))
                            .toList(),
                    answer.equals(PDF) ? "pdf" : "html");
        }
    }

    private void write(Project project, Values values, List<Document.Picture> further, String extension) {
        Map<String, String> texts = new HashMap<>(project.inputsOf(DollarRates.FEATURE));
        texts.putAll(values.texts());
        String source = window.projects().scenarioSource().orElse("project." + ProjectFile.EXTENSION);
        String caveat = window.projects().scenarioSource().isPresent()
                ? ""
                : "The scenario was not saved when this was written. With the project saved as " + source
                        + ", this command repeats the report:";
        PlanReport report = new PlanReport(
                display,
                RunSetUp.of(project),
                RunChoice.beside(project),
                new Values(texts, true),
                source,
                caveat,
                further);
        StopSignal stop = new StopSignal();
        services.onStop(stop::stop);
        services.export(project.scenario().about().name(), extension, file -> {
            DayReview review;
            try {
                review = report.review(workspace.maker(), stop, Progress.NONE);
            } catch (CancellationException stopped) {
                throw new BadInputException(
                        "report", "it was stopped before the day had been reviewed", "Save it again");
            }
            report.document(
                            String.valueOf(file.getFileName()),
                            report.range(workspace.maker(), stop, Progress.NONE),
                            review)
                    .write(file);
        });
    }
}
