package org.gatehold.program.view;

import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.gatehold.planner.charts.ScopeChart;
import org.gatehold.workbench.Mode;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Designing a program: its set-up, its slots and its revisions. */
public final class ProgramView extends BorderPane {

    /** Another feature's pages on the program. */
    public interface MorePages {
        /** Returns the fields that go beneath the program's set-up. */
        Node addTo(Pages pages, ProgramModel model, ViewContext context);
    }

    private ProgramView(ViewContext context, MorePages more) {
        Workspace workspace = context.workspace();
        WindowServices services = context.services();
        ProgramModel model = new ProgramModel(workspace);
        RevisionsModel history = new RevisionsModel(model, workspace);
        Pages pages = new Pages();
        SlotPages.addTo(pages, model, history, context);
        pages.add("Scope", "Where the program's flights come from, and which are exempt.", scope(model, services));
        RevisionPages.addTo(pages, model, history, context);
        WhatIfPages.addTo(pages, model, context);
        ScrollPane form = new ScrollPane(new VBox(new ProgramForm(model), more.addTo(pages, model, context)));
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

    public static void addTo(WindowFrame window, MorePages more) {
        window.addLazyView(Mode.PROGRAM, "Program", Feather.CLOCK, context -> new ProgramView(context, more));
    }
}
