package org.gatehold.planner.view.compare;

import static org.gatehold.workbench.controls.Tables.column;
import static org.gatehold.workbench.controls.Tables.figures;

import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.Headline.Stat;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Tables;
import org.kordamp.ikonli.feather.Feather;

/** Two runs side by side: their figures, and their demand at the selected airport. */
public final class KeptRunsView extends BorderPane {
    private final ViewContext context;
    private final KeptRunsModel model;
    private final DropDown<Integer> first;
    private final DropDown<Integer> second;
    private List<String> names = List.of();

    public KeptRunsView(ViewContext context) {
        this.context = context;
        model = new KeptRunsModel(context.workspace(), Platform::runLater);
        first = new DropDown<>("compare-a", model::name, place -> refresh());
        second = new DropDown<>("compare-b", model::name, place -> refresh());
        TableView<Stat> table = Tables.table("comparison", "There is no plan to compare.");
        Function<String, String> asIs = Function.identity();
        table.getColumns()
                .addAll(List.of(
                        column("Figure", 320, Stat::name, asIs),
                        figures(column("A", 120, Stat::shownBaseline, asIs)),
                        figures(column("B", 120, Stat::shown, asIs)),
                        figures(column(
                                "B against A", 120, Stat::change, change -> change.isEmpty() ? "same" : change))));
        table.getColumns().forEach(column -> column.setSortable(false));
        table.setMinHeight(196);
        table.setPrefHeight(196);
        InvalidationListener fill = changed -> {
            boolean onPaper = context.workspace().onPaper().get();
            table.getItems()
                    .setAll(model.pair.get().map(pair -> pair.stats(onPaper)).orElse(List.of()));
        };
        model.pair.addListener(fill);
        context.workspace().onPaper().addListener(fill);
        setTop(new VBox(
                Controls.bar(
                        side("A", first),
                        side("B", second),
                        Controls.spring(),
                        Tables.exportMenu("comparison", context.services(), () -> model.pair
                                .get()
                                .map(pair -> pair::table))),
                table));
        setCenter(Layouts.across(
                pane("compare-demand-a", "A", KeptRunsModel.Pair::a),
                pane("compare-demand-b", "B", KeptRunsModel.Pair::b)));
        context.workspace().project().addListener((property, before, project) -> listRuns());
        context.workspace().latest().addListener((property, before, run) -> refresh());
        context.workspace().planning().running().addListener((property, before, now) -> refresh());
        sceneProperty().addListener((property, before, window) -> refresh());
        first.show(model.places(), KeptRunsModel.CURRENT);
        second.show(model.places(), KeptRunsModel.CURRENT);
    }

    private HBox side(String letter, DropDown<Integer> choice) {
        choice.setPrefWidth(200);
        choice.setTooltip(Controls.tip("Keep run, at the foot of the window, adds the plan on show to this list."));
        List<Button> actions = List.of(
                Controls.iconButton(
                        "load-" + letter,
                        "Make this the plan on show",
                        Feather.CORNER_UP_LEFT,
                        () -> model.load(choice.getValue())),
                Controls.iconButton(
                        "rename-" + letter, "Rename this run", Feather.EDIT_2, () -> rename(choice.getValue())),
                Controls.iconButton(
                        "forget-" + letter, "Forget this run", Feather.TRASH_2, () -> model.forget(choice.getValue())));
        HBox side = Controls.line(Controls.label(letter, "section"), choice);
        for (Button action : actions) {
            action.disableProperty().bind(choice.valueProperty().isEqualTo(KeptRunsModel.CURRENT));
            side.getChildren().add(action);
        }
        return side;
    }

    private void rename(int place) {
        TextInputDialog dialog = context.services().own(new TextInputDialog(model.name(place)));
        dialog.setHeaderText("Name of the run");
        dialog.showAndWait().filter(name -> !name.isBlank()).ifPresent(name -> model.rename(place, name.strip()));
    }

    /** When the kept runs change, compares the last two, or the only one with the plan on show. */
    private void listRuns() {
        List<String> now = model.places().stream().map(model::name).toList();
        if (!now.equals(names)) {
            int last = now.size() - 2;
            boolean renamed = now.size() == names.size();
            int a = renamed ? first.getValue() : last > 0 ? last - 1 : last;
            int b = renamed ? second.getValue() : last > 0 ? last : KeptRunsModel.CURRENT;
            names = now;
            first.show(List.of(KeptRunsModel.CURRENT), KeptRunsModel.CURRENT).show(model.places(), a);
            second.show(List.of(KeptRunsModel.CURRENT), KeptRunsModel.CURRENT).show(model.places(), b);
            refresh();
        }
    }

    private void refresh() {
        if (getScene() != null) {
            model.compare(first.getValue(), second.getValue());
        }
    }

    private ChartPane pane(String id, String letter, Function<KeptRunsModel.Pair, Comparison> side) {
        return new ChartPane(
                id,
                context.services(),
                Bindings.createObjectBinding(
                        () -> model.pair.get().flatMap(pair -> context.workspace()
                                .display()
                                .getValue()
                                .map(shown -> {
                                    PlanDisplay display =
                                            new PlanDisplay(side.apply(pair), shown.focus(), shown.localTime());
                                    return new ChartSource(
                                            canvas -> DemandChart.USUAL
                                                    .draw(display, canvas)
                                                    .titled(letter + ": arrivals at "
                                                            + display.focus().airport())
                                                    .onPaper(),
                                            display.caption());
                                })),
                        model.pair,
                        context.workspace().display()),
                context.workspace()::select);
    }
}
