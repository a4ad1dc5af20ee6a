package org.gatehold.imports.weather.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.gatehold.imports.weather.Minima;
import org.gatehold.scenario.Numbers;
import org.gatehold.workbench.controls.Controls;

/** A ceiling and a visibility for every airport. A blank field takes the value of the first row. */
final class MinimaGrid extends GridPane {
    private static final int FIELD_WIDTH = 92;

    private record Fields(TextField ceiling, TextField visibility) {}

    private final Map<String, Fields> rows = new LinkedHashMap<>();

    MinimaGrid(List<String> airports, List<Minima> saved, Runnable onChange) {
        setHgap(8);
        setVgap(4);
        addRow(0, Controls.label("Minima", "section"), new Label("Ceiling (ft)"), new Label("Visibility (SM)"));
        Fields usual = addAirport("", saved, onChange);
        usual.ceiling.setPromptText(String.valueOf(Minima.USUAL.ceiling()));
        usual.visibility.setPromptText(Numbers.plain(Minima.USUAL.visibility()));
        for (String airport : airports) {
            Fields own = addAirport(airport, saved, onChange);
            own.ceiling.promptTextProperty().bind(usual.ceiling.textProperty().map(text -> value(usual.ceiling)));
            own.visibility
                    .promptTextProperty()
                    .bind(usual.visibility.textProperty().map(text -> value(usual.visibility)));
        }
    }

    private Fields addAirport(String airport, List<Minima> saved, Runnable onChange) {
        String name = airport.isEmpty() ? "All" : airport;
        Fields fields = new Fields(new TextField(), new TextField());
        fields.ceiling.setId("ceiling-" + name);
        fields.ceiling.setAccessibleText(name + " ceiling");
        fields.visibility.setId("visibility-" + name);
        fields.visibility.setAccessibleText(name + " visibility");
        Minima minima = Minima.at(airport, saved);
        if (minima.airport().equals(airport)) {
            fields.ceiling.setText(String.valueOf(minima.ceiling()));
            fields.visibility.setText(Numbers.plain(minima.visibility()));
        }
        for (TextField field : List.of(fields.ceiling, fields.visibility)) {
            field.setPrefWidth(FIELD_WIDTH);
            field.textProperty().addListener((property, before, text) -> onChange.run());
        }
        rows.put(airport, fields);
        addRow(rows.size(), new Label(name), fields.ceiling, fields.visibility);
        return fields;
    }

    /** As the command line takes them. */
    String text() {
        return rows.entrySet().stream()
                .filter(row -> !(row.getValue().ceiling.getText()
                                + row.getValue().visibility.getText())
                        .isBlank())
                .map(row -> (row.getKey().isEmpty() ? "" : row.getKey() + "=") + value(row.getValue().ceiling) + "/"
                        + value(row.getValue().visibility))
                .collect(Collectors.joining(","));
    }

    /** A comma would part the list, so a decimal comma becomes a point, and one that marks thousands is dropped. */
    private static String value(TextField field) {
        return field.getText().isBlank()
                ? field.getPromptText()
                : field.getText()
                        .strip()
                        .replaceAll("(?<=[1-9]|\\d\\d),(?=\\d00)", "")
                        .replace(',', '.');
    }
}
