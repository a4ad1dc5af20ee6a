package org.gatehold.program;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gatehold.files.TextSource;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The program that a command is given: by advisories, by flags, or else by the scenario.
 *
 * @param replaced the scenario's program that it stands for, if any
 */
record GivenProgram(AdvisedProgram advised, @Nullable Program replaced) {
    static final Input<List<Path>> ADVISORIES = Input.of(
            "advisory",
            "Advisories",
            Type.FILES,
            "Takes the program and its revisions from advisories, in place of the flags that set it up. Repeat it, or put several in one file.");

    /** Those that change a program. The airport only chooses one. */
    static final List<Input<?>> SET_UP =
            Input.both(ProgramInputs.SET_UP, List.of(ProgramInputs.UNTIL, ProgramInputs.GROUND_STOP)).stream()
                    .filter(input -> !input.equals(ProgramInputs.AIRPORT))
                    .toList();

    private static final long LONGEST_ADVISORY = 1 << 20;

    static GivenProgram of(Scenario scenario, Values values) {
        List<Advisory> advisories = advisories(scenario, values);
        if (!AdvisedProgram.begunBy(advisories)) {
            Program setUp = setUp(scenario, values, advisories);
            ProgramHistory history = scenario.programs().contains(setUp)
                    ? scenario.historyOf(setUp)
                    : ProgramHistory.of(setUp, List.of());
            return new GivenProgram(
                    AdvisedProgram.after(scenario, history, advisories, values), replacedBy(setUp, scenario));
        }
        String airport = advisories.get(0).airport();
        if (setUpBy(values) || !values.get(ProgramInputs.AIRPORT, airport).equals(airport)) {
            throw values.refuse(
                    ADVISORIES,
                    "it sets the whole program, so it cannot go with the flags that do",
                    "Leave those out, or edit the advisory");
        }
        AdvisedProgram advised =
                AdvisedProgram.of(scenario, advisories, () -> ProgramInputs.program(values, scenario), values);
        return new GivenProgram(advised, replacedBy(advised.history().first(), scenario));
    }

    static boolean setUpBy(Values values) {
        return SET_UP.stream().anyMatch(values::has);
    }

    /** Itself, one with its start, or else the airport's first. */
    static @Nullable Program replacedBy(Program given, Scenario scenario) {
        return scenario.programsAt(given.airport()).stream()
                .min(Comparator.comparing((Program own) -> !own.equals(given))
                        .thenComparing(own -> !own.from().equals(given.from()))
                        .thenComparing(Program::groundStop))
                .orElse(null);
    }

    private static Program setUp(Scenario scenario, Values values, List<Advisory> cancellations) {
        if (setUpBy(values)) {
            return ProgramInputs.program(values, scenario);
        } else if (cancellations.isEmpty()) {
            Program own = ProgramInputs.program(values, scenario);
            return scenario.programs().isEmpty()
                    ? ScenarioSlots.programAt(scenario, own.airport()).orElse(own)
                    : own;
        } else if (values.has(ProgramInputs.AIRPORT)) {
            return ProgramInputs.program(values, scenario);
        }
        String airport = cancellations.get(0).airport();
        return scenario.programsAt(airport).stream()
                .findFirst()
                .orElseThrow(() -> values.refuse(
                        ADVISORIES,
                        "it cancels a program at " + airport + ", and the scenario has none there",
                        "Give that program's advisory too, or set it up with --airport, --from and --until"));
    }

    private static List<Advisory> advisories(Scenario scenario, Values values) {
        return values.has(ADVISORIES)
                ? Advisory.readAll(
                        values.get(ADVISORIES).stream()
                                .map(file -> text(file, scenario))
                                .collect(Collectors.joining("\n")),
                        scenario,
                        values.find(ProgramInputs.AIRPORT))
                : List.of();
    }

    /** A file's text, once it is known to hold advisories. */
    private static String text(Path file, Scenario scenario) {
        String text = TextSource.text(file, LONGEST_ADVISORY);
        try {
            return Advisory.checked(text, scenario);
        } catch (BadInputException refusal) {
            InputProblem problem = refusal.findings().get(0);
            throw new BadInputException(InputProblem.error(
                    file.toString(), problem.line(), problem.field(), problem.problem(), problem.remedy()));
        }
    }
}
