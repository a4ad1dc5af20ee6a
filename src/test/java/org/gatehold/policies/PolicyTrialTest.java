package org.gatehold.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.Set;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class PolicyTrialTest {
    @Test
    void aStopKeepsTheDaysFlownAndComparesOverThoseThatAllHave() throws NoFeasiblePlanException {
        Scenario scenario = new Cases()
                .flight("ZA", "a", "AAA", "HUB", "08:00", "09:00")
                .book(10, "a", null)
                .build();
        SampledDays days = new SampledDays(scenario, new Sampling(DelaySource.MODELLED, 1000, 1));
        StopSignal stop = new StopSignal();

        PolicyTrial trial = PolicyTrial.run(
                days,
                new Policies(days.world(), Levers.USUAL, stop),
                Set.of(PolicyName.NONE, PolicyName.LIVE),
                stop,
                (share, doing) -> {
                    if (share > 0.8) {
                        stop.stop();
                    }
                });

        assertThat(trial.days()).isBetween(1, 999);
        assertThat(trial.flown().values()).hasSize(2).allMatch(own -> own.days().size() == trial.days());
        assertThat(Objects.requireNonNull(trial.everyDay().get(PolicyName.NONE)).days())
                .hasSize(1000);
        assertThat(trial.notes()).singleElement().asString().contains(trial.days() + " of 1000 days");
    }
}
