package org.gatehold.planner.view;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.state.Workspace;

/** The large figures against the baseline, and the sentence under them. */
public final class HeadlineView extends VBox {
    private static final PseudoClass BETTER = PseudoClass.getPseudoClass("better");

    private final HBox row = new HBox(8);
    private final List<Tile> tiles = new ArrayList<>();
    private final Label sentence = Controls.wrapped("", "sentence");

    private static final class Tile extends VBox {
        private final Label name = Controls.label("", "muted");
        private final Label value = Controls.label("", "stat-value");
        private final Label change = Controls.label("", "stat-change");
        private final Label baseline = Controls.label("", "muted");
        private final Tooltip tip = Controls.tip("");

        Tile(int place) {
            value.setId("stat-" + place);
            getStyleClass().add("tile");
            setPrefWidth(100);
            HBox.setHgrow(this, Priority.ALWAYS);
            HBox figures = new HBox(8, value, change);
            figures.setAlignment(Pos.BASELINE_LEFT);
            getChildren().addAll(name, figures, baseline);
            Tooltip.install(this, tip);
        }

        void show(Headline.Stat stat) {
            name.setText(stat.name());
            value.setText(stat.shown());
            change.setText(stat.change());
            change.pseudoClassStateChanged(BETTER, stat.value() < stat.baseline());
            baseline.setText("baseline " + stat.shownBaseline());
            tip.setText(stat.meaning() + "\n\n" + Glossary.BASELINE);
        }
    }

    public HeadlineView(Workspace workspace) {
        getStyleClass().add("headline");
        sentence.setId("sentence");
        Label rules = Controls.label("", "muted");
        rules.setId("rules-in-force");
        rules.setMinWidth(USE_PREF_SIZE);
        sentence.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(sentence, Priority.ALWAYS);
        Label warning = Controls.wrapped("", Styles.WARNING);
        warning.setId("unfair");
        warning.visibleProperty().bind(warning.textProperty().isNotEmpty());
        warning.managedProperty().bind(warning.visibleProperty());
        getChildren().addAll(row, Controls.line(sentence, rules), warning);
        workspace.display().addListener((property, before, display) -> {
            setVisible(display.isPresent());
            warning.setText(display.map(shown -> shown.comparison().headline().warning())
                    .filter(text -> !text.isEmpty())
                    .map(text -> text + " Set Fairness to prevent this.")
                    .orElse(""));
            display.ifPresent(
                    shown -> rules.setText(Headline.rules(shown.comparison().result())));
            display.ifPresent(shown -> show(
                    shown.comparison().headline(), shown.comparison().result().notes()));
        });
    }

    private void show(Headline headline, List<String> notes) {
        for (int i = 0; i < headline.stats().size(); i++) {
            if (i == tiles.size()) {
                tiles.add(new Tile(i));
                row.getChildren().add(tiles.get(i));
            }
            tiles.get(i).show(headline.stats().get(i));
        }
        sentence.setText(notes.isEmpty() ? headline.sentence() : String.join(" ", notes));
    }
}
