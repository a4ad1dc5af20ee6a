package org.gatehold.workbench.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that tells of a user's choices but not of the program's. */
public final class DropDown<T> extends ComboBox<T> {
    private boolean showing;

    public DropDown(String id, Function<T, String> name, Consumer<T> onChoice) {
        setId(id);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public T fromString(String text) {
                return getValue();
            }
        });
        valueProperty().addListener((property, before, value) -> {
            if (!showing && value != null) {
                onChoice.accept(value);
            }
        });
    }

    public DropDown<T> show(List<T> choices, T current) {
        showing = true;
        if (!getItems().equals(choices)) {
            getItems().setAll(choices);
        }
        if (!current.equals(getValue())) {
            setValue(current);
        }
        showing = false;
        return this;
    }
}
