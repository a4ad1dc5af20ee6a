package org.gatehold.imports.weather.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.gatehold.files.DataTable;
import org.gatehold.files.project.Project;
import org.gatehold.imports.weather.ImportedWeather;
import org.gatehold.imports.weather.MetarImport;
import org.gatehold.imports.weather.Minima;
import org.gatehold.imports.weather.ReportText;
import org.gatehold.imports.weather.TafImport;
import org.gatehold.imports.weather.WeatherInputs;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.state.LatestTaskRunner;

/** Takes pasted METARs or TAFs, shows what they would give, and makes that one edit of the scenario. */
public final class WeatherDialog {
    private static final ButtonType APPLY = new ButtonType("Apply", ButtonBar.ButtonData.OK_DONE);

    private final ViewContext context;
    private final Scenario scenario;
    private final boolean forecast;
    private final Dialog<ButtonType> dialog;
    private final TextArea text = new TextArea();
    private final MinimaGrid minima;
    private final Map<Input<?>, TextField> fields = new LinkedHashMap<>();
    private final Label summary = Controls.wrapped("", "section");
    private final Label refusal = Controls.wrapped("", "refusal");
    private final TableView<List<?>> preview = Tables.table("reports-preview", "");
    private final TextArea notes = new TextArea();
    private final LatestTaskRunner reading;
    private final Values saved;

    public static void pasteMetars(ViewContext context) {
        context.workspace().project().getValue().ifPresent(project -> new WeatherDialog(context, project, false)
                .show());
    }

    public static void pasteTafs(ViewContext context) {
        context.workspace().project().getValue().ifPresent(project -> new WeatherDialog(context, project, true).show());
    }

    private WeatherDialog(ViewContext context, Project project, boolean forecast) {
        reading = new LatestTaskRunner(context.workspace().tasks());
        this.context = context;
        this.forecast = forecast;
        scenario = project.scenario();
        saved = Values.of(project, WeatherInputs.FEATURE);
        dialog = context.services().own(new Dialog<>());
        minima = new MinimaGrid(scenario.limitedAirports(), savedMinima(saved), this::read);
    }

    private static List<Minima> savedMinima(Values saved) {
        try {
            return saved.get(WeatherInputs.MINIMA);
        } catch (BadInputException damaged) {
            return List.of(Minima.USUAL);
        }
    }

    private void show() {
        text.setId("reports");
        text.setWrapText(true);
        text.setPrefHeight(140);
        text.setMinHeight(110);
        text.textProperty().addListener((property, before, now) -> read());
        notes.setId("reports-notes");
        notes.setEditable(false);
        notes.setWrapText(true);
        notes.setPrefHeight(120);
        notes.setMinHeight(100);
        notes.visibleProperty().bind(notes.textProperty().isNotEmpty());
        preview.visibleProperty().bind(Bindings.isNotEmpty(preview.getItems()));
        summary.setId("reports-summary");
        refusal.setId("reports-refusal");
        refusal.setMaxWidth(Double.MAX_VALUE);
        for (Label label : List.of(summary, refusal)) {
            label.visibleProperty().bind(label.textProperty().isNotEmpty());
            label.managedProperty().bind(label.visibleProperty());
        }
        VBox result = new VBox(8, text, summary, refusal, preview, notes);
        result.setPrefWidth(100);
        VBox.setVgrow(preview, Priority.ALWAYS);
        HBox.setHgrow(result, Priority.ALWAYS);
        HBox content = new HBox(12, settings(), result);
        content.setPrefSize(1200, 560);
        dialog.setHeaderText(forecast ? "Paste TAFs to make a forecast" : "Paste METARs to make weather spells");
        dialog.getDialogPane().setContent(content);
        // The theme keeps dialogs too narrow for a table.
        dialog.getDialogPane().setStyle("-fx-max-width: infinity");
        dialog.getDialogPane().getButtonTypes().addAll(APPLY, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(APPLY).setId("reports-apply");
        dialog.setOnShown(shown -> Platform.runLater(text::requestFocus));
        dialog.setOnHidden(hidden -> {
            reading.cancel();
            if (APPLY.equals(dialog.getResult())) {
                apply();
            }
        });
        read();
        dialog.show();
    }

    private void showColumns(List<String> header) {
        preview.getColumns().clear();
        List<Integer> widths = forecast ? List.of(260, 70, 85, 440) : List.of(200, 200, 200, 200);
        for (int place = 0; place < header.size(); place++) {
            int cell = place;
            TableColumn<List<?>, String> column = Tables.column(
                    header.get(place), widths.get(place), row -> String.valueOf(row.get(cell)), value -> value);
            column.setSortable(false);
            preview.getColumns().add(column);
        }
    }

    private VBox settings() {
        VBox settings = new VBox(4);
        for (Input<?> input : forecast ? WeatherInputs.TAF : WeatherInputs.METAR) {
            if (!input.equals(WeatherInputs.MINIMA)) {
                TextField field = new TextField(saved.text(input));
                field.setId("reports-" + input.name());
                field.setPromptText(input.usual() == null ? input.type().placeholder() : input.usualText());
                field.setTooltip(Controls.tip(input.description()));
                field.setPrefWidth(125);
                field.textProperty().addListener((property, before, now) -> read());
                fields.put(input, field);
                Label label = new Label(input.label());
                label.setLabelFor(field);
                settings.getChildren().add(Controls.line(label, Controls.spring(), field));
            }
        }
        ScrollPane airports = new ScrollPane(minima);
        airports.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        VBox.setVgrow(airports, Priority.ALWAYS);
        settings.getChildren().addAll(new Separator(), airports);
        settings.setMinWidth(300);
        settings.setPrefWidth(300);
        return settings;
    }

    private Values values() {
        Values values = saved.typed(WeatherInputs.MINIMA, minima.text());
        for (Map.Entry<Input<?>, TextField> field : fields.entrySet()) {
            values = values.typed(field.getKey(), field.getValue().getText());
        }
        return values;
    }

    private ImportedWeather convert(Scenario day, String pasted, Values values) {
        List<ReportText> texts = List.of(new ReportText("The pasted text", pasted));
        return forecast ? TafImport.read(day, texts, values) : MetarImport.read(day, texts, values);
    }

    private void read() {
        String pasted = text.getText();
        Values values = values();
        dialog.getDialogPane().lookupButton(APPLY).setDisable(true);
        reading.start(
                job -> {
                    values.checked(forecast ? WeatherInputs.TAF : WeatherInputs.METAR);
                    ImportedWeather weather = pasted.isBlank()
                            ? new ImportedWeather(
                                    scenario,
                                    "Paste the reports above, or apply the settings alone.",
                                    DataTable.indexed(0).table(),
                                    List.of())
                            : convert(scenario, pasted, values);
                    job.post(() -> showPreview(weather));
                },
                reason -> {
                    refusal.setText(reason.words());
                    summary.setText("");
                    preview.getItems().clear();
                    notes.clear();
                });
    }

    private void showPreview(ImportedWeather weather) {
        refusal.setText("");
        summary.setText(weather.summary());
        notes.setText(String.join("\n", weather.notes()));
        showColumns(weather.preview().header());
        preview.getItems().setAll(weather.preview().rows());
        dialog.getDialogPane().lookupButton(APPLY).setDisable(false);
    }

    /** The report date belongs to this paste alone, so it is not kept. */
    private void apply() {
        String pasted = text.getText();
        Values values = values();
        context.workspace()
                .change(project -> project.withInputs(
                        WeatherInputs.FEATURE,
                        values.typed(WeatherInputs.REPORT_DATE, "").texts()));
        if (!pasted.isBlank()) {
            context.edits().apply(day -> convert(day, pasted, values).scenario(), context.services()::complain);
        }
    }
}
