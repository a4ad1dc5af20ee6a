package org.gatehold.planner.view;

import java.util.function.BiFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Pick;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.flying.accounts.GainSplit.Part;
import org.gatehold.planner.charts.GainCharts;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;

/** The parts of the passengers' gain, beside the flights behind the part that is clicked. */
final class GainView extends BorderPane {
    private final ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.ALLOCATION);

    GainView(ViewContext context) {
        ChartPane parts = context.chart("gain", new SimpleObjectProperty<>(GainCharts::waterfall), pick -> {
            if (pick instanceof Pick.OfPart chosen) {
                part.set(GainCharts.PARTS.get(chosen.part()));
            }
        });
        ChartPane flights = context.chart(
                "moved",
                part.<BiFunction<PlanDisplay, ChartArea, Figure>>map(
                        chosen -> (display, canvas) -> GainCharts.flights(display, chosen, canvas)));
        ComboBox<Part> choice = new ComboBox<>(FXCollections.observableArrayList(Part.values()));
        choice.setId("gain-part");
        choice.valueProperty().bindBidirectional(part);
        HBox bar = Controls.bar(Controls.term("Flights behind", "section", GainCharts.DEFINITION, choice), choice);
        // On paper one chart has the flights of both parts.
        bar.visibleProperty().bind(context.workspace().display().map(shown -> shown.filter(
                        display -> display.runs().paper() == null)
                .isPresent()));
        bar.managedProperty().bind(bar.visibleProperty());
        setCenter(Layouts.across(parts, Layouts.under(bar, flights)));
    }
}
