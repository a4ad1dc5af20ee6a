package org.gatehold.rerouting;

import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.solver.StopSignal;

/** Both stages and every outcome in one program. */
final class SingleProgram extends Master {
    private final List<Recourse> outcomes;

    SingleProgram(Options options, boolean integer) {
        super(options, integer);
        outcomes = IntStream.range(0, options.delays.size())
                .mapToObj(o ->
                        new Recourse(options, o, program, options.delays.get(o).probability()))
                .toList();
    }

    @Override
    void link(int column, Choice choice) {
        outcomes.forEach(outcome -> outcome.link(column, choice));
    }

    @Override
    List<Tariff> tariffs() {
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
    Master inWholeNumbers(double limit) {
        SingleProgram whole = new SingleProgram(options, true);
        for (int o = 0; o < outcomes.size(); o++) {
            outcomes.get(o).paths.forEach(whole.outcomes.get(o)::add);
            outcomes.get(o).cheaperThan(limit, Integer.MAX_VALUE).forEach(whole.outcomes.get(o)::add);
        }
        return whole;
    }
}
