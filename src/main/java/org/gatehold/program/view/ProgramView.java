package org.gatehold.program.view;

import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Values;
import org.gatehold.planner.charts.ScopeChart;
import org.gatehold.scenario.BadInputException;
import org.gatehold.workbench.Mode;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Form;
import org.kordamp.ikonli.feather.Feather;

/** Designing a program: its set-up, its slots and its revisions. */
public final class ProgramView extends BorderPane {

    private ProgramView(ViewContext context) {
        Workspace workspace = context.workspace();
        WindowServices services = context.services();
        ProgramModel model = new ProgramModel(workspace);
        RevisionsModel history = new RevisionsModel(model, workspace);
        Pages pages = new Pages();
        pages.add(
                        "Slots",
                        "Who gets which arrival slot. An EDCT is a flight's controlled departure time, and a CTA its arrival.",
                        new SlotsView(model, history, scope(model, services), context))
                .add(
                        "Revisions",
                        "Issue, revise, extend, stop and cancel along a time line, and see what each does to the EDCTs.",
                        new RevisionsView(model, history, context))
                .add("Recommend", "The program that flies best, beside yours.", new RecommendationView(model, context))
                .add(
                        "Power runs",
                        "Which end time? Or the program at other rates, scopes and times of issue.",
                        new PowerRunView(model, context));
        ScrollPane form = new ScrollPane(new VBox(new ProgramForm(model, context), rho(context)));
        FlowView airspace = new FlowView(context);
        pages.add("Airspace", "An airspace flow program: slots for the flights that cross a line.", airspace);
        // The set-up of an airport's program has no bearing on that page.
        airspace.sceneProperty().subscribe(window -> form.setDisable(window != null));
        form.getStyleClass().add("side");
        form.setFitToWidth(true);
        setLeft(form);
        setCenter(pages);
        sceneProperty().addListener((property, before, window) -> model.follow());
        workspace.project().addListener((property, before, project) -> {
            if (getScene() != null) {
                model.follow();
            }
        });
    }

    /** The window's one rho, which Plan's lever moves too. */
    private static Node rho(ViewContext context) {
        Workspace workspace = context.workspace();
        Form form = new Form(
                "program",
                workspace,
                context.services(),
                () -> new Values(Map.of(), true)
                        .with(
                                LeverInputs.RHO,
                                workspace
                                        .project()
                                        .getValue()
                                        .map(project -> project.levers().rho())
                                        .orElse(null)),
                typed -> {
                    try {
                        double rho = typed.get(LeverInputs.RHO);
                        workspace.move(levers -> levers.withRho(rho));
                    } catch (BadInputException refusal) {
                        context.services().notice().set(refusal.words());
                    }
                });
        form.text(LeverInputs.RHO).setPromptText("");
        return form;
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
