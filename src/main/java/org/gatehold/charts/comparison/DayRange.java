package org.gatehold.charts.comparison;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.charts.Words;
import org.gatehold.flying.DayFigures;

/**
 * How the run on show fares against the one beside it over the sampled days that both have flown.
 *
 * @param wanted how many days there are to fly
 */
public record DayRange(List<DayFigures> own, List<DayFigures> beside, int wanted) {
    /** One sentence on the change in passenger delay. */
    public String sentence() {
        return days() + ", the change in passenger delay is " + range() + ".";
    }

    /** The same, for beside a sentence on that change. */
    public String brief() {
        return days() + ": " + range();
    }

    private String days() {
        return "Over " + (own.size() < wanted ? own.size() + " of " : "") + Words.count(wanted, "sampled day");
    }

    /** A day on which passengers lose nothing beside the run has no share, and is left out. */
    private String range() {
        DoubleSummaryStatistics changes = IntStream.range(0, own.size())
                .filter(day -> beside.get(day).passengerHours() > 0)
                .mapToDouble(
                        day -> own.get(day).passengerHours() / beside.get(day).passengerHours() - 1)
                .summaryStatistics();
        return changes.getCount() == 0 ? "not defined" : signed(changes.getMin()) + " to " + signed(changes.getMax());
    }

    private static String signed(double share) {
        return share == 0 ? "0%" : (share < 0 ? "−" : "+") + Words.percent(share);
    }
}
