package org.gatehold.operations.classroom;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.files.TimeReader;
import org.gatehold.operations.desk.Surprise;
import org.gatehold.operations.desk.SurpriseRows;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.TimePicker;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The fields for one more surprise. Only those of the chosen kind are shown. */
final class SurpriseFormView extends VBox {
    private enum Kind {
        WEATHER("Weather changes"),
        CLOSURE("A runway closes"),
        CANCELLATIONS("A bank is cancelled");

        private final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    private final DropDown<Kind> kind = new DropDown<>("surprise-kind", one -> one.label, one -> arrange());
    private final DropDown<String> airport = new DropDown<>("surprise-airport", code -> code, code -> arrange());
    private final DropDown<String> condition = new DropDown<>("surprise-condition", code -> code, code -> {});
    private final DropDown<String> airline = new DropDown<>("surprise-airline", code -> code, code -> {});
    private final TextField percent = new TextField("50");
    private final TextField news = new TextField();
    private final Map<String, TimePicker> pickers = new HashMap<>();
    private final Map<String, String> times = new HashMap<>();
    private final FlowPane fields = new FlowPane(10, 6);
    private final Label refusal = Controls.wrapped("", "failure");
    private @Nullable Scenario scenario;

    /** Hands over the cells of a surprise that fits the scenario. */
    SurpriseFormView(Consumer<List<String>> onAdd) {
        super(8);
        setPadding(new Insets(10, 12, 10, 12));
        for (String name : List.of("time", "from", "until")) {
            pickers.put(name, new TimePicker("surprise-" + name, text -> times.put(name, text)));
        }
        kind.show(List.of(Kind.values()), Kind.WEATHER);
        percent.setId("surprise-percent");
        percent.setPrefColumnCount(4);
        news.setId("surprise-news");
        news.setPromptText("The fog is now expected to last until noon.");
        refusal.setId("surprise-refusal");
        refusal.visibleProperty().bind(refusal.textProperty().isNotEmpty());
        refusal.managedProperty().bind(refusal.visibleProperty());
        HBox told = Controls.row("News", "What the desk is told at that time.", news);
        HBox.setHgrow(told, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.label("Add a surprise", "section"),
                        fields,
                        Controls.line(told, Controls.button("surprise-add", "Add", Feather.PLUS, () -> add(onAdd))),
                        refusal);
    }

    /** Takes the scenario under its levers. */
    void show(Scenario shown, DisplayClock clock) {
        if (scenario == null || !scenario.start().equals(shown.start())) {
            Instant first = shown.start().plus(4, ChronoUnit.HOURS);
            times.put("time", TimeReader.write(first));
            times.put("from", TimeReader.write(first.plus(5, ChronoUnit.HOURS)));
            times.put("until", TimeReader.write(first.plus(6, ChronoUnit.HOURS)));
        }
        pickers.forEach((name, picker) -> picker.show(times.getOrDefault(name, ""), clock));
        if (!shown.equals(scenario)) {
            scenario = shown;
            offer(airport, shown.envelopes().stream().map(Envelope::airport));
            offer(airline, shown.carriers().stream());
            arrange();
        }
    }

    private static void offer(DropDown<String> list, Stream<String> choices) {
        List<String> all = choices.distinct().toList();
        String now = Objects.toString(list.getValue(), "");
        list.show(all, all.contains(now) ? now : all.isEmpty() ? "" : all.get(0));
    }

    private void arrange() {
        if (scenario == null) {
            return;
        }
        offer(
                condition,
                scenario.envelopes().stream()
                        .filter(envelope -> envelope.airport().equals(airport.getValue()))
                        .map(Envelope::condition)
                        .sorted());
        if (fields.getChildren().isEmpty()) {
            fields.getChildren()
                    .addAll(
                            Controls.stacked("What happens", "The kind of surprise.", kind),
                            Controls.stacked("Told at", "Nothing changes before then.", picker("time")),
                            Controls.stacked("Airport", "Where it happens.", airport),
                            Controls.stacked("Condition", "The weather from when it is told.", condition),
                            Controls.stacked(
                                    "Capacity left (%)",
                                    "The share of its arrivals and departures that the airport keeps.", percent),
                            Controls.stacked("Airline", "Whose arrivals are cancelled.", airline),
                            Controls.stacked("Due from", "Its arrivals due from then are cancelled.", picker("from")),
                            Controls.stacked("Until", "When it ends.", picker("until")));
        }
        Map.of(
                        condition,
                        Kind.WEATHER,
                        percent,
                        Kind.CLOSURE,
                        airline,
                        Kind.CANCELLATIONS,
                        picker("from"),
                        Kind.CANCELLATIONS)
                .forEach((field, its) -> {
                    field.getParent().setVisible(its == kind.getValue());
                    field.getParent().setManaged(its == kind.getValue());
                });
        refusal.setText("");
    }

    private TimePicker picker(String name) {
        return Objects.requireNonNull(pickers.get(name));
    }

    private void add(Consumer<List<String>> onAdd) {
        pickers.values().forEach(TimePicker::commit);
        Scenario day = Objects.requireNonNull(scenario);
        try {
            Surprise surprise = SurpriseRows.read(
                    "The surprise",
                    List.of(
                            times.getOrDefault("time", ""),
                            kind.getValue().name(),
                            news.getText(),
                            airport.getValue(),
                            times.getOrDefault("until", ""),
                            condition.getValue(),
                            percent.getText(),
                            kind.getValue() == Kind.CANCELLATIONS ? bank(day) : ""),
                    day);
            onAdd.accept(SurpriseRows.texts(surprise));
            news.clear();
            refusal.setText("");
        } catch (BadInputException unfit) {
            InputProblem problem = unfit.findings().get(0);
            refusal.setText(Words.heading(problem.field().isEmpty() ? problem.file() : problem.field()) + ": "
                    + problem.problem() + ". " + problem.remedy() + ".");
        }
    }

    private String bank(Scenario day) {
        Instant from = time("from");
        Instant until = time("until");
        String flights = day.flights().stream()
                .filter(flight -> flight.carrier().equals(airline.getValue())
                        && flight.destination().equals(airport.getValue())
                        && !flight.arrival().isBefore(from)
                        && flight.arrival().isBefore(until))
                .map(Flight::id)
                .collect(Collectors.joining(";"));
        if (flights.isEmpty()) {
            throw new BadInputException(
                    "Airline", "none of its flights is due there between those times", "Choose others");
        }
        return flights;
    }

    private Instant time(String name) {
        try {
            return TimeReader.STRICT.instant(times.getOrDefault(name, ""));
        } catch (UnreadableException unreadable) {
            throw new BadInputException(name, unreadable.problem(), "Choose a time from the list");
        }
    }
}
