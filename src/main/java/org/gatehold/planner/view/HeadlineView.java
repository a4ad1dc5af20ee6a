package org.gatehold.planner.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.gatehold.charts.comparison.FlownPlan;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.policies.PolicyName;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.state.Workspace;

/** The large figures against the baseline, the sentence under them, and the choice between flown and on paper. */
public final class HeadlineView extends VBox {
    private static final PseudoClass BETTER = PseudoClass.getPseudoClass("better");
    private static final int CIRCLING = 3;
    private static final int DOLLARS = 4;

    private final List<Tile> tiles =
            IntStream.rangeClosed(0, DOLLARS).mapToObj(Tile::new).toList();
    private final Label sentence = Controls.wrapped("", "sentence");

    private static final class Tile extends VBox {
        private final Label name = Controls.label("", "muted");
        private final Label value = Controls.label("", "stat-value");
        private final Label change = Controls.label("", "stat-change");
        private final Label baseline = Controls.label("", "muted");
        private String meaning = "";

        Tile(int place) {
            name.setId("stat-name-" + place);
            value.setId("stat-" + place);
            getStyleClass().add("tile");
            setPrefWidth(100);
            HBox.setHgrow(this, Priority.ALWAYS);
            getChildren().addAll(name, value, Controls.line(change, baseline));
            Controls.explain(name, () -> meaning);
            change.setMinWidth(USE_PREF_SIZE);
        }

        void show(Headline.Stat stat, boolean flown) {
            name.setText(stat.name() + (flown ? ", flown" : ", on paper"));
            value.setText(stat.shown());
            change.setText(stat.change());
            change.pseudoClassStateChanged(BETTER, stat.value() < stat.baseline());
            baseline.setText(stat.change().isEmpty() ? "as in the baseline" : "from " + stat.shownBaseline());
            change.setManaged(!stat.change().isEmpty());
            meaning = stat.meaning() + (flown ? "" : "\n\n" + Glossary.BASELINE);
        }

        void showNoCircling() {
            name.setText("Airborne holding");
            value.setText("–");
            change.setText("");
            change.setManaged(false);
            baseline.setText("known once flown");
            meaning = Headline.ON_PAPER;
        }
    }

    public HeadlineView(Workspace workspace) {
        HeadlineModel model = new HeadlineModel(workspace, Platform::runLater);
        getStyleClass().add("headline");
        sentence.setId("sentence");
        sentence.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(sentence, Priority.ALWAYS);
        Label rules = Controls.label("", "muted");
        rules.setId("rules-in-force");
        Label warning = Controls.wrapped("", Styles.WARNING);
        warning.setId("unfair");
        warning.visibleProperty().bind(warning.textProperty().isNotEmpty());
        warning.managedProperty().bind(warning.visibleProperty());

        DropDown<PolicyName> against =
                new DropDown<>("flown-against", name -> "Against " + FlownPlan.inSentence(name), model::setBaseline);
        against.setTooltip(Controls.tip("What the flown plan is set against."));
        against.setAccessibleText("What the flown plan is set against");
        against.getStyleClass().add(Styles.SMALL);
        against.visibleProperty().bind(workspace.onPaper().not());
        ToggleButton paper = new ToggleButton("On paper");
        paper.setId("on-paper");
        paper.setTooltip(Controls.tip(Headline.ON_PAPER));
        paper.getStyleClass().add(Styles.SMALL);
        paper.setMinWidth(USE_PREF_SIZE);
        paper.selectedProperty().bindBidirectional(workspace.onPaper());
        VBox choices = new VBox(2, Controls.line(against, paper), rules);
        choices.setAlignment(Pos.TOP_RIGHT);
        choices.setMinWidth(USE_PREF_SIZE);

        HBox row = new HBox(8);
        row.getChildren().addAll(tiles);
        getChildren().addAll(row, new HBox(12, new VBox(2, sentence, warning), Controls.spring(), choices));

        workspace.project().addListener((property, before, now) -> against.show(FlownPlan.BASELINES, model.baseline()));
        workspace.display().addListener((property, before, display) -> {
            setVisible(display.isPresent());
            warning.setText(display.map(shown -> shown.comparison().headline().warning())
                    .filter(text -> !text.isEmpty())
                    .map(text -> text + " Set Fairness to prevent this.")
                    .orElse(""));
            display.ifPresent(
                    shown -> rules.setText(Headline.rules(shown.comparison().result())));
        });
        model.cards.addListener((property, before, cards) -> cards.ifPresent(this::show));
    }

    private void show(HeadlineModel.Cards cards) {
        List<Headline.Stat> stats = cards.stats();
        for (int i = 0; i < stats.size() - 1; i++) {
            tiles.get(i).show(stats.get(i), cards.flown());
        }
        if (!cards.flown()) {
            tiles.get(CIRCLING).showNoCircling();
        }
        tiles.get(DOLLARS).show(stats.get(stats.size() - 1), cards.flown());
        sentence.setText(cards.sentence());
    }
}
