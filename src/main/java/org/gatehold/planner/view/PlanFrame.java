package org.gatehold.planner.view;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.kordamp.ikonli.feather.Feather;

/** What surrounds the planner's and the editor's pages: the headline or the reason there is no run, and the selected flight. */
public final class PlanFrame extends BorderPane {

    public PlanFrame(ViewContext context) {
        Label reason = Controls.wrapped("", "sentence");
        reason.setId("failure");
        reason.textProperty().bind(context.workspace().planning().failure());
        reason.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(reason, Priority.ALWAYS);
        HBox failure = Controls.line(
                reason, Controls.button("undo-failure", "Undo", Feather.ROTATE_CCW, context.workspace()::undo));
        failure.getStyleClass().add("failure");
        Node headline = new HeadlineView(context.workspace());
        topProperty().bind(reason.textProperty().map(text -> text.isEmpty() ? headline : failure));
        setBottom(new FlightCard(context));
    }
}
