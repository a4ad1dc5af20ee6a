package org.gatehold.workbench.analysis;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import org.gatehold.workbench.chart.Bench;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The studies that sit beside the planner. */
public final class Studies {
    /** A study's place in the rail. Its view is built when first wanted. */
    public record Entry(String name, Ikon icon, Function<Bench, Node> view) {}

    public static final List<Entry> ALL = List.of(
            new Entry("Forecast", Feather.CLOUD_RAIN, ForecastView::new),
            new Entry("Predict", Feather.USERS, PredictionView::new),
            new Entry("Reroute", Feather.SHUFFLE, ReroutingView::new),
            new Entry("Recover", Feather.LIFE_BUOY, RecoveryView::new),
            new Entry("Route", Feather.LINK, RoutingView::new),
            new Entry("Fleet", Feather.LAYERS, FleetView::new));

    private Studies() {}
}
