package org.gatehold.endtime.view;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Pick;
import org.gatehold.endtime.DesignCharts;
import org.gatehold.endtime.DesignFiles;
import org.gatehold.endtime.method.EndTimeDesign;
import org.gatehold.files.AtomicFiles;
import org.gatehold.program.view.ProgramModel;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.StopButton;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.WindowServices;

/** The airlines' costs over planned durations, beside the frontier with the end slider's point on it. */
final class DesignView extends BorderPane {

    DesignView(ProgramModel setUp, DesignModel model, WindowServices services) {
        model.wanted.bind(sceneProperty().isNotNull());
        Label sentence = Controls.wrapped("", "finding");
        sentence.setId("design-sentence");
        sentence.textProperty().bind(model.sentence);
        DropDown<Integer> airline = new DropDown<>(
                "design-airline",
                place -> model.design
                        .get()
                        .filter(design ->
                                place >= 0 && place < design.airlines().size())
                        .map(design -> design.airlines().get(place).name())
                        .orElse("All airlines"),
                place -> {});
        model.design.subscribe(design -> {
            int count = design.map(found -> found.airlines().size()).orElse(0);
            airline.show(
                    IntStream.range(DesignCharts.ALL_AIRLINES, count).boxed().toList(),
                    airline.getValue() == null || airline.getValue() >= count
                            ? DesignCharts.ALL_AIRLINES
                            : airline.getValue());
        });
        MenuButton export = Tables.exportMenu("design", services, () -> {
            String caption = setUp.caption();
            return model.design
                    .get()
                    .map(design -> () -> DesignFiles.costs(design).noting(caption));
        });
        export.getItems().add(Controls.item("Costs and summary to a folder…", () -> model.design
                .get()
                .ifPresent(design -> setUp.scenario
                        .get()
                        .ifPresent(day -> services.exportFolder(
                                "design.csv",
                                folder -> AtomicFiles.writeAll(folder, DesignFiles.of(design, day.about())))))));
        ProgressBar progress = new ProgressBar();
        progress.progressProperty().bind(model.runner.done);
        setTop(new VBox(
                Controls.bar(sentence),
                Controls.bar(
                        airline,
                        progress,
                        StopButton.of("design", model.runner, services),
                        Controls.label("Click a duration to set the end.", "muted"),
                        Controls.spring(),
                        export)));
        ChartPane costs = new ChartPane(
                "design-costs",
                services,
                Bindings.createObjectBinding(
                        () -> model.design.get().map(design -> {
                            int shown = airline.getValue() != null
                                            && airline.getValue()
                                                    < design.airlines().size()
                                    ? airline.getValue()
                                    : DesignCharts.ALL_AIRLINES;
                            return new ChartSource(
                                    canvas -> DesignCharts.costs(design, shown, canvas), setUp.caption());
                        }),
                        model.design,
                        airline.valueProperty()),
                pick -> {
                    List<EndTimeDesign.Option> options =
                            model.design.get().map(EndTimeDesign::options).orElse(List.of());
                    if (pick instanceof Pick.OfRun run && run.run() < options.size()) {
                        setUp.lastFor(Duration.ofMinutes(
                                Math.round(60 * options.get(run.run()).hours())));
                    }
                });
        Label waiting = Controls.wrapped(
                "For each planned duration, every airline plans its recovery. The costs appear here a duration at a time, shortest first.",
                "muted");
        waiting.setId("design-waiting");
        waiting.setMaxWidth(360);
        waiting.visibleProperty().bind(model.runner.running.and(model.design.isEqualTo(Optional.empty())));
        costs.visibleProperty().bind(waiting.visibleProperty().not());
        setCenter(new StackPane(costs, waiting));
        ChartPane frontier = new ChartPane(
                "design-frontier",
                services,
                Bindings.createObjectBinding(
                        () -> model.frontier.get().map(curve -> {
                            double hours = setUp.program
                                    .get()
                                    .map(shown -> Duration.between(shown.from(), shown.until())
                                                    .toMinutes()
                                            / 60.0)
                                    .orElse(0.0);
                            return new ChartSource(
                                    canvas -> DesignCharts.frontier(curve, hours, canvas), setUp.caption());
                        }),
                        model.frontier,
                        setUp.program),
                pick -> {});
        frontier.prefWidthProperty().bind(widthProperty().multiply(0.35));
        setRight(frontier);
    }
}
