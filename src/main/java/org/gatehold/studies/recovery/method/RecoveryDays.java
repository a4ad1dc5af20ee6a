package org.gatehold.studies.recovery.method;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.Statistics;
import org.gatehold.solver.StopSignal;

/** The same study on several days. One day's saving is mostly luck, so only their mean can say which policy is better. */
public record RecoveryDays(List<RecoveryResult> days) {
    public static final int MOST_DAYS = 100;

    /** Studies each scenario; one with no delays of its own is studied on this many modelled days. A stop keeps what is done. */
    public static RecoveryDays run(
            List<Scenario> scenarios,
            int modelledDays,
            RecoveryParameters parameters,
            StopSignal stop,
            Progress progress,
            Consumer<RecoveryDays> partial) {
        List<RecoveryStudy> studies = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            Day day = Day.of(scenario);
            int count =
                    new RecoveryStudy(day, parameters).source() == RecoveryResult.Source.MODELLED ? modelledDays : 1;
            for (int i = 0; i < count; i++) {
                studies.add(new RecoveryStudy(day, parameters.withSeed(parameters.seed() + studies.size())));
            }
        }
        return run(studies, stop, progress, partial);
    }

    /** Takes one study for each day. */
    public static RecoveryDays run(
            List<RecoveryStudy> studies, StopSignal stop, Progress progress, Consumer<RecoveryDays> partial) {
        List<RecoveryResult> done = new ArrayList<>();
        for (RecoveryStudy study : studies) {
            int place = done.size();
            try {
                done.add(study.run(
                        stop,
                        (share, doing) -> progress.at(
                                (place + share) / studies.size(),
                                studies.size() == 1 ? doing : "Day " + (place + 1) + ": " + doing),
                        soFar -> partial.accept(new RecoveryDays(place == 0 ? List.of(soFar) : List.copyOf(done)))));
            } catch (CancellationException stopped) {
                if (done.isEmpty()) {
                    throw stopped;
                }
            }
            if (stop.stopped()) {
                break;
            }
        }
        return new RecoveryDays(List.copyOf(done));
    }

    public List<RecoveryResult> finished() {
        return days.stream().filter(RecoveryResult::finished).toList();
    }

    private double[] savings() {
        return finished().stream().mapToDouble(RecoveryResult::saving).toArray();
    }

    public double meanSaving() {
        return Statistics.mean(savings());
    }

    /** Of the 95% interval around the mean; endless with one day. */
    public double halfInterval() {
        return Statistics.halfInterval(savings());
    }

    public boolean toldApart() {
        return Math.abs(meanSaving()) > halfInterval();
    }
}
