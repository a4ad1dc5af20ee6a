package org.gatehold.planner.view.levers;

import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Pick;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.plan.Traffic;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.LeverSlider;
import org.gatehold.workbench.controls.SearchChoice;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The airport, carrier, tail and time that every view is turned to. */
public final class SelectionView extends VBox {
    private final SearchChoice airport;
    private final SearchChoice flight;
    private final DropDown<String> carrier;
    private final SearchChoice tail;
    private final LeverSlider time;
    private List<Flight> flights = List.of();
    private List<String> airports = List.of();
    private List<String> carriers = List.of();
    private List<String> tails = List.of();
    private List<String> names = List.of();

    public SelectionView(Workspace workspace) {
        getStyleClass().add("selection");
        airport = new SearchChoice("airport", "", code -> workspace.select(new Pick.OfAirport(code)));
        carrier = new DropDown<>(
                "carrier",
                code -> code.isEmpty() ? "All" : code,
                code -> workspace.focus(focus -> focus.withCarrier(code)));
        time = new LeverSlider(
                "time",
                "Time",
                "Scrubs through the day. The envelope shows that period's point and limit.",
                period -> workspace.select(new Pick.OfPeriod(period)));
        tail = new SearchChoice("tail", "Any", known -> workspace.focus(focus -> focus.withTail(known)));
        flight = new SearchChoice(
                "flight", "None", id -> workspace.display().getValue().ifPresent(display -> {
                    if (id.isEmpty()) {
                        workspace.focus(focus -> focus.withFlight(Timetable.NONE));
                    } else {
                        workspace.select(
                                new Pick.OfFlight(display.day().timetable().find(id)));
                    }
                }));
        getChildren()
                .addAll(
                        Controls.line(
                                Controls.label("Show", "section"),
                                Controls.spring(),
                                Controls.iconButton(
                                        "clear-selection",
                                        "Clear the selection",
                                        Feather.X,
                                        () -> workspace.focus(focus -> Focus.on(focus.airport())))),
                        Controls.row("Airport", "Those with envelopes come first.", airport),
                        Controls.row("Carrier", "Filters the network, EDD, gain and map.", carrier),
                        Controls.row("Flight", "Type to search. Holds tells the story of the chosen flight.", flight),
                        Controls.row("Aircraft", "Type a registration to follow it through the network.", tail),
                        time);
        workspace.display().addListener((property, before, display) -> {
            setDisable(display.isEmpty());
            display.ifPresent(this::show);
        });
    }

    private void show(PlanDisplay display) {
        if (!flights.equals(display.day().scenario().flights())) {
            flights = display.day().scenario().flights();
            List<String> served = flights.stream()
                    .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                    .distinct()
                    .sorted()
                    .toList();
            airports = Stream.concat(
                            display.day().scenario().constrainedAirports().stream()
                                    .filter(served::contains),
                            served.stream())
                    .distinct()
                    .toList();
            carriers = withBlank(flights.stream().map(Flight::carrier));
            tails = withBlank(flights.stream().map(Flight::tail));
            names = withBlank(flights.stream().map(Flight::id));
        }
        Focus focus = display.focus();
        airport.show(airports, focus.airport());
        carrier.show(carriers, focus.carrier());
        tail.show(tails, focus.tail());
        flight.show(
                names, focus.hasFlight() ? display.day().flight(focus.flight()).id() : "");
        NavigableMap<Integer, Traffic.Count> traffic = display.plannedTraffic().at(focus.airport());
        int first = traffic.isEmpty() ? 0 : traffic.firstKey();
        Integer period = focus.period();
        time.show(
                first,
                traffic.isEmpty() ? 1 : traffic.lastKey(),
                period == null ? first : period,
                period == null ? "none chosen" : display.clock().time(period));
    }

    private static List<String> withBlank(Stream<String> names) {
        return Stream.concat(Stream.of(""), names).distinct().sorted().toList();
    }
}
