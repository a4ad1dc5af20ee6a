package org.gatehold.workbench.controls;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.decoration.Decorator;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.decoration.GraphicValidationDecoration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls in the window's style. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        return label;
    }

    public static Label wrapped(String text, String style) {
        Label label = label(text, style);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Why something was not done. It takes no room while it is blank. */
    public static Label refusal(String id, ObservableValue<String> text) {
        Label label = wrapped("", "refusal");
        label.setId(id + "-refusal");
        label.setMaxWidth(Double.MAX_VALUE);
        label.textProperty().bind(text);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    public static Tooltip tip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(380);
        tip.setShowDelay(Duration.millis(400));
        tip.setShowDuration(Duration.INDEFINITE);
        return tip;
    }

    public static Button button(String id, String text, Ikon icon, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        button.setId(id);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(String id, String meaning, Ikon icon, Runnable action) {
        Button button = button(id, "", icon, action);
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.setTooltip(tip(meaning));
        button.setAccessibleText(meaning);
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Takes up the spare width of a row. */
    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    /** A control after its name, filling the width. */
    public static HBox row(String name, String meaning, Region control) {
        control.setMaxWidth(Double.MAX_VALUE);
        control.setPrefWidth(100);
        control.setMinWidth(40);
        HBox.setHgrow(control, Priority.ALWAYS);
        Label label = term(name, "row-name", meaning, control);
        label.getStyleClass().add("beside");
        return line(label, control);
    }

    /** A control under its name, for a name too long to stand beside it. */
    public static VBox stacked(String name, String meaning, Region control) {
        control.setMaxWidth(Double.MAX_VALUE);
        return new VBox(2, term(name, "row-name", meaning, control), control);
    }

    /** A name that explains itself when it is clicked. */
    public static Label term(String name, String style, String meaning, Node named) {
        Label label = wrapped(name, style);
        label.setLabelFor(named);
        named.setAccessibleHelp(meaning);
        explain(label, () -> meaning);
        return label;
    }

    /** Opens a pop-over with a label's meaning at a click. */
    public static void explain(Label label, Supplier<String> meaning) {
        label.getStyleClass().add("term");
        label.setOnMouseClicked(event -> {
            VBox words = new VBox(label(label.getText(), "section"), wrapped(meaning.get(), "sentence"));
            words.getStyleClass().add("bubble");
            PopOver bubble = bubble();
            bubble.setContentNode(words);
            bubble.show(label);
        });
    }

    public static PopOver bubble() {
        PopOver bubble = new PopOver();
        bubble.setDetachable(false);
        bubble.setAnimated(false);
        return bubble;
    }

    /** Puts a red mark on a field, with the problem as its tip; a blank problem takes the mark away. */
    public static void mark(Control field, String problem) {
        if (field.getPseudoClassStates().contains(Styles.STATE_DANGER)) {
            Decorator.removeAllDecorations(field);
        }
        if (!problem.isEmpty() && field.getScene() != null) {
            new GraphicValidationDecoration().applyValidationDecoration(ValidationMessage.error(field, problem));
        }
        field.pseudoClassStateChanged(Styles.STATE_DANGER, !problem.isEmpty());
    }

    /** Rare controls, folded away under a name. */
    public static TitledPane fold(String id, String name, Node controls) {
        TitledPane fold = new TitledPane(name, controls);
        fold.setId(id);
        fold.setExpanded(false);
        fold.setAnimated(false);
        fold.getStyleClass().add(Styles.DENSE);
        return fold;
    }

    public static HBox line(Node... nodes) {
        HBox line = new HBox(8, nodes);
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }

    /** A row of controls above a view. */
    public static HBox bar(Node... nodes) {
        HBox bar = line(nodes);
        bar.getStyleClass().add("bar");
        return bar;
    }
}
