package org.gatehold.charts.comparison;

import java.util.Objects;
import java.util.Optional;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.holding.Epoch;
import org.gatehold.holding.LookAhead;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.PassengerCounts;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Traffic;
import org.jspecify.annotations.Nullable;

/**
 * All that a view of a plan depends on.
 *
 * @param localTime whether times are told on the selected airport's clock
 */
public record PlanDisplay(RunPair runs, Focus focus, boolean localTime) implements TimesDisplay {
    public PlanDisplay(Comparison paper, Focus focus, boolean localTime) {
        this(RunPair.onPaper(paper), focus, localTime);
    }

    /** The run on show. */
    public Run run() {
        return runs.run();
    }

    public Run beside() {
        return runs.beside();
    }

    /** Only for plans on paper. */
    public Comparison comparison() {
        return Objects.requireNonNull(runs.paper());
    }

    @Override
    public Plan times() {
        return run().times();
    }

    @Override
    public int now() {
        return run().now();
    }

    @Override
    public DisplayClock clock() {
        return DisplayClock.of(runs.scenario(), focus.airport(), localTime);
    }

    @Override
    public Plan plan() {
        return run().inPeriods();
    }

    @Override
    public String timesName() {
        return runs.paper() == null ? run().name() : "Planned";
    }

    @Override
    public Traffic scheduledTraffic() {
        return runs.scheduled();
    }

    @Override
    public Traffic plannedTraffic() {
        return run().traffic();
    }

    @Override
    public PassengerCounts counts() {
        return run().counts();
    }

    @Override
    public Optional<Attribution.Role> role(int flight) {
        return Optional.of(runs.role(flight));
    }

    /** The epoch last decided, while a rolling run is under way or being replayed. */
    @Override
    public @Nullable Epoch epoch() {
        if (run().over()) {
            return null;
        }
        int period = Math.floorDiv(now(), periodMinutes());
        LookAhead ahead = run().levers().lookAhead();
        return new Epoch(
                0, period, period + (ahead.wholeDay() ? 0 : day().settings().periodsCovering(ahead.minutes())));
    }

    /** The line under an exported chart. */
    public String caption() {
        return settings() + " On paper.";
    }

    /** Whose data this is, and the main levers. */
    public String settings() {
        return runs.scenario()
                .about()
                .caption("Rho "
                        + Words.rho(run().levers().rho()) + ", look-ahead "
                        + Words.lookAhead(run().levers().lookAhead()) + ". "
                        + Headline.rules(comparison().result()) + ".");
    }
}
