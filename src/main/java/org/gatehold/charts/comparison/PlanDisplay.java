package org.gatehold.charts.comparison;

import java.util.List;
import java.util.Optional;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.holding.Epoch;
import org.gatehold.holding.Result;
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
public record PlanDisplay(Comparison comparison, Focus focus, boolean localTime) implements TimesDisplay {

    @Override
    public DisplayClock clock() {
        return DisplayClock.of(comparison.scenario(), focus.airport(), localTime);
    }

    @Override
    public Plan plan() {
        return comparison.plan();
    }

    @Override
    public String timesName() {
        return "Planned";
    }

    @Override
    public Traffic scheduledTraffic() {
        return comparison.scheduledTraffic();
    }

    @Override
    public Traffic plannedTraffic() {
        return comparison.plannedTraffic();
    }

    @Override
    public PassengerCounts counts() {
        return comparison.counts();
    }

    @Override
    public Optional<Attribution.Role> role(int flight) {
        return Optional.of(comparison.attribution().role(flight));
    }

    /** The epoch last decided, while a rolling run is under way or being replayed. */
    @Override
    public @Nullable Epoch epoch() {
        Result result = comparison.result();
        List<Epoch> epochs = result.epochs();
        int decided = result.decided().size();
        return decided == 0 || decided == epochs.size() ? null : epochs.get(decided - 1);
    }

    /** The line under an exported chart. */
    public String caption() {
        return settings() + " On paper.";
    }

    /** Whose data this is, and the main levers. */
    public String settings() {
        return comparison
                .scenario()
                .about()
                .caption("Rho "
                        + Words.rho(comparison.result().levers().rho()) + ", look-ahead "
                        + Words.lookAhead(comparison.result().levers().lookAhead()) + ". "
                        + Headline.rules(comparison.result()) + ".");
    }
}
