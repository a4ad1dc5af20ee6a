package org.gatehold.studies.fleet;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.scenario.Limits;
import org.gatehold.studies.fleet.method.FleetInstance;
import org.gatehold.studies.fleet.method.FleetStudy;
import org.gatehold.studies.fleet.method.PartitionSettings;
import org.gatehold.studies.fleet.method.RevenueForm;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** Fleet assignment on the sample network, or on one from a folder. It does not use the open scenario. */
public final class FleetView extends StudyPane {
    private final Supplier<Optional<Path>> network;
    private final DoubleSupplier turn;
    private final BooleanSupplier keepAll;
    private final DoubleSupplier seconds;
    private final DoubleSupplier plainShare;
    private final BooleanSupplier prorate;

    public FleetView(ViewContext context) {
        super(
                "fleet",
                "Fleet assignment",
                "Which aircraft type should fly each flight, and which flights should go, when passengers turned away choose again?",
                context);
        network = form.path(
                "Network",
                "A folder with flight.json, fleet.json and market.json",
                "The sample",
                files -> files.folder("Choose a network's folder"));
        turn = form.number(
                "Turn",
                "The minutes on the ground that an aircraft needs",
                FleetInstance.USUAL_TURN_MINUTES,
                0,
                Limits.MAX_DELAY_MINUTES);
        keepAll = form.check("Keep every flight", "Chooses fleets only, and drops nothing");
        seconds = form.number(
                "Time limit",
                "In seconds",
                (double) FleetStudy.USUAL_TIME_LIMIT.toSeconds(),
                1,
                Limits.TIME_LIMIT_SECONDS);
        form.note("This study has a network of its own, and does not use the open scenario.");
        form.section("The subnetwork form");
        plainShare = form.slider(
                "Left in large pieces (%)",
                "The share of flights that need not be cut into small subnetworks",
                List.of(0.0, 33.0, 67.0, 100.0),
                67);
        prorate = form.check("Split fares by flying time", "In place of the optimised split");
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Optional<Path> folder = network.get();
        int minutes = (int) turn.getAsDouble();
        boolean all = keepAll.getAsBoolean();
        Duration limit = Duration.ofSeconds((long) seconds.getAsDouble());
        PartitionSettings pieces = new PartitionSettings(
                PartitionSettings.USUAL.mostColumns(),
                Math.rint(plainShare.getAsDouble() * 3 / 100) / 3,
                !prorate.getAsBoolean());
        return new BackgroundResult.Request<>(
                List.of(folder, minutes, all, limit, pieces), (stop, progress, partial) -> {
                    FleetInstance instance = folder.map(path -> FleetInstanceReader.read(path, minutes, all))
                            .orElseGet(() -> FleetInstanceReader.sample(minutes, all));
                    return new FleetCharts(new FleetStudy(instance, pieces, 1)
                                    .run(
                                            EnumSet.allOf(RevenueForm.class),
                                            limit,
                                            stop,
                                            progress,
                                            found -> partial.accept(new FleetCharts(found).findings())))
                            .findings();
                });
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Fleet", Feather.LAYERS, FleetView::new);
    }
}
