package org.gatehold.operations.view;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import org.gatehold.charts.DisplayClock;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scope;
import org.gatehold.scenario.TimeGrid;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.SearchChoice;

/** The lists in an action's form. They offer only what can still be decided. */
final class ActionChoices {
    static final int QUARTER_HOUR = 15;
    private static final List<Integer> DISTANCES = List.of(400, 600, 800, 1000, 1500, 2000);

    private final ObservableValue<Boolean> local;

    ActionChoices(ObservableValue<Boolean> local) {
        this.local = local;
    }

    Node flights(DeskFrame frame, List<Integer> listed, int chosen, Consumer<Integer> onChoice) {
        DisplayClock clock = frame.clock(local.getValue());
        Map<String, Integer> named = new LinkedHashMap<>();
        IntFunction<String> name = f -> {
            Flight flight = frame.periods().flight(f);
            return flight.id() + " " + flight.origin() + "–" + flight.destination() + " " + clock.time(frame.letGo(f));
        };
        Stream.concat(listed.stream(), Stream.of(chosen)).forEach(f -> named.put(name.apply(f), f));
        SearchChoice choice = new SearchChoice(
                "desk-flight", "", text -> Platform.runLater(() -> onChoice.accept(named.getOrDefault(text, chosen))));
        choice.show(List.copyOf(named.keySet()), name.apply(chosen));
        return Controls.stacked("Flight", "With the time at which it is expected to leave. Type to search.", choice);
    }

    static Node scopes(DeskFrame frame, Scope chosen, Consumer<Scope> onChoice) {
        return Controls.stacked(
                "Flights from",
                "The scope. Flights from outside it are exempt.",
                choice(
                        "desk-scope",
                        Stream.concat(
                                        Stream.of(Scope.EVERYWHERE),
                                        DISTANCES.stream().map(Scope::within))
                                .toList(),
                        chosen,
                        scope -> scope.everywhere()
                                ? Exemptions.usualScope(frame.periods().scenario(), frame.airport())
                                : scope.names().isEmpty() ? "Within " + scope + " nautical miles" : scope.toString(),
                        onChoice));
    }

    /** The quarter hours from some time to the day's end. */
    DropDown<Instant> times(String id, DeskFrame frame, Instant earliest, Instant chosen, Consumer<Instant> onChoice) {
        TimeGrid quarters = new TimeGrid(frame.minutes().start(), QUARTER_HOUR);
        Stream<Instant> times = IntStream.rangeClosed(
                        quarters.period(earliest.minusSeconds(1)) + 1, quarters.period(frame.end()) + 4)
                .mapToObj(quarters::startOf);
        return choice(
                id,
                Stream.concat(times, Stream.of(chosen)).sorted().toList(),
                chosen,
                frame.clock(local.getValue())::time,
                onChoice);
    }

    static <T> DropDown<T> choice(
            String id, List<T> choices, T chosen, Function<T, String> name, Consumer<T> onChoice) {
        // A choice replaces the list that it was made in, which must first have closed.
        DropDown<T> list = new DropDown<>(id, name, value -> Platform.runLater(() -> onChoice.accept(value)));
        list.setOnShown(event -> {
            if (list.getSkin() instanceof ComboBoxListViewSkin<?> skin
                    && skin.getPopupContent() instanceof ListView<?> rows) {
                rows.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 3));
            }
        });
        return list.show(
                Stream.concat(choices.stream(), Stream.of(chosen)).distinct().toList(), chosen);
    }
}
