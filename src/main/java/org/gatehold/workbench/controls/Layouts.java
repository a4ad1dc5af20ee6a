package org.gatehold.workbench.controls;

import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Shares out a view's room. */
public final class Layouts {
    private Layouts() {}

    /** Side by side, in equal widths. */
    public static HBox across(Region... parts) {
        for (Region part : parts) {
            part.setPrefWidth(100);
            HBox.setHgrow(part, Priority.ALWAYS);
        }
        return new HBox(parts);
    }

    /** One above another, in equal heights. */
    public static VBox down(Region... parts) {
        for (Region part : parts) {
            part.setPrefHeight(100);
            VBox.setVgrow(part, Priority.ALWAYS);
        }
        return new VBox(parts);
    }

    /** The panel of inputs beside a view. */
    public static ScrollPane side(Node inputs) {
        ScrollPane side = new ScrollPane(inputs);
        side.getStyleClass().add("side");
        side.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        side.setFitToWidth(true);
        return side;
    }

    public static BorderPane under(Node bar, Node body) {
        return new BorderPane(body, bar, null, null, null);
    }
}
