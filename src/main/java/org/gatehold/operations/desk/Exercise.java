package org.gatehold.operations.desk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gatehold.decisions.Levers;
import org.gatehold.files.project.DayRecord;
import org.gatehold.flying.CapacityOutcome;
import org.gatehold.flying.ObservedDay;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.World;
import org.gatehold.holding.ForecastDays;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.TimeGrid;
import org.gatehold.scenario.WeatherSpell;

/**
 * A day to be run at the desk. Everyone who flies it meets the same disturbances and surprises.
 *
 * @param briefing blank for a project's own day
 * @param levers those of the planner that advises, and of the policies in the debrief
 * @param sampling the day is the first that it gives
 */
public record Exercise(
        String title, String briefing, Scenario scenario, Levers levers, Sampling sampling, List<Surprise> surprises) {
    public Exercise {
        surprises =
                surprises.stream().sorted(Comparator.comparing(Surprise::time)).toList();
    }

    /** A project's own day, as it was when this record was made unless the scenario has changed since. */
    public static Exercise own(Scenario scenario, DayRecord day) {
        Exercise own = new Exercise("", "", scenario, day.levers(), day.sampling(), List.of());
        if (!own.isDayOf(day) && !scenario.history().isEmpty()) {
            Exercise observed =
                    new Exercise("", "", ObservedDay.capacity(scenario), day.levers(), day.sampling(), List.of());
            own = observed.isDayOf(day) ? observed : own;
        }
        return own.requireOutcome("The saved day");
    }

    /** What is saved or handed in. It names the exercise only if there is a briefing or a surprise. */
    public DayRecord record(String player, List<Decision> decisions) {
        return new DayRecord(
                player,
                isOwn() ? "" : title,
                fingerprint(),
                levers,
                new Sampling(sampling.delays(), 1, sampling.seed(), sampling.outcome()),
                decisions);
    }

    private boolean isOwn() {
        return briefing.isBlank() && surprises.isEmpty();
    }

    /** Changes with whatever can change a score, and not with the wording. */
    public String fingerprint() {
        // A project's programs and levers are decisions, so its own day leaves them out.
        Exercise day = isOwn()
                ? new Exercise(
                        title,
                        briefing,
                        scenario.withPrograms(List.of()).withProgramHistories(List.of()),
                        levers,
                        sampling,
                        surprises)
                : this;
        return Fingerprint.outline(day) + Fingerprint.details(day.scenario, isOwn() ? Levers.USUAL : levers);
    }

    /** A day saved by release 1.0.0 has only the outline, in which the programs always counted. */
    public boolean isDayOf(DayRecord day) {
        return day.fingerprint()
                .equals(day.fingerprint().length() > Fingerprint.LENGTH ? fingerprint() : Fingerprint.outline(this));
    }

    /** Whether another is this one, or an altered copy that a day saved by release 1.0.0 cannot tell from it. */
    public boolean resembles(Exercise other) {
        return Fingerprint.outline(this).equals(Fingerprint.outline(other));
    }

    /** Whether the same decisions score the same on another. */
    public boolean scoresLike(Exercise other) {
        return resembles(other)
                && Fingerprint.details(scenario, levers).equals(Fingerprint.details(other.scenario, other.levers));
    }

    /** Refuses an outcome that the forecast does not have, under the name of its source. */
    Exercise requireOutcome(String source) {
        String outcome = sampling.outcome();
        if (outcome != null && !SamplingInputs.outcomes(scenario).contains(outcome)) {
            throw new BadInputException(InputProblem.error(
                    source,
                    0,
                    "outcome",
                    InputProblem.quote(outcome) + " is not an outcome of the forecast",
                    "Name one from " + Forecast.FILE));
        }
        return this;
    }

    /** The one day. Its weather is an outcome of the forecast only if there is no surprise. */
    public SampledDays days() {
        Scenario inForce = levers.applyTo(scenario);
        Sampling one = new Sampling(sampling.delays(), 1, sampling.seed(), sampling.outcome());
        if (surprises.isEmpty()) {
            return ForecastDays.of(inForce, levers, one);
        }
        SampledDays days = new SampledDays(inForce.withGdpEnd(null), one);
        World world = days.world();
        List<CapacityOutcome.News> news = new ArrayList<>(List.of(CapacityOutcome.News.of(world.firstMinute(), world)));
        Set<Integer> cancelled = new HashSet<>();
        Scenario expected = world.scenario();
        List<Surprise> told = new ArrayList<>();
        for (Surprise surprise : surprises) {
            if (surprise instanceof Surprise.Cancellations lost) {
                lost.flights().stream().map(days.world()::find).forEach(cancelled::add);
            } else {
                told.add(surprise);
                world = world.under(after(told, expected));
                int period = world.scenario().grid().period(surprise.time());

                news.add(CapacityOutcome.News.of(period * world.periodMinutes(), world));
            }
        }
        return days.turningOut(List.of(new CapacityOutcome("", world, news, cancelled)));
    }

    /** Closures are laid over the weather, so that they last through any that is told later. */
    private static Scenario after(List<Surprise> told, Scenario expected) {
        Scenario day = expected;
        for (Surprise surprise : told.stream()
                .sorted(Comparator.comparing(Surprise.Closure.class::isInstance))
                .toList()) {
            day = after(surprise, day);
        }
        return day;
    }

    private static Scenario after(Surprise surprise, Scenario before) {
        List<WeatherSpell> weather = new ArrayList<>(before.weather());
        List<CalledRates> capacity = new ArrayList<>(before.capacity());
        Set<Envelope> envelopes = new LinkedHashSet<>(before.envelopes());
        if (surprise instanceof Surprise.Weather change) {
            weather.add(new WeatherSpell(change.airport(), change.time(), change.until(), change.condition()));
        } else if (surprise instanceof Surprise.Closure closure) {
            Capacities capacities = new Capacities(before);
            TimeGrid grid = before.grid();
            for (int period = grid.period(closure.time()); period < grid.period(closure.until()); period++) {
                CalledRates called = capacities.called(closure.airport(), period);
                if (called != null) {
                    capacity.add(called.between(grid.startOf(period), grid.startOf(period + 1))
                            .scaled(closure.shareLeft()));
                }
                Envelope usual = capacities.hourly(closure.airport(), period);
                if (usual != null) {
                    String condition = usual.condition() + "-" + Math.round(100 * closure.shareLeft());
                    envelopes.add(new Envelope(
                            closure.airport(),
                            condition,
                            usual.corners().stream()
                                    .map(corner -> new Envelope.Corner(
                                            closure.shareLeft() * corner.arrivalsPerHour(),
                                            closure.shareLeft() * corner.departuresPerHour()))
                                    .toList()));
                    weather.add(new WeatherSpell(
                            closure.airport(), grid.startOf(period), grid.startOf(period + 1), condition));
                }
            }
        }
        return before.withWeather(weather).withCapacity(capacity).withEnvelopes(List.copyOf(envelopes));
    }
}
