package org.gatehold.planner.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.gatehold.charts.comparison.DayRange;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.charts.comparison.RunFigure;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.holding.Result;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.state.PlanningService;
import org.gatehold.workbench.state.Workspace;

/**
 * The cards, and one sentence under them. They are always of the whole day on show. A day that is still being flown has
 * no figures yet, since what is expected of it leaves out whatever will go wrong.
 */
public final class HeadlineView extends VBox {
    private static final PseudoClass BETTER = PseudoClass.getPseudoClass("better");

    private final Workspace workspace;
    private final List<Tile> tiles = RunFigure.CHIEF.stream().map(Tile::new).toList();
    private final Label sentence = Controls.wrapped("", "sentence");
    private final Label smallPrint = Controls.label("", "muted");
    private final Label warning = Controls.wrapped("", Styles.WARNING);

    private static final class Tile extends VBox {
        private final RunFigure figure;
        private final Label value = Controls.label("", "stat-value");
        private final Label change = Controls.label("", "stat-change");
        private final Label beside = Controls.label("", "muted");
        private String meaning = "";

        Tile(RunFigure figure) {
            this.figure = figure;
            Label name = Controls.label(figure.label(), "muted");
            value.setId("stat-" + RunFigure.CHIEF.indexOf(figure));
            getStyleClass().add("tile");
            setPrefWidth(100);
            HBox.setHgrow(this, Priority.ALWAYS);
            getChildren().addAll(name, value, Controls.line(change, beside));
            Controls.explain(name, () -> meaning);
            change.setMinWidth(USE_PREF_SIZE);
        }

        void show(Optional<RunPair> runs, DollarRates rates) {
            Optional<Headline.Stat> stat = runs.map(both -> figure.of(both, rates));
            value.setText(stat.map(Headline.Stat::shown).orElse("…"));
            change.setText(stat.map(Headline.Stat::change).orElse(""));
            change.pseudoClassStateChanged(
                    BETTER, stat.filter(one -> one.value() < one.baseline()).isPresent());
            change.setManaged(!change.getText().isEmpty());
            beside.setText(stat.map(one -> one.change().isEmpty() ? "no change" : "from " + one.shownBaseline())
                    .orElse(""));
            meaning = figure.meaning();
        }
    }

    public HeadlineView(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("headline");
        sentence.setId("sentence");
        smallPrint.setId("small-print");
        smallPrint.setMinWidth(USE_PREF_SIZE);
        Controls.explain(smallPrint, () -> workspace
                .planning()
                .range()
                .getValue()
                .map(DayRange::sentence)
                .orElse(Headline.ON_PAPER));
        warning.setId("unfair");
        warning.visibleProperty().bind(warning.textProperty().isNotEmpty());
        warning.managedProperty().bind(warning.visibleProperty());
        HBox row = new HBox(8);
        row.getChildren().addAll(tiles);
        getChildren().addAll(row, Controls.line(sentence, Controls.spring(), smallPrint), warning);
        PlanningService planning = workspace.planning();
        Stream.of(workspace.latest(), workspace.project(), planning.running(), planning.range())
                .forEach(source -> source.addListener((property, before, now) -> show()));
        show();
    }

    private void show() {
        Optional<RunPair> runs = workspace.finished();
        Optional<Result> paper = runs.flatMap(both -> both.run().paper());
        tiles.forEach(tile -> tile.show(runs, workspace.dollars()));
        sentence.setText(runs.map(Headline::sentence)
                .orElse(
                        workspace.planning().running().get()
                                ? "The figures come when the day has ended."
                                : "It was stopped before the day had ended."));
        smallPrint.setText(paper.map(result -> Headline.rules(result))
                .or(() -> workspace.planning().range().getValue().map(DayRange::brief))
                .orElse(""));
        warning.setText(paper.map(result -> {
                    String unfair = Headline.warning(result);
                    return (String.join(" ", result.notes())
                                    + (unfair.isEmpty() ? "" : " " + unfair + " Set Fairness to prevent this."))
                            .strip();
                })
                .orElse(""));
    }
}
