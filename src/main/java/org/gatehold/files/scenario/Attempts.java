package org.gatehold.files.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;

/** Gathers the refusals of several fields, to report them together. */
final class Attempts {
    private final List<InputProblem> findings = new ArrayList<>(0);

    <T> T attempt(Supplier<T> field, T placeholder) {
        try {
            return field.get();
        } catch (BadInputException refusal) {
            findings.addAll(refusal.findings());
            return placeholder;
        }
    }

    boolean failed() {
        return !findings.isEmpty();
    }

    BadInputException refusal() {
        return new BadInputException(findings);
    }
}
