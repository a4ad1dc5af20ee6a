package org.gatehold.studies.rerouting.method;

import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.solver.StopSignal;

/** Both stages and every outcome in one program. */
final class DeterministicEquivalent extends FirstStageMaster {
    private final List<Recourse> outcomes;

    DeterministicEquivalent(ReroutingOptions options, boolean integer) {
        super(options, integer);
        outcomes = IntStream.range(0, options.delays.size())
                .mapToObj(o ->
                        new Recourse(options, o, program, options.delays.get(o).probability()))
                .toList();
    }

    @Override
    void link(int column, PreemptiveChoice choice) {
        outcomes.forEach(outcome -> outcome.link(column, choice));
    }

    @Override
    List<RecourseDuals> tariffs() {
        return outcomes.stream().map(Recourse::duals).toList();
    }

    @Override
    boolean solve(StopSignal stop, Runnable listener) {
        boolean solved = program.generate(
                stop,
                () -> price() + outcomes.stream().mapToInt(Recourse::price).sum());
        if (solved) {
            listener.run();
        }
        return solved;
    }

    @Override
    FirstStageMaster inWholeNumbers(double limit) {
        DeterministicEquivalent whole = new DeterministicEquivalent(options, true);
        for (int o = 0; o < outcomes.size(); o++) {
            outcomes.get(o).paths.forEach(whole.outcomes.get(o)::add);
            outcomes.get(o).cheaperThan(limit, Integer.MAX_VALUE).forEach(whole.outcomes.get(o)::add);
        }
        return whole;
    }
}
