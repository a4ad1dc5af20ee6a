package org.gatehold.flying;

import java.util.List;
import java.util.stream.Stream;
import org.gatehold.solver.StopSignal;

/**
 * Settings that differ in one parameter, each turned into orders and flown through the same days, as far as they have come.
 *
 * @param <S> a setting, such as a program or the planner's levers
 * @param <T> what is made of a setting, such as slots or a plan
 * @param infeasible the settings of which nothing could be made
 */
public record PowerRun<S, T>(List<S> settings, Sampling sampling, List<Run<T>> runs, List<S> infeasible) {
    /** What was made of one setting, and how it flew. */
    public record Run<T>(T made, FlownDays flown) {
        public double mean(FlownFigure figure) {
            return flown.mean(figure::of);
        }
    }

    public static <S, T> PowerRun<S, T> begun(List<S> settings, Sampling sampling) {
        return new PowerRun<>(settings, sampling, List.of(), List.of());
    }

    /** Adds a run, flown in its orders' world. After a stop, it adds nothing. */
    public PowerRun<S, T> flying(SampledDays days, T made, Orders orders, StopSignal stop) {
        Run<T> run = new Run<>(made, days.in(orders.world()).fly(orders, stop));
        return stop.stopped()
                ? this
                : new PowerRun<>(
                        settings,
                        sampling,
                        Stream.concat(runs.stream(), Stream.of(run)).toList(),
                        infeasible);
    }

    public PowerRun<S, T> failing(S setting) {
        return new PowerRun<>(
                settings,
                sampling,
                runs,
                Stream.concat(infeasible.stream(), Stream.of(setting)).toList());
    }

    public List<T> results() {
        return runs.stream().map(Run::made).toList();
    }

    public int done() {
        return runs.size() + infeasible.size();
    }
}
