package org.gatehold.teaching.method;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.flying.DayFigures;
import org.gatehold.holding.Result;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Plan;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;

/** The figures that a lesson's words can name, as in "passengers lose {passenger hours} hours". So no lesson quotes a stale result. */
public enum LessonFigure {
    WAITS,
    PASSENGER_HOURS,
    MISSED,
    FLIGHT_COST,
    OBJECTIVE,
    ALLOCATION_HOURS,
    INTRODUCTION_HOURS,
    TIPPING_RHO,
    GROUND_HOURS,
    AIRBORNE_HOURS,
    STACK,
    AIRLINE_DELAYS,
    FLOWN_PASSENGER_HOURS,
    FLOWN_MISSED,
    FLOWN_CIRCLING_HOURS,
    NO_PROGRAM_PASSENGER_HOURS,
    NO_PROGRAM_CIRCLING_HOURS;

    private static final int MOST_NAMED = 6;

    public String placeholder() {
        return "{" + name().toLowerCase(Locale.ROOT).replace('_', ' ') + "}";
    }

    /** Any other words in braces stay as they are. */
    static String fill(String words, SolvedStep step) {
        String filled = words;
        for (LessonFigure figure : values()) {
            filled = filled.contains(figure.placeholder())
                    ? filled.replace(figure.placeholder(), figure.of(step))
                    : filled;
        }
        return filled;
    }

    /** Whether it is a mean over sampled days. */
    boolean sampled() {
        return compareTo(FLOWN_PASSENGER_HOURS) >= 0;
    }

    static List<LessonFigure> named(String words) {
        return Stream.of(values())
                .filter(figure -> figure != WAITS && words.contains(figure.placeholder()))
                .toList();
    }

    /** A sentence that says which of the figures in some words are flown, and which are on paper. Blank if they name none. */
    static String basis(String words, SolvedStep step) {
        List<LessonFigure> named = named(words);
        if (named.stream().anyMatch(LessonFigure::sampled)) {
            int days = step.sampled().sampling().days();
            String flown = days == 1
                    ? "from the day flown with its real delays"
                    : "means over " + days + " days flown with modelled delays";
            return named.stream().allMatch(LessonFigure::sampled)
                    ? "These figures are " + flown + "."
                    : "Flown figures are " + flown + ".";
        }
        return named.isEmpty()
                ? ""
                : named.contains(AIRBORNE_HOURS) || named.contains(STACK)
                        ? "Time in the air is as flown; the rest is on paper."
                        : "These figures are on paper.";
    }

    private String of(SolvedStep step) {
        Result result = step.result();
        Plan plan = result.plan().plan();
        double hour = plan.day().grid().periodsPerHour();
        return switch (this) {
            case WAITS -> waits(plan);
            case PASSENGER_HOURS -> figure(result.passengers().hours());
            case MISSED -> figure(result.passengers().missed());
            case FLIGHT_COST -> figure(result.plan().flightCost());
            case OBJECTIVE -> figure(result.objective());
            case ALLOCATION_HOURS -> figure(split(step).allocation() / 60.0);
            case INTRODUCTION_HOURS -> figure(split(step).introduction() / 60.0);
            case TIPPING_RHO -> tippingRho(step);
            case GROUND_HOURS ->
                figure(IntStream.range(0, plan.day().size())
                                .map(plan::departureDelay)
                                .sum()
                        / hour);
            case AIRBORNE_HOURS -> figure(step.flown().circlingHours());
            case STACK -> figure(step.flown().largestStack());
            case AIRLINE_DELAYS -> airlineDelays(plan);
            case FLOWN_PASSENGER_HOURS -> mean(step, PolicyName.PLAN, DayFigures::passengerHours);
            case FLOWN_MISSED ->
                mean(step, PolicyName.PLAN, day -> day.passengers().missedConnections());
            case FLOWN_CIRCLING_HOURS -> mean(step, PolicyName.PLAN, DayFigures::circlingHours);
            case NO_PROGRAM_PASSENGER_HOURS -> mean(step, PolicyName.NONE, DayFigures::passengerHours);
            case NO_PROGRAM_CIRCLING_HOURS -> mean(step, PolicyName.NONE, DayFigures::circlingHours);
        };
    }

    /** Rounded as the planner's cards are. */
    private static String mean(SolvedStep step, PolicyName policy, ToDoubleFunction<DayFigures> of) {
        double mean = step.sampled(policy).mean(of);
        return figure(mean < 100 ? mean : (double) Math.round(mean));
    }

    private static Attribution split(SolvedStep step) {
        return Attribution.of(
                step.result().plan(),
                step.baseline().plan(),
                step.result().levers().measure());
    }

    /** The rho at which the plan and its baseline cost the same. */
    private static String tippingRho(SolvedStep step) {
        CheckedPlan plan = step.result().plan();
        long saved = split(step).gain();
        return String.format(
                Locale.US,
                "%.4f",
                saved <= 0
                        ? 0
                        : plan.day().grid().periodMinutes()
                                * (plan.flightCost() - step.baseline().plan().flightCost())
                                / saved);
    }

    /** Like "ZA1 waits 15 min and ZA2 waits 30 min". */
    private static String waits(Plan plan) {
        Day day = plan.day();
        List<String> waits = IntStream.range(0, day.size())
                .filter(f -> plan.departureDelay(f) > 0 && day.flight(f).pinnedDelayMinutes() == null)
                .mapToObj(f -> day.flight(f).id() + " waits "
                        + plan.departureDelay(f) * day.grid().periodMinutes() + " min")
                .toList();
        return waits.isEmpty()
                ? "no flight is held"
                : waits.size() > MOST_NAMED ? figure(waits.size()) + " flights wait" : listed(waits);
    }

    private static String airlineDelays(Plan plan) {
        Day day = plan.day();
        Function<Flight, String> airline = day.settings().families();
        return listed(IntStream.range(0, day.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        f -> airline.apply(day.flight(f)), TreeMap::new, Collectors.summingInt(plan::lateness)))
                .entrySet()
                .stream()
                .map(total -> total.getKey() + " loses "
                        + figure((double) total.getValue() * day.grid().periodMinutes()) + " min")
                .toList());
    }

    private static String listed(List<String> items) {
        return items.size() == 1
                ? items.get(0)
                : String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.get(items.size() - 1);
    }

    private static String figure(double value) {
        return String.format(Locale.US, "%,.1f", value).replaceFirst("\\.0$", "");
    }
}
