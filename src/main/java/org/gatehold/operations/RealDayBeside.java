package org.gatehold.operations;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gatehold.charts.comparison.HourlyDelay;
import org.gatehold.charts.comparison.PolicyTable;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.Summary;
import org.gatehold.files.plan.PlanFiles;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;

/** What really happened, set beside the policies of a comparison. */
final class RealDayBeside {
    private final FlownDay real;
    private final HourlyDelay fit;

    /** Takes the day's own delays under its observed capacity. */
    RealDayBeside(SampledDays observed) {
        real = observed.real();
        fit = new HourlyDelay(real, observed.fly(0, Policy.NONE));
    }

    String sentence() {
        return fit.sentence();
    }

    /** Takes what was flown, by name. */
    StudyReport.Page page(Map<String, FlownDays> flown) {
        Map<String, FlownDays> cases = new LinkedHashMap<>();
        cases.put("What really happened", FlownDays.of(real));
        cases.putAll(flown);
        return StudyReport.Page.of("The real day", new Document.Chart("by-hour", fit::draw))
                .over(PolicyTable.cases(cases));
    }

    /** The other days, by name, each get a column of delay by hour. */
    void addTo(Summary summary, Map<String, FlownDay> others) {
        ReplayFiles.means(summary.json().putObject("real"), FlownDays.of(real));
        summary.with("real.csv", new AtomicFiles.Independent(PlanFiles.times(real.times())))
                .with("by-hour.csv", fit.table(others));
    }
}
