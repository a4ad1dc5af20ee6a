package org.gatehold.workbench.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.FileDialogs;
import org.gatehold.workbench.controls.LeverSlider;
import org.gatehold.workbench.controls.SmallTable;
import org.gatehold.workbench.controls.TimePicker;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The fields of a feature's declared inputs. They show what the project holds, and a change to one goes to the project. */
public final class Form extends VBox {
    private static final int LONGEST_LABEL_IN_A_ROW = 9;
    private static final Set<Type.Shape> ON_DISK = Set.of(Type.Shape.FILE, Type.Shape.FOLDER, Type.Shape.PATHS);

    /** Whether it names a file or folder, which can change without the form. */
    final BooleanProperty namesFile = new SimpleBooleanProperty();

    private final String id;
    private final Supplier<Values> load;
    private final Consumer<Values> store;
    private final WindowServices services;
    private final VBox more = new VBox(8);
    private final Map<Input<?>, Consumer<String>> fields = new LinkedHashMap<>();
    private final Map<Input<?>, String> suggestions = new HashMap<>();
    private final List<Runnable> timeFields = new ArrayList<>();
    private Supplier<Optional<DisplayClock>> clock;

    /** Takes the feature's name, under which the project keeps its inputs. */
    public Form(String id, Workspace workspace, WindowServices services) {
        this(
                id,
                workspace,
                services,
                () -> workspace
                        .project()
                        .getValue()
                        .map(project -> Values.of(project, id))
                        .orElse(Values.NONE),
                values -> workspace.setInputs(id, values));
    }

    /** For a feature that keeps its inputs in its own way. */
    public Form(
            String id, Workspace workspace, WindowServices services, Supplier<Values> load, Consumer<Values> store) {
        this.id = id;
        this.load = load;
        this.store = store;
        this.services = services;
        getStyleClass().add("levers");
        clock = () -> workspace.project().getValue().map(project -> workspace.clock(project.scenario()));
        workspace.project().addListener((property, before, now) -> show());
        Stream.of(workspace.localTime(), workspace.display())
                .forEach(source -> source.addListener((property, before, now) -> timeFields.forEach(Runnable::run)));
    }

    /** Tells its times on another clock than the selected airport's. */
    public void setClock(Supplier<Optional<DisplayClock>> other) {
        clock = other;
    }

    /** What the user has set, and the suggestions for the rest. */
    public Values values() {
        Values values = load.get();
        for (Map.Entry<Input<?>, String> suggestion : suggestions.entrySet()) {
            values =
                    values.has(suggestion.getKey()) ? values : values.typed(suggestion.getKey(), suggestion.getValue());
        }
        return values;
    }

    /** Stands in for a value until the user sets one. It is not saved. */
    public void suggest(Input<?> input, String text) {
        if (!text.equals(suggestions.put(input, text))) {
            show();
        }
    }

    public void set(Input<?> input, String text) {
        if (!text.strip().equals(values().text(input))) {
            store.accept(load.get().typed(input, text));
            show();
        }
    }

    public void clear(Input<?> input) {
        store.accept(load.get().typed(input, ""));
    }

    public void show() {
        Values values = values();
        namesFile.set(fields.keySet().stream()
                .anyMatch(input -> ON_DISK.contains(input.type().shape()) && values.has(input)));
        fields.forEach((input, field) -> field.accept(values.text(input)));
    }

    private String idOf(Input<?> input) {
        return id + "-" + input.name();
    }

    /** Adds a field for each input that has none yet, with the rare ones folded under More. */
    public void addRest(List<Input<?>> inputs) {
        inputs.stream()
                .filter(input -> fields.keySet().stream().map(Input::name).noneMatch(input.name()::equals))
                .forEach(this::add);
        if (!more.getChildren().isEmpty()) {
            getChildren().add(Controls.fold(id + "-more", "More settings", more));
        }
    }

    public void add(Input<?> input) {
        if (input.type().equals(Type.TIME)) {
            time(input);
            return;
        }
        switch (input.type().shape()) {
            case SWITCH -> check(input);
            case CHOICE ->
                choice(input, choice -> Words.heading(String.valueOf(choice).replace('-', ' ')));
            case FILE -> path(input, files -> files.open(input.label(), List.of("*.csv")));
            case FOLDER, PATHS -> path(input, files -> files.folder(input.label()));
            default -> text(input);
        }
    }

    private void place(Input<?> input, Node node, Consumer<String> show) {
        (input.rare() ? more : this).getChildren().add(node);
        fields.put(input, show);
        show();
    }

    private static Node named(Input<?> input, Region control) {
        return input.label().length() <= LONGEST_LABEL_IN_A_ROW && !input.rare() && !(control instanceof SmallTable)
                ? Controls.row(input.label(), input.description(), control)
                : Controls.stacked(input.label(), input.description(), control);
    }

    /** Blank if the text can be read. */
    public static String problemWith(Input<?> input, String text) {
        try {
            new Values(Map.of(input.name(), text), true).find(input);
            return "";
        } catch (BadInputException refusal) {
            return refusal.words();
        }
    }

    public SmallTable table(Input<?> input, SmallTable.Shape shape) {
        SmallTable table = new SmallTable(idOf(input), shape, text -> set(input, text));
        place(input, named(input, table), text -> {
            table.show(text);
            table.mark(problemWith(input, text));
        });
        return table;
    }

    /** Text that counts once Enter is pressed or the field is left. */
    public TextField text(Input<?> input) {
        TextField field = new TextField();
        field.setId(idOf(input));
        field.setPromptText(input.whenNone());
        field.setOnAction(event -> set(input, field.getText()));
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                set(input, field.getText());
            }
        });
        place(input, named(input, field), text -> {
            if (!text.equals(field.getText())) {
                field.setText(text);
            }
            Controls.mark(field, problemWith(input, text));
        });
        return field;
    }

    private void time(Input<?> input) {
        TimePicker picker = new TimePicker(idOf(input), text -> set(input, text));
        picker.setPromptText(input.whenNone());
        Consumer<String> show = text -> {
            clock.get().ifPresent(on -> picker.show(text, on));
            Controls.mark(picker, problemWith(input, text));
        };
        timeFields.add(() -> show.accept(values().text(input)));
        place(input, named(input, picker), show);
    }

    public <T> void choice(Input<T> input, Function<T, String> label) {
        Map<String, String> labels = new LinkedHashMap<>();
        input.type()
                .choices()
                .forEach(choice -> labels.put(input.type().printer().apply(choice), label.apply(choice)));
        DropDown<String> choice =
                new DropDown<>(idOf(input), text -> labels.getOrDefault(text, text), text -> set(input, text));
        place(input, named(input, choice), text -> choice.show(List.copyOf(labels.keySet()), text));
    }

    /** A choice among things in the scenario, which the view lists and acts on. */
    public DropDown<String> among(Input<String> input, Function<String, String> label, Consumer<String> onChoice) {
        DropDown<String> choice = new DropDown<>(idOf(input), label, onChoice);
        place(input, named(input, choice), text -> {});
        return choice;
    }

    private void check(Input<?> input) {
        CheckBox box = new CheckBox(input.label());
        box.setId(idOf(input));
        box.setWrapText(true);
        box.setTooltip(Controls.tip(input.description()));
        box.setOnAction(event -> set(input, String.valueOf(box.isSelected())));
        place(input, box, text -> box.setSelected(Boolean.parseBoolean(text)));
    }

    /** The notches are the values worth trying. A saved value between them is shown as it is. */
    public <T> void slider(Input<T> input, List<T> notches) {
        List<String> texts = notches.stream().map(input.type().printer()).toList();
        LeverSlider slider =
                new LeverSlider(idOf(input), input.label(), input.description(), notch -> set(input, texts.get(notch)));
        place(
                input,
                slider,
                text -> slider.show(
                        0,
                        texts.size() - 1,
                        Math.max(0, texts.indexOf(texts.contains(text) ? text : input.usualText())),
                        text));
    }

    /** A file or folder that can be chosen and let go again. */
    public void path(Input<?> input, Function<FileDialogs, Optional<Path>> ask) {
        Button choose = Controls.button(idOf(input), "", Feather.FOLDER, () -> ask.apply(services.files())
                .ifPresent(chosen -> set(input, chosen.toAbsolutePath().toString())));
        choose.setMinWidth(0);
        choose.setMnemonicParsing(false);
        choose.setAlignment(Pos.CENTER_LEFT);
        Button clear = Controls.iconButton(idOf(input) + "-clear", "Do without it", Feather.X, () -> clear(input));
        clear.managedProperty().bind(clear.visibleProperty());
        Node named = named(input, choose);
        HBox.setHgrow(named, Priority.ALWAYS);
        HBox row = new HBox(named, clear);
        row.setAlignment(Pos.BOTTOM_LEFT);
        place(input, row, text -> {
            choose.setText(text.isEmpty() ? input.whenNone() : text.replaceFirst("(?s)^.*[/\\\\]", ""));
            clear.setVisible(!text.isEmpty());
        });
    }

    public Button button(String name, String meaning, Ikon icon, Runnable action) {
        Button button = Controls.button(id + "-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'), name, icon, action);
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
