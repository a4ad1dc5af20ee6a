package org.gatehold.imports.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.gatehold.imports.ImportInputs;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.schedule.ScheduleField;
import org.gatehold.imports.schedule.ScheduleImport;
import org.gatehold.imports.view.ImportModel.Kind;
import org.gatehold.inputs.Input;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.WindowServices;
import org.kordamp.ikonli.feather.Feather;

/** The wizard's first two steps: the source, and the questions that its kind calls for. */
final class ImportForm extends VBox {
    private static final List<String> TABLES = List.of("*.csv", "*.zip", "*.gz", "*.xlsx", "*.tsv", "*.txt");

    private final ImportModel model;

    ImportForm(ImportModel model, WindowServices services) {
        this.model = model;
        getStyleClass().addAll("levers", "form");
        Label source = Controls.wrapped("", "muted");
        source.textProperty()
                .bind(model.source.map(
                        path -> path.map(Path::getFileName).map(Path::toString).orElse("Nothing is chosen yet.")));
        DropDown<Kind> kind = new DropDown<>("import-kind", ImportForm::name, model.kind::set);
        model.kind.subscribe((Kind chosen) -> kind.show(List.of(Kind.values()), chosen));
        CheckBox disrupted = new CheckBox("With its disruptions");
        disrupted.selectedProperty().bindBidirectional(model.disrupted);
        getChildren()
                .addAll(
                        Controls.label("1. Source", "section"),
                        Controls.line(
                                Controls.button("import-file", "File…", Feather.FILE, () -> services.files()
                                        .open("Choose data to import", TABLES)
                                        .ifPresent(model::choose)),
                                Controls.button(
                                        "import-folder", "ROADEF folder…", Feather.FOLDER, () -> services.files()
                                                .folder("Choose a ROADEF instance")
                                                .ifPresent(model::choose))),
                        source,
                        Controls.row("Kind", "Told from the file; change it if that is wrong.", kind),
                        Controls.label("2. Details", "section"),
                        only(disrupted, Kind.ROADEF),
                        only(times(), Kind.SCHEDULE),
                        only(completion(services), Kind.BTS, Kind.SCHEDULE),
                        only(columns(), Kind.SCHEDULE));
    }

    private static String name(Kind kind) {
        return switch (kind) {
            case BTS -> "BTS on-time data";
            case ROADEF -> "ROADEF 2009";
            case SCHEDULE -> "Any schedule";
        };
    }

    private Node only(Node node, Kind... kinds) {
        node.visibleProperty().bind(model.kind.map(List.of(kinds)::contains));
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    private Node field(Input<?> input, String prompt, StringProperty answer) {
        String name = input.label();
        TextField field = new TextField();
        field.setId("import-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(answer);
        field.setOnAction(event -> model.refresh());
        return Controls.row(name, input.description(), field);
    }

    private Node times() {
        DropDown<String> order = new DropDown<>(
                "import-order",
                choice -> choice.isEmpty() ? "Not said" : choice.replace('-', ' '),
                model.dateOrder::set);
        return new VBox(
                6,
                field(ImportInputs.TIME_ZONE, "UTC, local or a zone's name", model.timeZone),
                Controls.row(
                        ImportInputs.DATE_ORDER.label(),
                        ImportInputs.DATE_ORDER.help(),
                        order.show(List.of("", "day-first", "month-first"), "")));
    }

    private Node completion(WindowServices services) {
        DropDown<ImportOptions.Capacity> capacity = new DropDown<>(
                "import-capacity",
                choice -> choice == ImportOptions.Capacity.FAA ? "FAA Core 30 rates" : "Observed throughput",
                model.capacity::set);
        Button t100 = Controls.button(
                "import-t100",
                "",
                Feather.FILE,
                () -> model.t100.set(services.files().open("Choose a T-100 segment file", TABLES)));
        t100.setMnemonicParsing(false);
        t100.setMinWidth(0);
        t100.textProperty()
                .bind(model.t100.map(
                        path -> path.map(Path::getFileName).map(Path::toString).orElse("None: typical seats")));
        return new VBox(
                6,
                field(ImportInputs.DATE, "2008-04-17", model.date),
                field(ImportInputs.AIRPORTS, "All, or like JFK, EWR", model.airports),
                field(ImportInputs.ZONE, "Like PFN=America/Chicago", model.zones),
                Controls.row(
                        ImportInputs.CAPACITY.label(),
                        ImportInputs.CAPACITY.help(),
                        capacity.show(List.of(ImportOptions.Capacity.values()), model.capacity.get())),
                Controls.row(ImportInputs.T100.label(), ImportInputs.T100.help(), t100),
                field(ImportInputs.SEED, ImportInputs.SEED.usualText(), model.seed));
    }

    private Node columns() {
        VBox rows = new VBox(6, Controls.label("Columns", "section"));
        for (ScheduleField field : ScheduleField.values()) {
            DropDown<String> column = new DropDown<>(
                    "import-column-" + field, name -> name.isEmpty() ? "None" : name, name -> model.map(field, name));
            model.header.subscribe((ScheduleImport.Header header) -> {
                List<String> names = new ArrayList<>(List.of(""));
                names.addAll(header.names());
                column.show(names, header.columns().getOrDefault(field, ""));
            });
            String label =
                    field.name().charAt(0) + field.toString().substring(1).replace('_', ' ');
            rows.getChildren().add(Controls.row(label, field.required() ? "Required." : "Optional.", column));
        }
        return rows;
    }
}
