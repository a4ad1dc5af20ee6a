package org.gatehold.program;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gatehold.inputs.Values;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;

/**
 * A program's history as advisories and inputs give it.
 *
 * @param traffic what the same inputs add to the day at its airport
 * @param notes what was changed or passed over on the way
 */
public record AdvisedProgram(ProgramHistory history, AddedTraffic traffic, List<String> notes) {
    /** The day with this added traffic, and with the flights cancelled that this history names. */
    public Scenario dayOf(Scenario scenario) {
        return scenario.withTraffic(history.airport(), traffic).cancelling(Set.of(), history.cancelled());
    }

    /** Whether these advisories set up a program of their own, and do not just cancel one. */
    public static boolean begunBy(List<Advisory> advisories) {
        return advisories.stream().anyMatch(advisory -> advisory.program().isPresent());
    }

    /** Asks for the set-up only if no advisory sets up a program. */
    public static AdvisedProgram of(
            Scenario scenario, List<Advisory> advisories, Supplier<Program> setUp, Values values) {
        Optional<Program> opening = inOrder(advisories, new ArrayList<>()).stream()
                .flatMap(advisory -> advisory.program().stream())
                .findFirst();
        return build(
                scenario,
                ProgramHistory.of(opening.orElseGet(setUp), List.of()),
                opening.isEmpty(),
                advisories,
                values);
    }

    /** A history as it stands, with what there is to say about it. */
    public static AdvisedProgram of(Scenario scenario, ProgramHistory history) {
        return after(scenario, history, List.of(), new Values(Map.of(), true));
    }

    /** Carries a history on. It keeps its edits, and its rule and traffic where the values give none. */
    public static AdvisedProgram after(
            Scenario scenario, ProgramHistory history, List<Advisory> advisories, Values values) {
        return build(scenario, history, true, advisories, values);
    }

    private static AdvisedProgram build(
            Scenario scenario, ProgramHistory base, boolean issued, List<Advisory> advisories, Values values) {
        List<String> notes = new ArrayList<>();
        List<Advisory> ordered = inOrder(advisories, notes);
        Program first = base.first();
        Map<Integer, ProgramHistory.Source> sources = new HashMap<>(base.sources());
        List<ProgramAction> steps = new ArrayList<>(base.steps());
        boolean begun = issued;

        for (Advisory advisory : ordered) {
            String title = advisory.title();
            if (!advisory.airport().equals(first.airport())) {
                throw new BadInputException(
                        "advisory",
                        title + " is for " + advisory.airport() + ", but the program is at " + first.airport(),
                        "Give one airport's advisories at a time");
            }
            advisory.notes()
                    .forEach(note -> notes.add(
                            ordered.size() == 1 || note.contains("scenario's day") || note.endsWith("passed over.")
                                    ? note
                                    : title + ": " + note));
            ProgramAction step = advisory.step();
            Program stop = ProgramHistory.of(first, steps).stopInForce();
            Set<String> released = advisory.released();
            if (!begun && advisory.program().isPresent()) {
                begun = true;
                sources.put(0, source(advisory));
                notes.addAll(onOpening(advisory, first));
            } else if (!begun || (step instanceof ProgramAction.StopLifted && stop == null)) {
                notes.add(title + " cancels something that is not in force, so it is passed over.");
            } else {
                steps.add(released == null || stop == null ? step : narrowed(stop, released, timeOrEarliest(step)));
                sources.put(steps.size(), source(advisory));
            }
        }
        steps.addAll(
                RevisionInputs.steps(values, ProgramHistory.of(first, steps).latest()));
        PopUpRule stated = base.popUps();
        for (int k = ordered.size() - 1; k >= 0; k--) {
            // A history has one rule for pop-ups, so the earliest advisory has the last word.
            stated = ordered.get(k).popUps().applyTo(stated);
        }
        AddedTraffic traffic = RevisionInputs.traffic(values, scenario.trafficAt(first.airport()));
        if (traffic.perHour() == 0
                && fromBts(scenario)
                && (base.sources().values().stream().anyMatch(source -> source.maximum() != null)
                        || ordered.stream()
                                .anyMatch(advisory ->
                                        advisory.step() instanceof ProgramAction.Issue && !advisory.exercise()))) {
            notes.add(
                    0,
                    "This day comes from BTS, which omits foreign, cargo and private flights, so a real rate understates its delay. Add them "
                            + (values.inWindow()
                                    ? "under Traffic."
                                    : "with --add-foreign, --add-domestic and --pop-ups."));
        }
        return new AdvisedProgram(
                new ProgramHistory(
                        first,
                        steps,
                        RevisionInputs.given(values, RevisionInputs.RULE, base.rule()),
                        RevisionInputs.popUps(values, stated),
                        base.edits(),
                        sources),
                traffic,
                notes.stream().distinct().toList());
    }

    /** A stop that is lifted for some goes on as a stop from which they are exempt. */
    private static ProgramAction narrowed(Program stop, Set<String> released, Instant time) {
        Set<String> exempt = new HashSet<>(stop.exemptions());
        exempt.addAll(released);
        return new ProgramAction.Stop(stop.withExemptions(exempt), time);
    }

    private static ProgramHistory.Source source(Advisory advisory) {
        Advisory.Delays stated = advisory.exercise() ? null : advisory.delays();
        return stated == null
                ? new ProgramHistory.Source(advisory.title(), null, null)
                : new ProgramHistory.Source(advisory.title(), stated.maximum(), stated.average());
    }

    private static boolean fromBts(Scenario scenario) {
        String about = scenario.about().name() + " " + scenario.about().description();
        return about.contains("BTS") || about.contains("Bureau of Transportation Statistics");
    }

    private static List<String> onOpening(Advisory advisory, Program first) {
        List<String> notes = new ArrayList<>();
        if (advisory.revises()) {
            notes.add(
                    advisory.title()
                            + " belongs to a program whose earlier advisories were not given, so only its own period is controlled.");
        }
        if (first.groundStop() && !advisory.exercise()) {
            notes.add("The stop holds flights from its stated start, and they then land at " + first.rateInHour(0)
                    + " an hour.");
        }
        return notes;
    }

    /** By time of issue, after any that Gatehold wrote to start from. A proposal counts only if no program was issued. */
    private static List<Advisory> inOrder(List<Advisory> advisories, List<String> notes) {
        boolean issued = advisories.stream()
                .anyMatch(advisory ->
                        !advisory.proposed() && !advisory.exercise() && advisory.step() instanceof ProgramAction.Issue);
        advisories.stream()
                .filter(Advisory::proposed)
                .forEach(proposal -> notes.add(proposal.title() + " is only a proposal, and is "
                        + (issued ? "passed over." : "taken as if it were issued.")));
        return advisories.stream()
                .filter(advisory -> !issued || !advisory.proposed())
                .sorted(Comparator.comparing((Advisory advisory) -> !advisory.exercise())
                        .thenComparing(advisory -> timeOrEarliest(advisory.step())))
                .toList();
    }

    static Instant timeOrEarliest(ProgramAction step) {
        return Objects.requireNonNullElse(step.time(), Instant.MIN);
    }
}
