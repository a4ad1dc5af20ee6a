package org.gatehold.planner.view.levers;

import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Pick;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.plan.Traffic;
import org.gatehold.scenario.Flight;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.LeverSlider;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The airport, carrier, tail and time that every view is turned to. */
public final class SelectionView extends VBox {
    private final DropDown<String> airport;
    private final DropDown<String> carrier;
    private final TextField tail = new TextField();
    private final LeverSlider time;
    private List<Flight> flights = List.of();
    private List<String> airports = List.of();
    private List<String> carriers = List.of();
    private Set<String> tails = Set.of();

    public SelectionView(Workspace workspace) {
        getStyleClass().add("selection");
        airport = new DropDown<>("airport", code -> code, code -> workspace.select(new Pick.OfAirport(code)));
        carrier = new DropDown<>(
                "carrier",
                code -> code.isEmpty() ? "All" : code,
                code -> workspace.focus(focus -> focus.withCarrier(code)));
        time = new LeverSlider(
                "time",
                "Time",
                "Scrubs through the day. The envelope shows that period's point and limit.",
                period -> workspace.select(new Pick.OfPeriod(period)));
        tail.setId("tail");
        tail.setPromptText("Any aircraft");
        tail.textProperty().addListener((property, before, text) -> {
            String known = tails.stream()
                    .filter(text.strip()::equalsIgnoreCase)
                    .findAny()
                    .orElse("");
            workspace.focus(focus -> focus.withTail(known));
        });
        getChildren()
                .addAll(
                        Controls.line(
                                Controls.label("Show", "section"),
                                Controls.spring(),
                                Controls.iconButton("clear-selection", "Clear the selection", Feather.X, () -> {
                                    tail.clear();
                                    workspace.focus(focus -> Focus.on(focus.airport()));
                                })),
                        Controls.row("Airport", "Those with envelopes come first.", airport),
                        Controls.row("Carrier", "Filters the network, EDD, gain and map.", carrier),
                        Controls.row("Tail", "Type an aircraft's registration to follow it through the network.", tail),
                        time);
        workspace.display().addListener((property, before, display) -> {
            setDisable(display.isEmpty());
            display.ifPresent(now ->
                    show(now, before.map(PlanDisplay::focus).map(Focus::tail).orElse("")));
        });
    }

    private void show(PlanDisplay display, String tailBefore) {
        if (!flights.equals(display.day().scenario().flights())) {
            flights = display.day().scenario().flights();
            List<String> served = flights.stream()
                    .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                    .distinct()
                    .sorted()
                    .toList();
            airports = Stream.concat(
                            display.day().scenario().limitedAirports().stream().filter(served::contains),
                            served.stream())
                    .distinct()
                    .toList();
            carriers = Stream.concat(
                            Stream.of(""),
                            flights.stream().map(Flight::carrier).distinct().sorted())
                    .toList();
            tails = flights.stream().map(Flight::tail).collect(Collectors.toSet());
        }
        Focus focus = display.focus();
        airport.show(airports, focus.airport());
        carrier.show(carriers, focus.carrier());
        if (!tail.isFocused() && !focus.tail().equals(tailBefore)) {
            tail.setText(focus.tail());
        }
        NavigableMap<Integer, Traffic.Count> traffic =
                display.comparison().plannedTraffic().at(focus.airport());
        int first = traffic.isEmpty() ? 0 : traffic.firstKey();
        Integer period = focus.period();
        time.show(
                first,
                traffic.isEmpty() ? 1 : traffic.lastKey(),
                period == null ? first : period,
                period == null ? "none chosen" : display.clock().time(period));
    }
}
