package org.gatehold.teaching.view;

import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.teaching.PolicyCharts;
import org.gatehold.teaching.TeachingReports;
import org.gatehold.teaching.method.GateDilemma;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.LeverSlider;
import org.gatehold.workbench.controls.WindowServices;
import org.kordamp.ikonli.feather.Feather;

/** The hold-or-go decision process, with sliders that redraw its policy regions. */
public final class HoldOrGoView extends BorderPane {
    private final VBox sliders = new VBox();
    private final ObservableValue<GateDilemma> dilemma;
    private final WindowServices services;

    public HoldOrGoView(WindowServices services) {
        this.services = services;
        sliders.getStyleClass().add("levers");
        sliders.getChildren()
                .addAll(
                        Controls.wrapped("Hold or go?", "scenario-name"),
                        Controls.wrapped(
                                "Departures A and B wait for one late flight, which may land at any moment. Should they wait for its passengers?",
                                "muted"));
        GateDilemma usual = GateDilemma.USUAL;
        IntegerProperty wait = slider(
                "wait",
                "Mean wait for it",
                "The inverse of the arrival rate, lambda.",
                10,
                120,
                5,
                usual.waitMinutes(),
                " min");
        IntegerProperty service = slider(
                "service",
                "Time to get one away",
                "The inverse of the service rate, mu.",
                1,
                30,
                1,
                usual.serviceMinutes(),
                " min");
        IntegerProperty toA = slider(
                "to-a", "Connecting to A", "Passengers on the late flight, gamma.", 0, 60, 1, usual.connectingA(), "");
        IntegerProperty toB = slider(
                "to-b", "Connecting to B", "Passengers on the late flight, gamma.", 0, 60, 1, usual.connectingB(), "");
        IntegerProperty missA = slider(
                "miss-a",
                "Cost of missing A",
                "The wait for the next flight, c.",
                30,
                600,
                15,
                usual.missMinutesA(),
                " min");
        IntegerProperty missB = slider(
                "miss-b",
                "Cost of missing B",
                "The wait for the next flight, c.",
                30,
                600,
                15,
                usual.missMinutesB(),
                " min");
        IntegerProperty discount = slider(
                "discount",
                "Discount an hour",
                "How much less later costs count, beta.",
                5,
                100,
                5,
                100 * usual.discountPerHour(),
                "%");
        dilemma = Bindings.createObjectBinding(
                () -> new GateDilemma(
                        wait.get(),
                        service.get(),
                        toA.get(),
                        toB.get(),
                        missA.get(),
                        missB.get(),
                        discount.get() / 100.0),
                wait,
                service,
                toA,
                toB,
                missA,
                missB,
                discount);
        sliders.getChildren().add(Controls.button("policy-handout", "Handout", Feather.FILE_TEXT, () -> {
            GateDilemma shown = dilemma.getValue();
            services.export(
                    "hold or go", "pdf", file -> TeachingReports.holdOrGo(shown).write(file));
        }));
        Label sentence = Controls.wrapped("", "lesson-text");
        sentence.setId("policy-sentence");
        sentence.textProperty().bind(dilemma.map(PolicyCharts::sentence));
        setLeft(sliders);
        setCenter(Layouts.under(
                Controls.bar(sentence),
                Layouts.across(
                        pane("policy-one", PolicyCharts::oneDeparture),
                        pane("policy-two", PolicyCharts::twoDepartures))));
    }

    private IntegerProperty slider(
            String id, String name, String meaning, int least, int most, int step, double usual, String unit) {
        IntegerProperty value = new SimpleIntegerProperty();
        LeverSlider slider = new LeverSlider(id, name, meaning, notch -> value.set(notch * step));
        value.addListener((property, before, now) ->
                slider.show(least / step, most / step, value.get() / step, value.get() + unit));
        value.set((int) Math.round(usual));
        sliders.getChildren().add(slider);
        return value;
    }

    private ChartPane pane(String id, BiFunction<GateDilemma, ChartArea, Figure> chart) {
        return new ChartPane(
                id,
                services,
                dilemma.map(shown ->
                        Optional.of(new ChartSource(canvas -> chart.apply(shown, canvas), PolicyCharts.CAPTION))),
                pick -> {});
    }
}
