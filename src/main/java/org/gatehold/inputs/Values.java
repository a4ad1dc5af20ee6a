package org.gatehold.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gatehold.files.project.Project;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * What a user has set, as it was typed. A value is read when it is asked for, and refused under the name the user knows.
 *
 * @param texts by the inputs' names
 * @param inWindow whether a refusal names the field, not the flag
 */
public record Values(Map<String, String> texts, boolean inWindow) {
    public static final Values NONE = new Values(Map.of(), false);

    /** The window neither shows nor reads more than this of a text, which a damaged project may hold. */
    private static final int LONGEST = 10_000;

    public Values {
        texts = Map.copyOf(texts);
    }

    public static Values of(Project project, String feature) {
        return new Values(project.inputsOf(feature), true);
    }

    public boolean has(Input<?> input) {
        return !texts.getOrDefault(input.name(), "").isBlank();
    }

    /** As typed, or else the default. */
    public String text(Input<?> input) {
        String text = has(input) ? texts.getOrDefault(input.name(), "").strip() : input.usualText();
        return inWindow && text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    }

    /** Null if it was left out and has no default. */
    public <T> @Nullable T find(Input<T> input) {
        if (inWindow && text(input).length() > LONGEST) {
            throw refuse(input, InputProblem.quote(text(input)) + " is too long", "Type it again");
        }
        try {
            return has(input) ? input.type().parser().apply(text(input)) : input.usual();
        } catch (UnreadableException unreadable) {
            throw refuse(input, unreadable.problem(), unreadable.remedy());
        }
    }

    public <T> T get(Input<T> input) {
        T value = find(input);
        if (value == null) {
            throw refuse(
                    input,
                    "it is missing, and nothing in the scenario stands in for it",
                    inWindow ? "Fill it in" : "Give it; see --help");
        }
        return value;
    }

    public <T> T get(Input<T> input, T fallback) {
        return Objects.requireNonNullElse(find(input), fallback);
    }

    /** What a sentence calls an input: its flag, or its field in the window. */
    public String nameOf(Input<?> input) {
        return inWindow ? '"' + input.label() + '"' : input.flag();
    }

    public BadInputException refuse(Input<?> input, String problem, String remedy) {
        return new BadInputException(inWindow ? input.label() : input.flag(), problem, remedy);
    }

    /** Refuses the first of these that cannot be read. */
    public Values checked(List<Input<?>> inputs) {
        inputs.forEach(this::find);
        return this;
    }

    public <T> Values with(Input<T> input, @Nullable T value) {
        return typed(input, value == null ? "" : input.type().printer().apply(value));
    }

    /** Blank text leaves the input out. */
    public Values typed(Input<?> input, String text) {
        Map<String, String> changed = new HashMap<>(texts);
        if (text.isBlank()) {
            changed.remove(input.name());
        } else {
            changed.put(input.name(), text);
        }
        return new Values(changed, inWindow);
    }

    /** The flags that give those of these inputs that are set. */
    public List<String> flags(List<Input<?>> inputs) {
        List<String> words = new ArrayList<>();
        for (Input<?> input : inputs) {
            boolean toggle = input.type().shape() == Type.Shape.SWITCH;
            if (input.type().shape() == Type.Shape.FILES) {
                text(input).lines().forEach(file -> words.addAll(List.of(input.flag(), file)));
            } else if (toggle ? Boolean.parseBoolean(text(input)) : has(input)) {
                words.add(input.flag());
                if (!toggle) {
                    words.addAll(text(input).lines().toList());
                }
            }
        }
        return words;
    }
}
