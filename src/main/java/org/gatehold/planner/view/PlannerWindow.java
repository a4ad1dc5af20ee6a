package org.gatehold.planner.view;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.planner.charts.PlanReports;
import org.gatehold.planner.view.edit.EditorPages;
import org.gatehold.planner.view.levers.LeversView;
import org.gatehold.planner.view.levers.SelectionView;
import org.gatehold.solver.StopSignal;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.project.KeptRuns;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The planner's part of the window: Plan and Edit, which share the levers and the headline, and the plan's report. */
public final class PlannerWindow {
    private PlannerWindow() {}

    public static void addTo(WindowFrame window, Consumer<ViewContext> metars, Consumer<ViewContext> tafs) {
        ViewContext context = window.context();
        Workspace workspace = context.workspace();
        VBox controls = new VBox(new LeversView(workspace), new Separator(), new SelectionView(workspace));
        controls.getStyleClass().add("levers");
        PlanFrame frame = new PlanFrame(context);
        StatusBar status = new StatusBar(
                context, () -> context.services().notice().set(KeptRuns.keep(workspace)), () -> report(window, "pdf"));
        Node planner = new BorderPane(frame, null, null, status, Layouts.side(controls));
        Function<Pages, Supplier<Node>> showing = pages -> () -> {
            frame.setCenter(pages);
            return planner;
        };
        window.addMode("Plan", Feather.SLIDERS, showing.apply(PlannerPages.of(context)));
        window.addMode("Edit", Feather.EDIT, showing.apply(EditorPages.of(context, metars, tafs)));
        window.addExport("Report as PDF…", "Shortcut+R", () -> report(window, "pdf"));
        window.addExport("Report as HTML…", "Shortcut+Shift+R", () -> report(window, "html"));
    }

    /** Reports on the finished run, at the selected airport and flight. */
    private static void report(WindowFrame window, String extension) {
        Workspace workspace = window.context().workspace();
        WindowServices services = window.context().services();
        PlanDisplay shown = workspace.display().getValue().orElse(null);
        Comparison run = workspace.latest().getValue().orElse(null);
        Project project = workspace.project().getValue().orElse(null);
        if (shown == null
                || run == null
                || project == null
                || workspace.planning().running().get()) {
            services.notice().set("There is no finished plan to report on");
            return;
        }
        PlanDisplay display = new PlanDisplay(
                run, Focus.on(shown.focus().airport()).withFlight(shown.focus().flight()), shown.localTime());
        boolean onDisk = window.projects().scenarioSource().isPresent();
        String source = window.projects().scenarioSource().orElse("project." + ProjectFile.EXTENSION);
        String caveat = onDisk
                ? ""
                : "The scenario was not saved when this was written. With the project saved as " + source
                        + ", this command repeats the report:";
        services.export(project.scenario().about().name(), extension, file -> PlanReports.plan(
                        display, source, String.valueOf(file.getFileName()), caveat, new StopSignal())
                .write(file));
    }
}
