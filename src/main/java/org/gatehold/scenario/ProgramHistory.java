package org.gatehold.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A program's history: its issue, the steps that follow, in order, and then any edits to its slots.
 *
 * @param sources the advisory behind each state that has one: 0 is the issue, and 1 the first step
 */
@RecordBuilder
public record ProgramHistory(
        Program first,
        List<ProgramAction> steps,
        RationingRule rule,
        PopUpRule popUps,
        List<SlotEdit> edits,
        Map<Integer, Source> sources)
        implements ProgramHistoryBuilder.With {
    public static final String FILE = "revisions.csv";

    /** An advisory, with the delays in minutes that it states, if it does. */
    public record Source(String title, @Nullable Integer maximum, @Nullable Integer average) {}

    public ProgramHistory {
        steps = List.copyOf(steps);
        edits = List.copyOf(edits);
        sources = Map.copyOf(sources);
    }

    public ProgramHistory(Program first, List<ProgramAction> steps, RationingRule rule, PopUpRule popUps) {
        this(first, steps, rule, popUps, List.of(), Map.of());
    }

    public static ProgramHistory of(Program first, List<ProgramAction> steps) {
        return new ProgramHistory(first, steps, RationingRule.SCHEDULE, PopUpRule.USUAL);
    }

    public String airport() {
        return first.airport();
    }

    /** Whether it says nothing that a row of programs.csv does not. */
    public boolean plain() {
        return !first.clockHours() && equals(of(first, List.of()));
    }

    /** The whole life as one program, by which the scenario lists it. */
    public Program inForce() {
        return parameters().inForce();
    }

    /** The rates exactly: a row for each revision. */
    public List<Program> rates() {
        return parameters().rates().stream().flatMap(row -> row.rows().stream()).toList();
    }

    /** The program as it was last revised, from that revision's start. */
    public Program latest() {
        return parameters().latest();
    }

    /** The ground stop after the last step, if it has not been lifted. */
    public @Nullable Program stopInForce() {
        return parameters().stopInForce();
    }

    private ProgramParameters parameters() {
        ProgramParameters parameters = ProgramParameters.of(first);
        for (ProgramAction step : steps) {
            parameters = parameters.after(step);
        }
        return parameters;
    }

    /** The ground stops that {@link #inForce} leaves out, each for as long as it really held. */
    public List<Program> innerStops() {
        List<Program> stops = new ArrayList<>();
        ProgramParameters parameters = ProgramParameters.of(first);
        Instant since = Instant.MIN;
        for (ProgramAction step : steps) {
            ProgramParameters next = parameters.after(step);
            if (!Objects.equals(next.stop(), parameters.stop()) || next.ended() != null) {
                Instant time = Objects.requireNonNullElse(step.time(), since);
                addStop(stops, parameters.stop(), since, time);
                since = time;
            }
            parameters = next;
        }
        if (parameters.ended() == null) {
            addStop(stops, parameters.stop(), since, Instant.MAX);
        }
        return parameters.inForce().groundStop() && steps.isEmpty() ? List.of() : stops;
    }

    private static void addStop(List<Program> stops, @Nullable Program stop, Instant since, Instant lifted) {
        if (stop != null) {
            Instant from = Collections.max(List.of(stop.from(), since));
            Instant until = Collections.min(List.of(stop.until(), lifted));
            if (Duration.between(from, Collections.max(List.of(from, until))).toMinutes() > 0) {
                stops.add(stop.between(from, until));
            }
        }
    }

    /** The flights whose cancellation its steps and edits take account of. */
    public Set<String> cancelled() {
        Set<String> flights = new TreeSet<>();
        for (ProgramAction step : steps) {
            if (step instanceof ProgramAction.Compress compress) {
                flights.addAll(compress.cancelled());
            }
        }
        for (SlotEdit edit : edits) {
            if (edit instanceof SlotEdit.Cancel cancel) {
                flights.add(cancel.flight());
            }
        }
        return flights;
    }

    /**
     * The history of a program that may since have been changed. Another end is one more step. Any other change makes a
     * fresh issue, which keeps the cancellations, edits and rule for pop-ups.
     */
    public ProgramHistory leadingTo(Program program) {
        Program inForce = inForce();
        List<ProgramAction> cancellations =
                steps.stream().filter(ProgramAction.Compress.class::isInstance).toList();
        if (inForce.equals(program)) {
            return this;
        } else if (cancellations.size() < steps.size()
                && !program.groundStop()
                && program.until().isAfter(inForce.from())
                && inForce.until(program.until()).equals(program)) {
            List<ProgramAction> open = new ArrayList<>(steps);
            open.removeIf(ProgramAction.End.class::isInstance);
            Instant end = withSteps(open).latest().until();
            if (!end.equals(program.until())) {
                open.add(
                        end.isAfter(program.until())
                                ? new ProgramAction.End(program.until())
                                : new ProgramAction.Extension(program.until(), null));
            }
            return withSteps(open);
        }
        return new ProgramHistory(program, cancellations, rule, popUps, edits, Map.of());
    }
}
