package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.BorderPane;
import org.gatehold.app.Invocation;
import org.gatehold.charts.Pick;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.files.scenario.Samples;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.jfree.chart.LegendItemCollection;
import org.junit.jupiter.api.Test;

class StudiesTest extends Driver {
    private void awaitDone(String project) throws Exception {
        await(() -> lookup("#" + project + "-status")
                .tryQueryAs(Label.class)
                .filter(status -> status.getText().startsWith("Done"))
                .isPresent());
    }

    @Test
    void clearingTimesBecomeTheScenariosForecast() throws Exception {
        awaitPlan();
        go("forecast");
        awaitDone("forecast");
        assertThat(awaitChart("forecast-tree").data().rows()).hasSize(3);
        String usual = typed("forecast-clears");
        enter("forecast-clears", "noon");
        assertThat(answerOf("forecast")).contains("is not a time of day");
        enter("forecast-clears", usual);
        clickOn("#forecast-keep-as-its-forecast");
        await(() -> project().scenario().forecast().size() == 3);
        awaitDone("forecast");
        Path out = answer("results");
        menu("forecast-export", "Results to a folder");
        await(() -> Files.exists(out.resolve("summary.json")));
        assertThat(Invocation.summary(out).get("stochastic").get("expectedCost").isNumber())
                .isTrue();
    }

    @Test
    void leavingAStudyStopsItsWork() throws Exception {
        awaitPlan();
        BlockingQueue<StopSignal> started = new LinkedBlockingQueue<>();
        BorderPane holder = new BorderPane();
        interact(() -> {
            var unused = new Scene(holder);
            holder.setCenter(new StudyPane("endless", "Endless", "", window.context()) {
                @Override
                protected BackgroundResult.Request<StudyReport> request(Project project) {
                    return new BackgroundResult.Request<>(List.of(), (stop, progress, partial) -> {
                        started.add(stop);
                        while (true) {
                            stop.throwIfStopped();
                            LockSupport.parkNanos(1_000_000);
                        }
                    });
                }

                @Override
                protected String command(Project project) {
                    return "";
                }
            });
        });
        Node study = holder.getCenter();
        for (int visit = 0; visit < 2; visit++) {
            interact(() -> holder.setCenter(study));
            await(() -> !started.isEmpty());
            StopSignal work = started.remove();
            assertThat(work.stopped()).isFalse();
            interact(() -> holder.setCenter(null));
            assertThat(work.stopped()).isTrue();
        }
    }

    @Test
    void resultsReplaceNoFileUnasked() throws Exception {
        awaitPlan();
        go("reroute");
        awaitDone("reroute");
        Path own = Files.writeString(Files.createDirectory(answer("own")).resolve("journeys.csv"), "mine");
        menu("reroute-export", "Results to a folder");
        await(() -> lookup(own + " exists. Replace it?").tryQuery().isPresent());
        clickOn("Cancel");
        assertThat(own).hasContent("mine");
        assertThat(own.resolveSibling("summary.json")).doesNotExist();
    }

    @Test
    void theAirlinesStudiesStartFromTheSelectedFlight() throws Exception {
        awaitPlan();
        int selected = display().day().bookings().connections().get(0).first();
        interact(() -> window.workspace.select(new Pick.OfFlight(selected)));
        go("reroute");
        awaitDone("reroute");
        assertThat(answerOf("reroute"))
                .contains(display().day().flight(selected).id(), "proven optimal");
        assertThat(awaitChart("reroute-network").data().rows()).isNotEmpty();
        go("recover");
        awaitDone("recover");
        assertThat(answerOf("recover"))
                .contains("costs " + display().day().flight(selected).carrier(), "delays are those of the run");
        assertThat(text("recover-notes")).contains("Live plan", "modelled delays");
        clickOn("#mode-plan").clickOn("#tab-runways").clickOn("#queue-forecast");
        await(() -> lookup("#demand")
                .queryAs(ChartPane.class)
                .drawn()
                .filter(figure -> figure.chart().getPlot().getLegendItems().getItemCount() == 4)
                .isPresent());
    }

    @Test
    void robustRoutesCanBeAppliedAndUndone() throws Exception {
        awaitPlan();
        Scenario fog = Samples.read(Samples.FOG);
        interact(() ->
                window.workspace.open(Project.of(fog.withItineraries(List.of()).withFlights(fog.flightsOf("ZBR")))
                        .withInputs(SamplingInputs.FEATURE, Map.of("samples", "1"))
                        .withInputs("route", Map.of("sweep", "0.2"))));
        Scenario before = project().scenario();
        go("route");
        await(() -> !lookup("#route-apply-to-the-scenario").queryButton().isDisabled());
        clickOn("#route-apply-to-the-scenario");
        assertThat(project().scenario().flights()).isNotEqualTo(before.flights());
        assertThat(awaitChart("route-after").data().rows()).isNotEmpty();
        menu("Undo");
        assertThat(project().scenario()).isEqualTo(before);
        menu("Stop");
    }

    @Test
    void fleetAssignmentOpensOnItsSample() throws Exception {
        awaitPlan();
        interact(() -> window.workspace.change(project -> project.withInputs("fleet", Map.of("forms", "independent"))));
        go("fleet");
        awaitDone("fleet");
        clickOn("#tab-network");
        LegendItemCollection fleets =
                awaitChart("fleet-flights").chart().getPlot().getLegendItems();
        assertThat(IntStream.range(0, fleets.getItemCount())
                        .mapToObj(place -> fleets.get(place).getLabel()))
                .anyMatch(name -> name.startsWith("Large") && name.contains("180 seats"));
    }

    @Test
    void fleetAssignmentComparesEveryRevenueModel() throws Exception {
        Path network = Files.createDirectory(folder.resolve("network"));
        Files.writeString(
                network.resolve("flight.json"),
                """
                {"1": {"origin": "A", "destination": "B", "deptime": "0800", "arrtime": "0900"},
                 "2": {"origin": "B", "destination": "A", "deptime": "1100", "arrtime": "1200"}}""");
        Files.writeString(
                network.resolve("fleet.json"), "{\"jet\": {\"YCAP\": 50, \"availability\": 1, \"hourly_cost\": 1000}}");
        Files.writeString(network.resolve("market.json"), "{\"AB\": {\"total_demand\": 100, \"OA_demand\": 60}}");
        awaitPlan();
        interact(() ->
                window.workspace.change(project -> project.withInputs("fleet", Map.of("network", network.toString()))));
        go("fleet");
        awaitDone("fleet");
        assertThat(lookup("#fleet-forms-table").queryTableView().getItems()).hasSize(3);
        Path table = answer("forms.csv");
        menu("fleet-export", "This page's table as CSV");
        await(() -> Files.exists(table));
        assertThat(Files.readAllLines(table)).hasSize(4);
    }

    @Test
    void theKappaSliderAddsToTheGainsTried() throws Exception {
        awaitPlan();
        go("predict");
        awaitDone("predict");
        assertThat(answerOf("predict")).contains("no evidence about real bookings");
        interact(() -> lookup("#predict-kappa").queryAs(Slider.class).setValue(1));
        awaitDone("predict");
        clickOn("#tab-gain-kept");
        assertThat(awaitChart("predict-kept").data().rows())
                .extracting(row -> row.get(0).toString())
                .containsExactly("Kappa 0.1", "Kappa 0.3");
    }
}
