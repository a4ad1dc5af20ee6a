package org.gatehold.teaching.view;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.scenario.BadInputException;
import org.gatehold.teaching.HoldOrGoInputs;
import org.gatehold.teaching.PolicyCharts;
import org.gatehold.teaching.TeachingReports;
import org.gatehold.teaching.method.GateDilemma;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Form;
import org.kordamp.ikonli.feather.Feather;

/** The hold-or-go decision process, with sliders that redraw its policy regions. */
public final class HoldOrGoView extends BorderPane {
    private final Form sliders;
    private final ObjectProperty<GateDilemma> dilemma = new SimpleObjectProperty<>(GateDilemma.USUAL);
    private final WindowServices services;

    public HoldOrGoView(Workspace workspace, WindowServices services) {
        this.services = services;
        sliders = new Form("hold-or-go", workspace, services);
        sliders.getChildren()
                .addAll(
                        Controls.wrapped("Hold or go?", "scenario-name"),
                        Controls.wrapped(
                                "Departures A and B wait for one late flight, which may land at any moment. Should they wait for its passengers?",
                                "muted"));
        sliders.slider(HoldOrGoInputs.WAIT, notches(10, 120, 5));
        sliders.slider(HoldOrGoInputs.SERVICE, notches(1, 30, 1));
        sliders.slider(HoldOrGoInputs.CONNECTING_A, notches(0, 60, 1));
        sliders.slider(HoldOrGoInputs.CONNECTING_B, notches(0, 60, 1));
        sliders.slider(HoldOrGoInputs.MISS_A, notches(30, 600, 15));
        sliders.slider(HoldOrGoInputs.MISS_B, notches(30, 600, 15));
        sliders.slider(
                HoldOrGoInputs.DISCOUNT,
                notches(5, 100, 5).stream().map(percent -> percent / 100).toList());
        Label refusal = sliders.note("");
        workspace.project().subscribe(project -> {
            try {
                dilemma.set(HoldOrGoInputs.dilemma(sliders.values()));
                refusal.setText("");
            } catch (BadInputException unreadable) {
                refusal.setText(unreadable.words());
            }
        });
        sliders.getChildren().add(Controls.button("policy-handout", "Handout", Feather.FILE_TEXT, () -> {
            GateDilemma shown = dilemma.getValue();
            services.export(
                    "hold or go", "pdf", file -> TeachingReports.holdOrGo(shown).write(file));
        }));
        Label sentence = Controls.wrapped("", "lesson-text");
        sentence.setId("policy-sentence");
        sentence.textProperty().bind(dilemma.map(PolicyCharts::sentence));
        setLeft(Layouts.side(sliders));
        setCenter(Layouts.under(
                Controls.bar(sentence),
                Layouts.across(
                        pane("policy-one", PolicyCharts::oneDeparture),
                        pane("policy-two", PolicyCharts::twoDepartures))));
    }

    private static List<Double> notches(int least, int most, int step) {
        return IntStream.iterate(least, value -> value <= most, value -> value + step)
                .asDoubleStream()
                .boxed()
                .toList();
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
