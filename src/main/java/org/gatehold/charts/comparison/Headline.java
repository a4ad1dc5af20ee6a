package org.gatehold.charts.comparison;

import java.util.List;
import java.util.Locale;
import org.gatehold.charts.Words;
import org.gatehold.flying.FlownDays;
import org.gatehold.holding.Result;
import org.gatehold.plan.AirlineDelays;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.scenario.Rules;

/** What is said of the run on show, in a figure or a sentence. */
public final class Headline {
    public static final String ON_PAPER =
            "On paper, every flight keeps its planned period and nothing else goes wrong.";

    private Headline() {}

    /** A figure for which less is better. */
    public record Stat(String name, String unit, double value, double baseline) {
        static final String DOLLARS = "$";

        public String shown() {
            return with(value);
        }

        public String shownBaseline() {
            return with(baseline);
        }

        private String with(double amount) {
            return unit.equals(DOLLARS)
                    ? (amount < 1e6 ? Words.dollars(amount) : String.format(Locale.US, "$%,.2fM", amount / 1e6))
                    : Words.number(amount) + (unit.isEmpty() ? "" : " " + unit);
        }

        /** Like "−12%"; blank when there is no change. */
        public String change() {
            if (Math.abs(value - baseline) < 1e-6) {
                return "";
            }
            return (value < baseline ? "−" : "+") + (baseline == 0 ? shown() : Words.percent(value / baseline - 1));
        }
    }

    /** What the run on show does for passengers, in one sentence. */
    public static String sentence(RunPair runs) {
        Run run = runs.run();
        if (runs.scenario().itineraries().isEmpty()) {
            return "This scenario has no passengers, so rho changes nothing.";
        } else if (runs.paper() != null && run.levers().isOwnBaseline()) {
            return "This is the baseline, which ignores passengers. Raise rho to weigh them in.";
        }
        double theirs = runs.beside().passengerHours();
        double saved = theirs - run.passengerHours();
        String other = "“" + runs.beside().name() + "”";
        return "“" + run.name() + "” "
                + (runs.paper() == null
                        ? Verdict.against(
                                FlownDays.of(run.flown()),
                                FlownDays.of(runs.beside().flown()),
                                other)
                        : saved == 0
                                ? "costs passengers the same as " + other
                                : (saved > 0 ? "saves passengers " : "costs passengers ")
                                        + Words.number(Math.abs(saved))
                                        + (saved > 0 ? " h against " : " h more than ")
                                        + other)
                + ".";
    }

    public static String warning(Result result) {
        CheckedPlan rationed = result.rationed();
        List<AirlineDelays.Change> worse = rationed == null
                ? List.of()
                : AirlineDelays.worseOff(result.plan().plan(), rationed.plan());
        if (worse.isEmpty()) {
            return "";
        }
        AirlineDelays.Change worst = worse.get(0);
        return String.format(
                Locale.ROOT,
                "On paper, %s worse off than under first scheduled, first served. %s goes from %.1f to %.1f minutes late a flight.",
                worse.size() == 1 ? "one airline is" : worse.size() + " airlines are",
                worst.airline(),
                worst.rationedMinutes(),
                worst.plannedMinutes());
    }

    /** Like "Operational rules, 10 min connection buffer". */
    public static String rules(Rules rules, int bufferMinutes) {
        return rules.label() + " rules"
                + (bufferMinutes == 0 ? "" : ", " + Words.minutes(bufferMinutes) + " connection buffer");
    }

    public static String rules(Result result) {
        return rules(result.plan().day().settings().rules(), result.levers().bufferMinutes())
                + (result.levers().fairness().binds()
                        ? ", fairness " + result.levers().fairness().label()
                        : "");
    }
}
