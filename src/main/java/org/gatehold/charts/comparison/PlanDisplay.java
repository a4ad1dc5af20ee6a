package org.gatehold.charts.comparison;

import java.util.Objects;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Words;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Traffic;
import org.gatehold.scenario.Day;

/**
 * All that a view of the run on show depends on.
 *
 * @param localTime whether times are told on the selected airport's clock
 * @param dayInWords which day it is, for the caption; may be blank
 */
public record PlanDisplay(RunPair runs, Focus focus, boolean localTime, String dayInWords) {
    public PlanDisplay(RunPair runs, Focus focus, boolean localTime) {
        this(runs, focus, localTime, "");
    }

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

    /** To the minute. */
    public Plan times() {
        return run().times();
    }

    /** The minute before which everything has happened and is drawn solid, or {@link Run#OVER}. The rest is drawn light. */
    public int now() {
        return run().now();
    }

    public DisplayClock clock() {
        return DisplayClock.of(runs.scenario(), focus.airport(), localTime);
    }

    /** In the periods in which runways are counted, as the focus and the clock are. */
    public Plan plan() {
        return run().inPeriods();
    }

    /** What a legend calls the times. */
    public String timesName() {
        return runs.paper() == null ? run().name() : "Planned";
    }

    public Traffic scheduledTraffic() {
        return runs.scheduled();
    }

    public Traffic plannedTraffic() {
        return run().traffic();
    }

    public Day day() {
        return runs.day();
    }

    public int periodMinutes() {
        return day().grid().periodMinutes();
    }

    /** Whether a period has ended by now. */
    public boolean happened(int period) {
        return run().over() || (period + 1) * periodMinutes() <= now();
    }

    /** Zero for the whole day. */
    public int lookAheadMinutes() {
        LookAhead ahead = run().levers().lookAhead();
        return ahead.wholeDay() ? 0 : ahead.minutes();
    }

    /** The line under an exported chart: whose data this is, the runs, the day and the main levers. */
    public String caption() {
        Levers levers = run().levers();
        return runs.scenario()
                .about()
                .caption(run().name() + " beside " + beside().name()
                        + (run().over() ? "" : ", as expected at " + nowInWords()) + ". "
                        + (dayInWords.isEmpty() ? "" : dayInWords + ". ")
                        + "Rho " + Words.rho(levers.rho()) + ", look-ahead " + Words.lookAhead(levers.lookAhead()) + "."
                        + run().paper()
                                .map(result -> " " + Headline.rules(result) + ".")
                                .orElse(""));
    }

    /** Says in a chart's title if it shows a plan on paper. */
    public Figure marked(Figure chart) {
        return runs.paper() == null ? chart : chart.onPaper();
    }

    /** Only while the day is not over. */
    public String nowInWords() {
        return clock().time(times().day().grid().startOf(now()));
    }
}
