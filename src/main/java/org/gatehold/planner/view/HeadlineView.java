package org.gatehold.planner.view;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.inputs.Values;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Form;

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
        private String meaning = "";

        Tile(int place) {
            value.setId("stat-" + place);
            getStyleClass().add("tile");
            setPrefWidth(100);
            HBox.setHgrow(this, Priority.ALWAYS);
            getChildren().addAll(name, value, Controls.line(change, baseline));
            Controls.explain(name, () -> meaning);
            change.setMinWidth(USE_PREF_SIZE);
        }

        void show(Headline.Stat stat) {
            name.setText(stat.name());
            value.setText(stat.shown());
            change.setText(stat.change());
            change.pseudoClassStateChanged(BETTER, stat.value() < stat.baseline());
            baseline.setText(stat.change().isEmpty() ? "as in the baseline" : "from " + stat.shownBaseline());
            change.setManaged(!stat.change().isEmpty());
            meaning = stat.meaning() + "\n\n" + Glossary.BASELINE;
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
            show(workspace);
        });
        workspace.project().addListener((property, before, project) -> show(workspace));
    }

    private void show(Workspace workspace) {
        workspace.display().getValue().map(PlanDisplay::comparison).ifPresent(run -> {
            Headline headline = run.headline();
            List<Headline.Stat> stats = List.of(
                    headline.passengerDelay(),
                    headline.flightDelay(),
                    headline.missedConnections(),
                    rates(workspace).price(headline.stats()));
            for (int i = 0; i < stats.size(); i++) {
                if (i == tiles.size()) {
                    tiles.add(new Tile(i));
                    row.getChildren().add(tiles.get(i));
                }
                tiles.get(i).show(stats.get(i));
            }
            sentence.setText(
                    run.result().notes().isEmpty()
                            ? headline.sentence()
                            : String.join(" ", run.result().notes()));
        });
    }

    /** While a rate cannot be read, its field says so and the usual ones stand in. */
    private static DollarRates rates(Workspace workspace) {
        return DollarRates.of(workspace
                .project()
                .getValue()
                .map(project -> Values.of(project, DollarRates.FEATURE))
                .filter(values -> DollarRates.ALL.stream().allMatch(rate -> Form.problemWith(rate, values.text(rate))
                        .isEmpty()))
                .orElse(Values.NONE));
    }
}
