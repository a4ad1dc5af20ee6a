package org.gatehold.program.view;

import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.gatehold.planner.charts.ScopeChart;
import org.gatehold.program.DesignInputs;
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

/** Designing a program: its slots, the choice of its end time, and the airlines' vote. */
public final class ProgramView extends BorderPane {

    public ProgramView(ViewContext context) {
        Workspace workspace = context.workspace();
        WindowServices services = context.services();
        ProgramModel model = new ProgramModel(workspace);
        DesignModel design = new DesignModel(model, workspace, Platform::runLater);
        Form endTime = new Form("design", workspace, services);
        endTime.section("For the End time page");
        endTime.addRest(DesignInputs.ALL);
        ScrollPane form = new ScrollPane(new VBox(new ProgramForm(model), endTime));
        form.getStyleClass().add("side");
        form.setFitToWidth(true);
        setLeft(form);
        CourseModel course = new CourseModel(model, workspace);
        Pages pages = new Pages();
        SlotPages.addTo(pages, model, course, context);
        pages.add("Scope", "Where the program's flights come from, and which are exempt.", scope(model, services));
        CoursePages.addTo(pages, model, course, context);
        WhatIfPages.addTo(pages, model, context);
        setCenter(pages.add(
                        "End time",
                        "What each planned duration costs the airlines, when the weather may end at another time.",
                        new DesignView(model, design, services))
                .add(
                        "Vote",
                        "The airlines grade the designs, and majority judgment elects one.",
                        new VoteView(model, design, workspace, services)));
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

    public static void addTo(WindowFrame window) {
        window.addLazyView(Mode.PROGRAM, "Program", Feather.CLOCK, ProgramView::new);
    }
}
