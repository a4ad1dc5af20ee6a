package org.gatehold.workbench.controls;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.util.StringConverter;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;

/** A long list that is searched by typing. It tells of a user's choice once the list closes, and not of the program's. */
public final class SearchChoice extends SearchableComboBox<String> {
    private String shown = "";

    /** The blank choice, if it is among them, goes by the given name. */
    public SearchChoice(String id, String blank, Consumer<String> onChoice) {
        setId(id);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable String value) {
                return value == null || value.isEmpty() ? blank : value;
            }

            @Override
            public String fromString(String text) {
                return text;
            }
        });
        // Typing passes through other values, and through none.
        InvalidationListener settle = changed -> {
            if (!isShowing() && getValue() != null && !getValue().equals(shown)) {
                shown = getValue();
                onChoice.accept(shown);
            }
        };
        valueProperty().addListener((property, before, now) -> settle.invalidated(property));
        showingProperty().addListener((property, before, now) -> settle.invalidated(property));
    }

    public void show(List<String> choices, String current) {
        shown = current;
        if (!getItems().equals(choices)) {
            setValue(null);
            setItems(FXCollections.observableArrayList(choices));
        }
        if (!isShowing()) {
            setValue(current);
        }
    }
}
