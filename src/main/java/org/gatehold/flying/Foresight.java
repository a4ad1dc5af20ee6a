package org.gatehold.flying;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;

/** How far ahead the policies that follow the day know its capacity. */
public enum Foresight {
    THREE_HOURS("3h", "3 h"),
    DAY("day", "Whole day");

    /** A period comes into view this long after a period has begun, and so a policy does well to plan then. */
    public static final int NEWS_MINUTE = 1;

    private static final int KNOWN_MINUTES = 180;

    /** What holds where the view ends is expected to last for another hour, or with this chance for longer. */
    private static final double CHANCE_OF_LASTING = 0.6;

    private static final int SHORT_SPELL_MINUTES = 59;
    private static final int LONG_SPELL_MINUTES = 239;

    private final String flag;
    private final String label;

    Foresight(String flag, String label) {
        this.flag = flag;
        this.label = label;
    }

    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return flag;
    }

    /** The same day, with news every hour and whenever a change of capacity comes into view. */
    CapacityOutcome limit(CapacityOutcome day) {
        if (this == DAY) {
            return day;
        }
        World truth = day.truth();
        int dawn = truth.dawn();
        int dusk = truth.day().timetable().lastArrival() + 24 * 60;
        SortedSet<Integer> minutes = new TreeSet<>(List.of(dawn));
        for (int hour = Math.floorDiv(dawn, 60) * 60; hour < dusk; hour += 60) {
            minutes.add(hour + NEWS_MINUTE);
        }
        for (CapacityOutcome.News news : day.news()) {
            minutes.add(news.minute());
            news.prospects().stream()
                    .flatMap(prospect -> changes(prospect.world().scenario()))
                    .forEach(change -> minutes.add(periodStart(truth, change) - KNOWN_MINUTES + NEWS_MINUTE));
        }
        List<CapacityOutcome.News> limited = new ArrayList<>();
        List<Scenario> before = List.of();
        for (int minute : minutes.subSet(dawn, dusk)) {
            List<Scenario> seen = new ArrayList<>();
            List<Double> chances = new ArrayList<>();
            for (Prospect prospect : day.expectedAt(minute)) {
                Scenario brief = seenUntil(prospect.world(), minute + KNOWN_MINUTES, SHORT_SPELL_MINUTES);
                Scenario lasting = seenUntil(prospect.world(), minute + KNOWN_MINUTES, LONG_SPELL_MINUTES);
                boolean same = brief.equals(lasting);
                seen.addAll(same ? List.of(brief) : List.of(brief, lasting));
                chances.addAll(
                        same
                                ? List.of(prospect.probability())
                                : List.of(
                                        prospect.probability() * (1 - CHANCE_OF_LASTING),
                                        prospect.probability() * CHANCE_OF_LASTING));
            }
            if (!seen.equals(before)) {
                limited.add(new CapacityOutcome.News(
                        minute,
                        IntStream.range(0, seen.size())
                                .mapToObj(i -> new Prospect(chances.get(i), truth.under(seen.get(i))))
                                .toList()));
            }
            before = seen;
        }
        return new CapacityOutcome(day.name(), truth, limited, day.cancelled());
    }

    private static Stream<Instant> changes(Scenario scenario) {
        return Stream.concat(
                scenario.weather().stream().flatMap(spell -> Stream.of(spell.from(), spell.until())),
                scenario.capacity().stream().flatMap(row -> Stream.of(row.from(), row.until())));
    }

    /** Capacity changes at the start of the period in which a spell begins or ends. */
    private static int periodStart(World world, Instant time) {
        return world.scenario().grid().period(time) * world.periodMinutes();
    }

    /** Without what begins at the horizon or later. What is still going on there is taken to last so much longer. */
    private static Scenario seenUntil(World world, int horizon, int lastingMinutes) {
        Scenario scenario = world.scenario();
        Predicate<Instant> inView = time -> periodStart(world, time) < horizon;
        Instant assumedEnd = world.day().grid().startOf(horizon + lastingMinutes);
        return scenario.withWeather(scenario.weather().stream()
                        .filter(spell -> inView.test(spell.from()))
                        .map(spell -> inView.test(spell.until())
                                ? spell
                                : new WeatherSpell(spell.airport(), spell.from(), assumedEnd, spell.condition()))
                        .toList())
                .withCapacity(scenario.capacity().stream()
                        .filter(row -> inView.test(row.from()))
                        .map(row -> inView.test(row.until()) ? row : row.between(row.from(), assumedEnd))
                        .toList());
    }
}
