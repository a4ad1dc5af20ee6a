package org.gatehold.program.method;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.flying.FlownFigure;
import org.gatehold.flying.PowerRun;
import org.gatehold.flying.PowerRun.Run;
import org.gatehold.program.method.EndTimeRuns.Cell;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.recommendation.ProgramCost;

/**
 * End times against outcomes, as far as they have been flown. Both are counted from 0, earliest first.
 *
 * @param rho the weight on passenger delay in the cost
 */
public record EndTimeTable(EndTimeRuns runs, PowerRun<Cell, SlotAllocation> flown, double rho) {

    /** What a cell is judged by. The average and maximum are the ground delay of the program's controlled flights. */
    public enum Measure {
        PASSENGERS("Passenger delay (h)", "passenger_hours"),
        AVERAGE("Average delay (min)", "average_delay_minutes"),
        MAXIMUM("Maximum delay (min)", "maximum_delay_minutes"),
        HOLDING("Airborne holding (h)", "circling_hours"),
        UNRECOVERABLE("Unrecoverable (min)", "unrecoverable_minutes"),
        COST("Cost", "cost");

        private final String label;
        private final String column;

        Measure(String label, String column) {
            this.label = label;
            this.column = column;
        }

        public String label() {
            return label;
        }

        /** Without its unit. */
        public String shortLabel() {
            return label.replaceAll(" \\(.*", "");
        }

        public String column() {
            return column;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public int ends() {
        return flown.runs().size() / outcomes().size();
    }

    public Instant end(int end) {
        return runs.programs().get(end).until();
    }

    public List<Clearings.Outcome> outcomes() {
        return runs.outcomes();
    }

    public double at(int end, int outcome, Measure measure) {
        return at(end * outcomes().size() + outcome, measure);
    }

    /** By the cell's place among those flown. */
    public double at(int place, Measure measure) {
        Run<SlotAllocation> run = flown.runs().get(place);
        return switch (measure) {
            case PASSENGERS -> run.mean(FlownFigure.PASSENGER_DELAY);
            case AVERAGE -> run.made().averageDelayMinutes();
            case MAXIMUM -> (double) run.made().maximumDelayMinutes();
            case HOLDING -> run.mean(FlownFigure.CIRCLING);
            case UNRECOVERABLE ->
                (double) EndTimeRuns.unrecoverableMinutes(flown.settings().get(place), run.made());
            case COST -> run.flown().mean(new ProgramCost(rho)::ofFigures);
        };
    }

    public double expected(int end, Measure measure) {
        return IntStream.range(0, outcomes().size())
                .mapToDouble(outcome -> outcomes().get(outcome).chance() * at(end, outcome, measure))
                .sum();
    }

    /** In whichever outcome is worst for this measure. */
    public double worst(int end, Measure measure) {
        return IntStream.range(0, outcomes().size())
                .mapToDouble(outcome -> at(end, outcome, measure))
                .max()
                .orElseThrow();
    }

    /** The end with the least expected cost; the earliest of equals. */
    public int best() {
        return least(end -> expected(end, Measure.COST));
    }

    /** The end whose worst cost is least. */
    public int safest() {
        return least(end -> worst(end, Measure.COST));
    }

    private int least(IntToDoubleFunction cost) {
        return IntStream.range(0, ends())
                .boxed()
                .min(Comparator.comparingDouble(cost::applyAsDouble))
                .orElseThrow();
    }
}
