package org.gatehold.rationing.assignment;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;

/**
 * The slots of all the programs that give orders on a day.
 *
 * @param place that of the program being worked on
 */
public record ProgramSlots(List<SlotAllocation> all, int place) {
    /** These slots, with those of the scenario's other programs. A program that is only suggested has the other suggested ones beside it. */
    public static ProgramSlots trying(Scenario scenario, SlotAllocation slots) {
        boolean suggested = scenario.programs().isEmpty()
                && ScenarioSlots.programs(scenario).contains(slots.program());
        return among(suggested ? ScenarioSlots.of(scenario) : standing(scenario), slots);
    }

    /** The slots of the scenario's own programs, and of none that is only suggested. */
    public static List<SlotAllocation> standing(Scenario scenario) {
        return scenario.programs().isEmpty() ? List.of() : ScenarioSlots.of(scenario);
    }

    /** The tried slots replace those of the program at their airport that starts nearest to theirs. */
    public static ProgramSlots among(List<SlotAllocation> standing, SlotAllocation tried) {
        Program program = tried.program();
        int place = IntStream.range(0, standing.size())
                .boxed()
                .filter(other -> standing.get(other).program().airport().equals(program.airport()))
                .min(Comparator.comparing(
                        other -> Duration.between(standing.get(other).program().from(), program.from())
                                .abs()))
                .orElse(standing.size());
        return new ProgramSlots(standing, place).with(tried);
    }

    public SlotAllocation own() {
        return all.get(place);
    }

    ProgramSlots with(SlotAllocation own) {
        List<SlotAllocation> changed = new ArrayList<>(all);
        if (place < all.size()) {
            changed.set(place, own);
        } else {
            changed.add(own);
        }
        return new ProgramSlots(List.copyOf(changed), place);
    }
}
