package org.gatehold.program.view;

import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import org.gatehold.planner.charts.ScopeChart;
import org.gatehold.workbench.Mode;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Designing a program: its set-up, its slots and its revisions. */
public final class ProgramView extends BorderPane {

    private ProgramView(ViewContext context) {
        Workspace workspace = context.workspace();
        WindowServices services = context.services();
        ProgramModel model = new ProgramModel(workspace);
        RevisionsModel history = new RevisionsModel(model, workspace);
        ScrollPane form = Layouts.side(new ProgramForm(model, context));
        Pages pages = new Pages();
        pages.add(
                        "Slots",
                        "Who gets which arrival slot. An EDCT is a flight's controlled departure time, and a CTA its arrival.",
                        beside(form, new SlotsView(model, history, scope(model, services), context)))
                .add(
                        "Revisions",
                        "Issue, revise, extend, stop and cancel along a time line, and see what each does to the EDCTs.",
                        beside(form, new RevisionsView(model, history, context)))
                .add(
                        "Recommend",
                        "The program that flies best, beside yours.",
                        beside(form, new RecommendationView(model, context)))
                .add(
                        "Power runs",
                        "Which end time? Or the program at other rates, scopes and times of issue.",
                        beside(form, new PowerRunView(model, context)));

        pages.add(
                "Airspace",
                "An airspace flow program: slots for the flights that cross a line.",
                new FlowView(context));

        setCenter(pages);
        sceneProperty().addListener((property, before, window) -> model.follow());
        workspace.project().addListener((property, before, project) -> {
            if (getScene() != null) {
                model.follow();
            }
        });
    }

    /** The one set-up stands beside whichever page about an airport's program is on show. */
    private static Node beside(Node form, Node page) {
        BorderPane both = new BorderPane(page);
        both.sceneProperty().subscribe(window -> both.setLeft(window == null ? null : form));
        return both;
    }

    private static Node scope(ProgramModel model, WindowServices services) {
        return new ChartPane(
                "program-scope-map",
                services,
                Bindings.createObjectBinding(
                        () -> model.scenario.get().flatMap(day -> model.program
                                .get()
                                .map(program -> new ChartSource(
                                        canvas -> ScopeChart.draw(day, program, canvas), model.caption()))),
                        model.scenario,
                        model.program),
                pick -> {});
    }

    public static void addTo(WindowFrame window) {
        window.addLazyView(Mode.PROGRAM, "Program", Feather.CLOCK, ProgramView::new);
    }
}
