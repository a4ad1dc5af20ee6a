package org.gatehold.inputs;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a user can set.
 *
 * @param name its flag without the dashes, and its key in a project
 * @param label what the window calls it, with its unit
 * @param usual its default; null if it has none
 * @param whenNone what leaving it out means, if it has no default
 * @param rare whether the window folds it under More
 */
public record Input<T>(
        String name,
        String label,
        String help,
        Type<T> type,
        @Nullable T usual,
        String whenNone,
        boolean required,
        boolean rare) {
    public static <T> Input<T> of(String name, String label, Type<T> type, String help) {
        return new Input<>(name, label, help, type, null, "", false, false);
    }

    public static Input<Boolean> toggle(String name, String label, String help) {
        return of(name, label, Type.SWITCH, help).usually(false);
    }

    public Input<T> usually(T value) {
        return new Input<>(name, label, help, type, value, whenNone, required, rare);
    }

    public Input<T> otherwise(String meaning) {
        return new Input<>(name, label, help, type, null, meaning, required, rare);
    }

    /** The command line must give it. The window suggests a value. */
    public Input<T> needed() {
        return new Input<>(name, label, help, type, usual, whenNone, true, rare);
    }

    /** Under a shorter label, where the window has little room. */
    public Input<T> labelled(String shorter) {
        return new Input<>(name, shorter, help, type, usual, whenNone, required, rare);
    }

    public Input<T> folded() {
        return new Input<>(name, label, help, type, usual, whenNone, required, true);
    }

    public String flag() {
        return "--" + name;
    }

    public String usualText() {
        return usual == null ? "" : type.printer().apply(usual);
    }

    /** The help, with the range and the default. */
    public String description() {
        String fallback = type.shape() == Type.Shape.SWITCH ? "" : usual == null ? whenNone : usualText();
        return help
                + (type.range().isEmpty() ? "" : " " + type.range())
                + (fallback.isEmpty() ? "" : " Default: " + fallback + ".");
    }

    public static List<Input<?>> both(List<Input<?>> first, List<Input<?>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
