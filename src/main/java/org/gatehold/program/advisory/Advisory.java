package org.gatehold.program.advisory;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One of the FAA's advisories, as it applies to a scenario's day.
 *
 * @param title like "Advisory 115"
 * @param step what it does
 * @param released the carriers, origins or flights for which alone a stop is lifted; null for all
 * @param revises whether it names a program that began before its own period
 * @param exercise whether Gatehold wrote it
 * @param delays its own figures, if it gives them
 * @param notes what was changed or passed over in reading it
 */
public record Advisory(
        String title,
        String airport,
        ProgramAction step,
        @Nullable Set<String> released,
        boolean proposed,
        boolean revises,
        boolean exercise,
        PopUpLines popUps,
        @Nullable Delays delays,
        List<String> notes) {

    /** What it says of pop-ups; null where it is silent. */
    public record PopUpLines(PopUpRule.@Nullable Mode mode, @Nullable Integer limitMinutes, @Nullable Integer factor) {
        public PopUpRule applyTo(PopUpRule rule) {
            return new PopUpRule(
                    Objects.requireNonNullElse(mode, rule.mode()),
                    Objects.requireNonNullElse(limitMinutes, rule.limitMinutes()),
                    factor == null ? rule.factor() : factor);
        }
    }

    /** In minutes. */
    public record Delays(int maximum, int average) {}

    /**
     * Reads one or more, on any number of lines. Those of another day are moved to the scenario's, at the same time of day.
     * One that names several airports is read for this one, if that is among them.
     */
    public static List<Advisory> readAll(String pasted, Scenario scenario, @Nullable String airport) {
        return AdvisoryBatch.read(pasted, scenario, airport, true).require();
    }

    /** The text without any markup. It refuses what {@link #readAll} would, but lets pass a text whose advisories are all of other kinds. */
    public static String checked(String pasted, Scenario scenario) {
        String plain = PastedText.plain(pasted);
        AdvisoryBatch.read(plain, scenario, null, true);
        return plain;
    }

    /** For text that a saved project holds: a line that cannot be applied gets a note, so that the project opens whole. */
    public static List<Advisory> readSaved(String saved, Scenario scenario) {
        return AdvisoryBatch.read(saved, scenario, null, false).require();
    }

    /** The program or ground stop that it sets up; empty for a cancellation. */
    public Optional<Program> program() {
        if (step instanceof ProgramAction.Issue issue) {
            return Optional.of(issue.program());
        }
        return step instanceof ProgramAction.Stop stop ? Optional.of(stop.stop()) : Optional.empty();
    }

    public static String write(SlotAllocation slots, PopUpRule popUps, AddedTraffic traffic) {
        return AdvisoryWriter.write(
                slots.program(), popUps, traffic, new Delays((int) slots.maximumDelayMinutes(), (int)
                        Math.round(slots.averageDelayMinutes())));
    }

    public static String write(Program program) {
        return AdvisoryWriter.write(program, PopUpRule.USUAL, AddedTraffic.NONE, null);
    }

    /** Reads rates like 36/36/32. */
    public static List<Integer> rates(String text) {
        List<String> rates = List.of(text.strip().split("[/, ]+", -1));
        if (!rates.stream().allMatch(rate -> rate.matches("\\d{1,4}"))) {
            throw new BadInputException(
                    "rate",
                    InputProblem.quote(text) + " is not a list of hourly rates",
                    "Write it like 30, or 26/26/30");
        }
        return rates.stream().map(Integer::valueOf).toList();
    }

    /** Reads names between commas or spaces. */
    public static Set<String> names(String text) {
        return Stream.of(text.split("[,\\s]+", -1))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }
}
