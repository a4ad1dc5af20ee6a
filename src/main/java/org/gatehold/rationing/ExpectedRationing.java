package org.gatehold.rationing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gatehold.flying.Policy;
import org.gatehold.flying.World;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/** Ration by schedule as it would be issued for each capacity that comes to be expected. It serves any number of days at once. */
public final class ExpectedRationing {
    private record Airport(String code, PopUpRule popUps) {}

    private final World world;

    private final Map<Airport, Arrivals> arrivals = new ConcurrentHashMap<>();
    private final Map<Program, ScenarioSlots.Issued> issued = new ConcurrentHashMap<>();
    private final Map<List<Program>, Policy> policies = new ConcurrentHashMap<>();

    private final AtomicBoolean prepared = new AtomicBoolean();

    private @Nullable Map<String, int[]> due;

    public ExpectedRationing(World world) {
        this.world = world;
    }

    /** The first rationing takes many times as long as later ones, so a policy that may soon want one has it begun on another thread. */
    public void prepare(World expected) {
        if (!prepared.getAndSet(true)) {
            var unused = Threads.begin(() -> issuedFor(expected));
        }
    }

    /** Takes the same flights under some capacity. */
    public Policy issuedFor(World expected) {
        Scenario certain = expected.scenario().withForecast(List.of());
        return policies.computeIfAbsent(
                ScenarioSlots.programs(certain, same -> PlainPrograms.of(same, due())),
                programs -> Policy.issuing(ScenarioSlots.merged(
                        world,
                        programs.stream()
                                .map(program -> issued.computeIfAbsent(
                                        program, unseen -> ScenarioSlots.Issued.of(world, ration(certain, program))))
                                .toList())));
    }

    private synchronized Map<String, int[]> due() {
        due = due == null ? PlainPrograms.due(world.scenario()) : due;
        return due;
    }

    private SlotAllocation ration(Scenario scenario, Program program) {
        return ScenarioSlots.of(
                scenario,
                program,
                popUps -> arrivals.computeIfAbsent(
                        new Airport(program.airport(), popUps), at -> new Arrivals(scenario, at.code, at.popUps)));
    }
}
