package org.gatehold.operations;

import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.Summary;

/** Runs that a comparison makes on request, after its policies have flown. */
interface FurtherRuns {
    String sentence();

    StudyReport.Page page();

    void addTo(Summary summary, String provenance);
}
