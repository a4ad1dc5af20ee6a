package org.gatehold.workbench.controls;

import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** A page with several views of one subject, and a row of buttons to choose among them. Hidden views do no work. */
public final class ViewChoice extends BorderPane {
    private final HBox bar = new HBox();

    public ViewChoice() {
        bar.getStyleClass().add("view-bar");
        setTop(bar);
    }

    /** The first to be added is on show. */
    public ViewChoice add(String id, String name, String meaning, Node view) {
        ToggleButton button = new ToggleButton(name);
        button.setId("view-" + id);
        button.setTooltip(Controls.tip(meaning));
        button.setOnAction(event -> {
            bar.getChildren().forEach(other -> ((ToggleButton) other).setSelected(other.equals(button)));
            setCenter(view);
        });
        bar.getChildren().add(button);
        if (getCenter() == null) {
            button.fire();
        }
        return this;
    }
}
