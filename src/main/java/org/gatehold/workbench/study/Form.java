package org.gatehold.workbench.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.gatehold.files.Row;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.FileDialogs;
import org.gatehold.workbench.controls.LeverSlider;
import org.gatehold.workbench.controls.WindowServices;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** A study's inputs. Each tells of a change once the user has made it, and each method returns what reads its value. */
public final class Form extends VBox {
    private final String id;
    private final WindowServices services;
    private final Runnable onChange;

    Form(String id, WindowServices services, Runnable onChange) {
        this.id = id;
        this.services = services;
        this.onChange = onChange;
        getStyleClass().add("levers");
    }

    private String idOf(String name) {
        return id + "-" + name.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    /** Text that counts once Enter is pressed or the field is left. */
    public TextField text(String name, String meaning, String usual) {
        TextField field = field(name, meaning, usual);
        getChildren().add(Controls.row(name, meaning, field));
        return field;
    }

    /** As {@link #text}, under its name, for a list. */
    public TextField longText(String name, String meaning, String usual) {
        TextField field = field(name, meaning, usual);
        Label label = Controls.label(name, "row-name");
        label.setLabelFor(field);
        getChildren().add(new VBox(2, label, field));
        return field;
    }

    private TextField field(String name, String meaning, String usual) {
        TextField field = new TextField(usual);
        field.setId(idOf(name));
        field.setTooltip(Controls.tip(meaning));
        field.setOnAction(event -> onChange.run());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                onChange.run();
            }
        });
        return field;
    }

    public DoubleSupplier number(String name, String meaning, double usual, double least, double most) {
        TextField field = text(name, meaning, Row.plain(usual));
        return () -> parse(name, field.getText(), least, most);
    }

    public static double parse(String name, String text, double least, double most) {
        if (text.strip().matches("[1-9]\\d{0,2},\\d{3}")) {
            throw new BadInputException(
                    name, InputProblem.quote(text) + " could be thousands or a decimal", "Write it with no comma");
        }
        String typed = text.strip().replace(',', '.');
        double value = typed.matches("\\d{1,9}\\.?\\d*|\\.\\d+") ? Double.parseDouble(typed) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new BadInputException(
                    name,
                    InputProblem.quote(text) + " is not allowed",
                    "Write a number from " + Row.plain(least) + " to " + Row.plain(most));
        }
        return value;
    }

    /** With the first choice chosen, if there is one. */
    public <T> DropDown<T> choice(String name, String meaning, List<T> choices, Function<T, String> label) {
        DropDown<T> choice = new DropDown<>(idOf(name), label, chosen -> onChange.run());
        choices.stream().findFirst().ifPresent(first -> choice.show(choices, first));
        getChildren().add(Controls.row(name, meaning, choice));
        return choice;
    }

    public BooleanSupplier check(String name, String meaning) {
        CheckBox box = new CheckBox(name);
        box.setId(idOf(name));
        box.setTooltip(Controls.tip(meaning));
        box.setOnAction(event -> onChange.run());
        getChildren().add(box);
        return box::isSelected;
    }

    public DoubleSupplier slider(String name, String meaning, List<Double> notches, double usual) {
        IntegerProperty notch = new SimpleIntegerProperty(notches.indexOf(usual));
        LeverSlider slider = new LeverSlider(idOf(name), name, meaning, moved -> {
            notch.set(moved);
            onChange.run();
        });
        notch.subscribe(now -> slider.show(0, notches.size() - 1, notch.get(), Row.plain(notches.get(notch.get()))));
        getChildren().add(slider);
        return () -> notches.get(notch.get());
    }

    /** A file or folder that can be chosen and let go again. */
    public Supplier<Optional<Path>> path(
            String name, String meaning, String whenNone, Function<FileDialogs, Optional<Path>> ask) {
        ObjectProperty<Optional<Path>> path = new SimpleObjectProperty<>(Optional.empty());
        Button choose = Controls.button(idOf(name), whenNone, Feather.FOLDER, () -> ask.apply(services.files())
                .ifPresent(chosen -> path.set(Optional.of(chosen))));
        choose.setMinWidth(0);
        choose.setMnemonicParsing(false);
        choose.setAlignment(Pos.CENTER_LEFT);
        choose.setTooltip(Controls.tip(meaning));
        Button clear = Controls.iconButton(
                idOf(name) + "-clear", "Do without it", Feather.X, () -> path.set(Optional.empty()));
        clear.managedProperty().bind(clear.visibleProperty());
        path.subscribe(now -> {
            choose.setText(now.map(file -> String.valueOf(file.getFileName())).orElse(whenNone));
            clear.setVisible(now.isPresent());
        });
        path.addListener((property, before, now) -> onChange.run());
        HBox row = Controls.row(name, meaning, choose);
        row.getChildren().add(clear);
        getChildren().add(row);
        return path::get;
    }

    public Button button(String name, String meaning, Ikon icon, Runnable action) {
        Button button = Controls.button(idOf(name), name, icon, action);
        button.setTooltip(Controls.tip(meaning));
        button.setMaxWidth(Double.MAX_VALUE);
        getChildren().add(button);
        return button;
    }

    public Label note(String text) {
        Label note = Controls.wrapped(text, "muted");
        getChildren().add(note);
        return note;
    }

    public void section(String name) {
        getChildren().addAll(new Separator(), Controls.label(name, "section"));
    }
}
