package org.gatehold.imports.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.gatehold.imports.ImportKind;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.rates.RatesInputs;
import org.gatehold.imports.schedule.ScheduleField;
import org.gatehold.imports.schedule.ScheduleImport;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Form;
import org.kordamp.ikonli.feather.Feather;

/** The wizard's first two steps: the source, and the questions that its kind calls for. */
final class ImportForm extends VBox {
    static final List<String> TABLES = List.of("*.csv", "*.zip", "*.gz", "*.xlsx", "*.tsv", "*.txt");

    private static final List<String> SOURCES = Stream.concat(
                    TABLES.stream(), Stream.of("*.ssim", "*.ssm", "*.sim", "*.dat"))
            .toList();
    private static final Map<String, String> PROMPTS = Map.of(
            ImportInputs.DATE.name(),
            "2008-04-17",
            ImportInputs.AIRPORTS.name(),
            "All, or like JFK, EWR",
            ImportInputs.ZONE.name(),
            "Like PFN=America/Chicago",
            ImportInputs.TIME_ZONE.name(),
            "Like UTC or local",
            ImportInputs.CONNECTING.name(),
            "Like CLT=70, ATL=63",
            ImportInputs.LISTED_SHARE.name(),
            "Estimated, or like SFO=74",
            ImportInputs.PARTNERS.name(),
            "Like AA+MQ, UA+OO");

    private final ImportModel model;

    ImportForm(ImportModel model, Workspace workspace, WindowServices services) {
        this.model = model;
        getStyleClass().addAll("levers", "form");
        Label source = Controls.wrapped("", "muted");
        source.textProperty()
                .bind(model.source.map(
                        path -> path.map(Path::getFileName).map(Path::toString).orElse("Nothing is chosen yet.")));
        DropDown<ImportKind> kind = new DropDown<>("import-kind", ImportKind::label, model.kind::set);
        model.kind.subscribe((ImportKind chosen) -> kind.show(List.of(ImportKind.values()), chosen));
        Map<ImportKind, Form> forms = new EnumMap<>(ImportKind.class);
        VBox details = new VBox();
        model.kind.subscribe((ImportKind chosen) -> details.getChildren()
                .setAll(forms.computeIfAbsent(chosen, unseen -> details(chosen, workspace, services))));
        Node columns = columns();
        columns.visibleProperty().bind(model.kind.isEqualTo(ImportKind.SCHEDULE));
        columns.managedProperty().bind(columns.visibleProperty());
        getChildren()
                .addAll(
                        Controls.label("1. Source", "section"),
                        Controls.line(
                                Controls.button("import-file", "File…", Feather.FILE, () -> services.files()
                                        .open("Choose data to import", SOURCES)
                                        .ifPresent(model::choose)),
                                Controls.button(
                                        "import-folder", "ROADEF folder…", Feather.FOLDER, () -> services.files()
                                                .folder("Choose a ROADEF instance")
                                                .ifPresent(model::choose))),
                        source,
                        Controls.row("Kind", "Told from the file; change it if that is wrong.", kind),
                        Controls.label("2. Details", "section"),
                        details,
                        columns);
    }

    /** A field for every input that the kind's command takes. */
    private Form details(ImportKind kind, Workspace workspace, WindowServices services) {
        Form form = new Form("import", workspace, services, model.answers::get, model.answers::set);
        form.setStyle("-fx-padding: 0");
        kind.inputs().stream()
                .filter(input -> !input.equals(ScheduleField.MAP))
                .forEach(input -> add(form, input, model::refresh));
        model.answers.subscribe(form::show);
        return form;
    }

    static void add(Form form, Input<?> input, Runnable onEnter) {
        if (input.name().equals(ImportInputs.CAPACITY.name())) {
            form.choice(
                    ImportInputs.CAPACITY,
                    choice -> choice == ImportOptions.Capacity.FAA ? "FAA Core 30 rates" : "Observed throughput");
        } else if (input.name().equals(ImportInputs.DATE_ORDER.name())) {
            form.choice(
                    Input.of(
                            input.name(),
                            input.label(),
                            Type.choice(List.of("", "day-first", "month-first")),
                            input.help()),
                    choice -> choice.isEmpty() ? "Not said" : choice.replace('-', ' '));
        } else if (input.equals(RatesInputs.PER)) {
            form.choice(
                    Input.of(input.name(), input.label(), Type.choice(List.of("", "hour", "row")), input.help()),
                    choice -> choice.isEmpty() ? "Not said" : "Each " + choice);
        } else {
            switch (input.type().shape()) {
                case FILE ->
                    form.path(
                            input.whenNone().isEmpty() ? input.otherwise("None") : input,
                            files -> files.open("Choose a " + input.label(), TABLES));
                case TEXT, LIST -> {
                    TextField field = form.text(input);
                    field.setPromptText(PROMPTS.getOrDefault(
                            input.name(),
                            input.whenNone().isEmpty() && input.type().shape() == Type.Shape.LIST
                                    ? input.type().placeholder()
                                    : input.whenNone()));
                    field.setOnAction(event -> {
                        form.set(input, field.getText());
                        onEnter.run();
                    });
                }
                default -> form.add(input);
            }
        }
    }

    private Node columns() {
        VBox rows = new VBox(6, Controls.label(ScheduleField.MAP.label(), "section"));
        rows.setId("import-" + ScheduleField.MAP.name());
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
