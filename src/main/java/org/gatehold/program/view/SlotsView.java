package org.gatehold.program.view;

import static org.gatehold.workbench.controls.Tables.column;
import static org.gatehold.workbench.controls.Tables.figures;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Pick;
import org.gatehold.files.AtomicFiles;
import org.gatehold.program.ProgramCharts;
import org.gatehold.program.ProgramFiles;
import org.gatehold.program.SlotReport;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.rationing.assignment.AssignedSlots;
import org.gatehold.rationing.assignment.AssignmentRule;
import org.gatehold.scenario.SlotEdit;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.StopButton;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Form;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A program's figures, slot time line, slot list and equity, with the controls that change who takes which slot. */
final class SlotsView extends BorderPane {
    private final ProgramModel model;
    private final SlotsModel slots;
    private final WindowServices services;
    private final ObservableValue<Optional<ProgramCharts>> charts;
    private final TableView<SlotAssignment> table = Tables.table("slots", "No flight has a slot.");

    /** The flights, or the open slot, that the next edit applies to. */
    private final ObjectProperty<List<String>> chosen = new SimpleObjectProperty<>(List.of());

    SlotsView(ProgramModel model, RevisionsModel history, Node scopeMap, ViewContext context) {
        this.model = model;
        services = context.services();
        slots = new SlotsModel(model, history, context.workspace());
        sceneProperty().addListener((property, before, window) -> slots.setWanted(window != null));
        charts = Bindings.createObjectBinding(
                () -> slots.shown.get().flatMap(now -> model.clock()
                        .map(clock -> new ProgramCharts(now.slots(), clock))),
                slots.shown,
                context.workspace().localTime());
        fillTable();
        ChartPane timeLine = new ChartPane(
                        "time-line", services, Bindings.createObjectBinding(this::timeLine, charts, chosen), this::pick)
                .onDrag(Pick.OfSlot.class, this::dragged);
        ChartPane equity = new ChartPane(
                "program-equity",
                services,
                charts.map(now -> now.map(drawn -> new ChartSource(drawn::equity, model.caption()))),
                pick -> {});
        Node list = Layouts.down(timeLine, Layouts.across(table, equity));
        ToggleButton scope = new ToggleButton("Scope", new FontIcon(Feather.MAP));
        scope.setId("slots-scope");
        scope.setTooltip(Controls.tip("Maps where the program's flights come from, and which are exempt."));
        scope.selectedProperty().subscribe(mapped -> setCenter(mapped ? scopeMap : list));
        setTop(new VBox(findings(history), controls(context.workspace(), scope)));
        setBottom(status());
    }

    private Node findings(RevisionsModel history) {
        Label sentence = Controls.wrapped("", "finding");
        sentence.setId("program-sentence");
        sentence.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> charts.getValue().map(ProgramCharts::verdict).orElse(history.sentence.getValue()),
                        charts,
                        history.sentence));
        Label passengers = Controls.wrapped("", "sentence");
        passengers.setId("slots-passengers");
        passengers.textProperty().bind(slots.flown.map(words -> words.get(0)));
        VBox both = new VBox(2, sentence, passengers, flownFigures());
        both.getStyleClass().add("bar");
        return both;
    }

    /** The figures that the sentences leave out. */
    private Label flownFigures() {
        Label figures = Controls.wrapped("", "muted");
        figures.setId("slots-flown");
        figures.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> charts.getValue()
                                        .map(drawn -> drawn.sentence() + " ")
                                        .orElse("")
                                + slots.flown.get().get(1),
                        charts,
                        slots.flown));
        return figures;
    }

    private Node controls(Workspace workspace, Node scope) {
        Form form = new Form(SlotsModel.FEATURE, workspace, services);
        form.choice(SlotReport.ASSIGN, AssignmentRule::label);

        Node assign = form.getChildren().get(0);

        ((Region) assign).setPrefWidth(250);

        Button swap = Controls.button(
                "swap-flights",
                "Swap",
                Feather.REPEAT,
                () -> swap(chosen.get().get(0), chosen.get().get(1)));
        swap.setTooltip(Controls.tip("The two chosen flights take each other's slots."));
        swap.disableProperty()
                .bind(slots.search.running.or(
                        Bindings.createBooleanBinding(() -> chosen.get().size() != 2, chosen)));
        Button cancel = Controls.button(
                "cancel-flight",
                "Cancel flight",
                Feather.X_CIRCLE,
                () -> slots.edit(chosen.get().stream()
                        .<SlotEdit>map(SlotEdit.Cancel::new)
                        .toList()));
        cancel.setTooltip(Controls.tip("Leaves the flight's slot open, for its airline."));
        cancel.disableProperty().bind(slots.search.running.or(chosen.isEqualTo(List.of())));
        Button compress = Controls.button(
                "compress-slots",
                "Compress",
                Feather.CHEVRONS_LEFT,
                () -> slots.edit(List.of(new SlotEdit.FillOpenSlots())));
        compress.setTooltip(Controls.tip("Moves flights up into the open slots, their owners' flights first."));
        compress.disableProperty().bind(slots.search.running.or(slots.edited.not()));
        Button clear = Controls.button("clear-edits", "Clear edits", Feather.ROTATE_CCW, slots::clearEdits);
        clear.disableProperty().bind(slots.edited.not());
        FlowPane bar = new FlowPane(8, 5, assign, Controls.line(swap, cancel, compress, clear), scope, exports());
        bar.getStyleClass().add("bar");
        return bar;
    }

    private MenuButton exports() {
        MenuButton export = Tables.exportMenu("slots", services, () -> slots.shown
                .get()
                .map(now -> () -> ProgramFiles.slots(now.slots())
                        .noting("The program's own slots ("
                                + now.parameters().rule().label()
                                + "). File exports the EDCTs of the policy on show.")));
        export.getItems()
                .addAll(asText("Save", "slots", now -> ProgramFiles.slotText(now.slots())), new SeparatorMenuItem());
        export.getItems().addAll(Tables.exportItems("Substitutions", () -> "substitutions", services, () -> slots.shown
                .get()
                .map(now -> () -> ProgramFiles.substitutions(now.substitutions()))));
        export.getItems()
                .addAll(
                        asText(
                                "Substitutions",
                                "substitutions",
                                now -> ProgramFiles.substitutionText(now.substitutions())),
                        new SeparatorMenuItem(),
                        Controls.item("Slots, advisory and summary to a folder…", () -> slots.shown
                                .get()
                                .ifPresent(now -> services.exportFolder(
                                        "slots.csv", folder -> AtomicFiles.writeAll(folder, ProgramFiles.of(now))))));
        return export;
    }

    private MenuItem asText(String words, String name, Function<AssignedSlots, String> text) {
        return Controls.item(words + " as text…", () -> slots.shown
                .get()
                .ifPresent(now -> services.export(
                        name, "txt", file -> AtomicFiles.write(file, AtomicFiles.Content.of(text.apply(now))))));
    }

    private Node status() {

        ProgressBar progress = new ProgressBar();
        progress.progressProperty().bind(slots.search.done);
        Label status = new Label();
        status.setId("slots-status");
        status.textProperty().bind(slots.search.status);
        Label hint = Controls.label("", "muted");
        hint.textProperty()
                .bind(chosen.map(names -> names.size() == 1
                        ? "Click another flight or an open slot on the time line to swap it with " + names.get(0) + "."
                        : "To substitute, drag a flight onto another, or onto an open slot."));
        HBox bar = new HBox(progress, status, hint, Controls.spring(), StopButton.of("slots", slots.search, services));
        bar.getStyleClass().add("status-bar");
        return new VBox(Controls.refusal("slots", slots.refusal), bar);
    }

    private void fillTable() {
        table.getColumns()
                .addAll(List.of(
                        column(
                                "Flight",
                                105,
                                (SlotAssignment one) -> one.flight().id(),
                                Function.identity()),
                        column("EDCT", 70, SlotAssignment::edct, this::time),
                        column("CTA", 70, SlotAssignment::cta, this::time),
                        column("Slot", 115, SlotAssignment::slotName, name -> name.isEmpty() ? "None" : name),
                        figures(column(
                                "Delay",
                                75,
                                (SlotAssignment one) -> one.exempt() ? -1 : one.delayMinutes(),
                                minutes -> minutes < 0 ? "Exempt" : minutes + " min")),
                        figures(column(
                                "Aircraft late",
                                100,
                                (SlotAssignment one) -> slots.shown
                                        .get()
                                        .map(now -> now.flown().minutesPastEdct(one))
                                        .orElse(0L),
                                minutes -> minutes <= 0 ? "" : minutes + " min"))));
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.getSelectionModel().getSelectedItems().addListener((ListChangeListener<SlotAssignment>)
                change -> chosen.set(
                        change.getList().stream().map(one -> one.flight().id()).toList()));
        charts.addListener((property, before, now) -> {
            unchoose();
            table.getItems()
                    .setAll(now.map(drawn -> drawn.slots().assignments()).orElse(List.of()));
            table.sort();
            table.refresh();
        });
    }

    private Optional<ChartSource> timeLine() {
        Set<String> names = Set.copyOf(chosen.get());
        List<SlotAssignment> unmet =
                slots.shown.get().map(now -> now.flown().unmet()).orElse(List.of());
        return charts.getValue()
                .map(drawn -> new ChartSource(canvas -> drawn.timeLine(canvas, unmet, names), model.caption()));
    }

    /** A first click chooses, and a second swaps. A second click on the same one lets it go. */
    private void pick(Pick pick) {
        if (!(pick instanceof Pick.OfSlot clicked)) {
            return;
        }
        List<String> before = chosen.get();
        unchoose();
        if (before.size() != 1) {
            table.getItems().stream()
                    .filter(one -> one.flight().id().equals(clicked.name()))
                    .findFirst()
                    .ifPresent(row -> {
                        table.getSelectionModel().select(row);
                        table.scrollTo(row);
                    });
            chosen.set(List.of(clicked.name()));
        } else if (!before.contains(clicked.name())) {
            swap(before.get(0), clicked.name());
        }
    }

    private void unchoose() {
        table.getSelectionModel().clearSelection();
        chosen.set(List.of());
    }

    private void swap(String one, String other) {
        slots.edit(List.of(new SlotEdit.Swap(one, other)));
    }

    private ChartPane.Drop dragged(Pick.OfSlot held, ChartPane.Place at) {
        return at.over() instanceof Pick.OfSlot other && !other.equals(held)
                ? new ChartPane.Drop(
                        "Swap " + held.name() + " with " + other.name(), () -> swap(held.name(), other.name()))
                : new ChartPane.Drop("Drop " + held.name() + " on a flight or an open slot", () -> {});
    }

    /** Without a local zone's name, for which there is no room. The time line's axis has it. */
    private String time(Instant time) {
        return model.clock()
                .map(clock -> clock.time(time).replaceFirst(" .*", ""))
                .orElse("");
    }
}
