package org.gatehold.operations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gatehold.decisions.Levers;
import org.gatehold.files.FileErrors;
import org.gatehold.files.JsonFile;
import org.gatehold.files.plan.LeversJson;
import org.gatehold.files.plan.PlanReader;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.InputProblem;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's folder holds.
 *
 * @param levers null without a summary.json
 * @param baseline null unless one was written with this plan
 */
record SavedPlan(Path times, @Nullable Levers levers, @Nullable Path baseline) {
    /** Takes the folder, or a bare file of times. */
    static SavedPlan at(Path path) {
        if (!Files.isDirectory(path)) {
            return new SavedPlan(path, null, null);
        }
        Path times = path.resolve("plan.csv");
        Path summary = path.resolve("summary.json");
        Path baseline = path.resolve("baseline-plan.csv");
        if (!Files.exists(summary)) {
            return new SavedPlan(times, null, Files.exists(baseline) ? baseline : null);
        }
        try {
            List<InputProblem> findings = new ArrayList<>();
            JsonFile json = new JsonFile(summary, findings);
            Levers levers = LeversJson.read(json);
            BadInputException.throwAny(findings);
            // A baseline that the summary does not mention is left over from an earlier run.
            return new SavedPlan(times, levers, json.has("baseline") && Files.exists(baseline) ? baseline : null);
        } catch (IOException failure) {
            throw FileErrors.reading(summary, failure);
        }
    }

    Plan read(Day minutes) {
        try {
            return PlanReader.times(times, minutes, "Give a plan that was made for this scenario");
        } catch (IOException failure) {
            throw FileErrors.reading(times, failure);
        }
    }
}
