package org.gatehold.operations;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.Summary;
import org.gatehold.files.plan.PlanFiles;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.policies.PolicyTrial;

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

    StudyReport.Page page(PolicyTrial trial) {
        Map<String, FlownDays> cases = new LinkedHashMap<>();
        cases.put("What really happened", FlownDays.of(real));
        cases.putAll(trial.labelled());
        return StudyReport.Page.of("The real day", new Document.Chart("by-hour", fit::draw))
                .over(ReplayCharts.table(cases));
    }

    void addTo(Summary summary) {
        ReplayFiles.means(summary.json().putObject("real"), FlownDays.of(real));
        summary.with("real.csv", PlanFiles.times(real.times())).with("by-hour.csv", fit.table(Map.of()));
    }
}
