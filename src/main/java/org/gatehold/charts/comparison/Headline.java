package org.gatehold.charts.comparison;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gatehold.charts.Words;
import org.gatehold.holding.Baseline;
import org.gatehold.holding.Result;
import org.gatehold.plan.AirlineDelays;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Rules;

/**
 * The few figures that sum a plan up on paper against its baseline, and a sentence on what they mean.
 *
 * @param warning blank unless an airline is worse off than under first scheduled, first served
 */
public record Headline(List<Stat> stats, String sentence, String warning) {
    public static final String ON_PAPER =
            "On paper, every flight keeps its planned period and nothing else goes wrong. Flown, the plan's orders meet delays and queues for the runway, to the minute.";

    /** A figure for which less is better. */
    public record Stat(String name, String unit, double value, double baseline, String meaning) {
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

    public static Headline of(Result result, Result baseline) {
        CheckedPlan plan = result.plan();
        CheckedPlan base = baseline.plan();
        DelayMeasure measure = result.levers().measure();
        Rebooking passengers = plan.passengers(measure);
        Rebooking basePassengers = base.passengers(measure);
        Stat scheduled = new Stat(
                "Passenger delay by scheduled arrival",
                "h",
                passengerHours(plan, DelayMeasure.SCHEDULED),
                passengerHours(base, DelayMeasure.SCHEDULED),
                "Hours lost by all passengers. Those who connect count only the later scheduled arrival of a flight they are rebooked on.");
        Stat actual = new Stat(
                "Passenger delay",
                "h",
                passengerHours(plan, DelayMeasure.ACTUAL),
                passengerHours(base, DelayMeasure.ACTUAL),
                "Hours lost by all passengers. Those who connect count until their last flight really lands.");
        Stat missed = new Stat(
                "Missed connections",
                "",
                passengers.missed(),
                basePassengers.missed(),
                "Passengers who land to find their second flight gone. Stranded until the next day: "
                        + Words.number(passengers.stranded()) + ", against " + Words.number(basePassengers.stranded())
                        + " in the baseline.");
        Stat cost = new Stat(
                "Flight cost",
                "points",
                plan.flightCost(),
                base.flightCost(),
                "What the solver weighs against passengers. A flight one period late costs 2 points; long delays and time in the air cost more.");
        Stat delay = new Stat(
                "Ground delay",
                "h",
                groundHours(plan.plan()),
                groundHours(base.plan()),
                "Hours by which all flights leave after their schedule.");
        Stat late = new Stat(
                "Flight delay",
                "h",
                lateHours(plan.plan()),
                lateHours(base.plan()),
                "Hours by which all flights land after their schedule.");
        return new Headline(
                List.of(actual, late, missed, delay, scheduled, cost),
                (baseline.levers().against() == result.levers().against()
                                ? ""
                                : "First scheduled, first served finds no room on this day. ")
                        + sentence(result, baseline, actual, missed, late, cost),
                warning(result));
    }

    public Stat passengerDelay() {
        return stats.get(0);
    }

    public Stat flightDelay() {
        return stats.get(1);
    }

    public Stat missedConnections() {
        return stats.get(2);
    }

    private static double lateHours(Plan plan) {
        return (double) IntStream.range(0, plan.day().size())
                        .map(plan::lateness)
                        .sum()
                / plan.day().grid().periodsPerHour();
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

    public static double passengerHours(CheckedPlan plan, DelayMeasure measure) {
        return plan.passengers(measure).hours();
    }

    static double groundHours(Plan plan) {
        return (double) IntStream.range(0, plan.day().size())
                        .map(plan::departureDelay)
                        .sum()
                / plan.day().grid().periodsPerHour();
    }

    private static String sentence(Result result, Result baseline, Stat delay, Stat missed, Stat late, Stat cost) {
        if (cost.value == 0 && cost.baseline == 0) {
            return "The airports can take the whole schedule, so no flight is held.";
        } else if (result.plan().day().scenario().itineraries().isEmpty()) {
            return "This scenario has no passengers, so rho changes nothing.";
        } else if (result.levers().isOwnBaseline()) {
            return "This is the baseline: flights are held with no regard to passengers. Raise rho to weigh them in.";
        } else if (delay.change().isEmpty() && cost.change().isEmpty()) {
            return "On paper, at this rho the plan does no better for passengers than the baseline.";
        }
        return "On paper, against "
                + (baseline.levers().against() == Baseline.FIRST_SCHEDULED
                        ? Baseline.FIRST_SCHEDULED.label()
                        : "planning for flights alone")
                + ", the plan "
                + change(
                        delay,
                        "leaves passengers' delay as it is",
                        "saves passengers %s hours",
                        "costs passengers %s hours")
                + ". "
                + change(
                        missed,
                        "As many passengers miss a connection",
                        "%s fewer passengers miss a connection",
                        "%s more passengers miss a connection")
                + ". "
                + change(
                        late,
                        "Flights are no later in all",
                        "Flight delay falls by %s hours",
                        "Flight delay rises by %s hours")
                + ".";
    }

    private static String change(Stat stat, String same, String lower, String higher) {
        return stat.change().isEmpty()
                ? same
                : (stat.value < stat.baseline ? lower : higher)
                        .replace("%s", Words.number(Math.abs(stat.value - stat.baseline)));
    }
}
