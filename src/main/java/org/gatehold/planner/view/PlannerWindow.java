package org.gatehold.planner.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.gatehold.files.project.AddedChart;
import org.gatehold.files.project.Project;
import org.gatehold.planner.view.edit.EditorPages;
import org.gatehold.planner.view.levers.LeversView;
import org.gatehold.planner.view.levers.SelectionView;
import org.gatehold.workbench.Mode;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.project.KeptRuns;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The planner's part of the window: Plan and Edit, which share the levers and the headline. */
public final class PlannerWindow {
    private PlannerWindow() {}

    /** Takes what opens the dialogs that belong to other features. */
    public static void addTo(
            WindowFrame window,
            Consumer<ViewContext> metars,
            Consumer<ViewContext> tafs,
            Consumer<WindowFrame> report) {
        ViewContext context = window.context();
        Workspace workspace = context.workspace();
        VBox controls =
                new VBox(new LeversView(workspace, context.services()), new Separator(), new SelectionView(workspace));
        controls.getStyleClass().add("levers");
        PlanFrame frame = new PlanFrame(context);
        StatusBar status = new StatusBar(
                context, () -> context.services().notice().set(KeptRuns.keep(workspace)), () -> report.accept(window));
        Node planner = new BorderPane(frame, null, null, status, Layouts.side(controls));

        Function<Node, Supplier<Node>> showing = pages -> () -> {
            frame.setCenter(pages);
            return planner;
        };
        window.addView(Mode.PLAN, "Plan", Feather.SLIDERS, showing.apply(PlannerPages.of(context)));
        window.addView(Mode.SCENARIO, "Edit", Feather.EDIT, showing.apply(new EditorPages(context, metars, tafs)));
        context.services().onAddToReport(chart -> add(chart, context));
        window.addExport("Report…", "Shortcut+R", () -> report.accept(window));
    }

    private static void add(AddedChart chart, ViewContext context) {
        List<AddedChart> charts = new ArrayList<>(
                context.workspace().project().getValue().map(Project::charts).orElse(List.of()));
        charts.remove(chart);
        if (charts.size() >= AddedChart.MOST) {
            context.services()
                    .complain("A report takes " + AddedChart.MOST + " added charts. Untick some under Report.");
            return;
        }
        charts.add(chart);
        context.workspace().change(project -> project.withCharts(charts));
        context.services().announce("Added to the report", chart.title());
    }
}
