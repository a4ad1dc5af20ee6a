package org.gatehold.imports.weather;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;
import org.jspecify.annotations.Nullable;

/**
 * What makes one airport's weather bad: low cloud or visibility, a thunderstorm, or wind. Each names a condition.
 *
 * <p>A set of bad weather has one bit for each kind in each of the scenario's minutes.
 */
final class Hazards {
    private static final int KINDS = 3;

    /** The envelope is the one to add if its condition comes about, and is null if the scenario needs none. */
    private record Hazard(
            String condition, Predicate<Sky> test, String words, @Nullable Envelope modelled, double rate) {}

    private final Scenario scenario;
    private final String airport;
    private final String lowCondition;
    /** The one that lands fewest comes first, and wins where several hold. */
    private final List<Hazard> hazards = new ArrayList<>();

    Hazards(Scenario scenario, String airport, String lowCondition, Minima minima, int knots, Values values) {
        this.scenario = scenario;
        this.airport = airport;
        this.lowCondition = lowCondition;
        boolean vicinity = values.get(WeatherInputs.STORM_RANGE).equals("vicinity");
        add(
                lowCondition,
                sky -> sky.below(minima),
                "below " + minima.ceiling() + " ft or " + Numbers.plain(minima.visibility()) + " SM",
                1);
        add(
                named(values, WeatherInputs.STORM_CONDITION),
                sky -> sky.thundersWithin(vicinity),
                "in a thunderstorm" + (vicinity ? " there or near by" : ""),
                values.get(WeatherInputs.STORM_SHARE));
        add(
                named(values, WeatherInputs.WIND_CONDITION),
                sky -> sky.blows(knots),
                "from " + knots + " kt",
                values.get(WeatherInputs.WIND_SHARE));
        hazards.sort(Comparator.comparingDouble(Hazard::rate));
    }

    private static String named(Values values, Input<String> input) {
        String name = Type.code(values.get(input));
        if (name.equals(Envelope.FAIR)) {
            throw values.refuse(input, Envelope.FAIR + " is fair weather", "Name another condition, or none");
        }
        return name;
    }

    private void add(String condition, Predicate<Sky> test, String words, double share) {
        if (condition.equals(WeatherInputs.NONE)) {
            return;
        }
        Optional<Envelope> own = scenario.envelope(airport, condition);
        Optional<Envelope> modelled = scenario.envelope(airport, Envelope.FAIR)
                .or(() -> scenario.envelope(airport, lowCondition))
                .filter(usual -> own.isEmpty())
                .map(usual -> new Envelope(
                        airport,
                        condition,
                        usual.corners().stream()
                                .map(corner -> new Envelope.Corner(
                                        part(corner.arrivalsPerHour(), share), part(corner.departuresPerHour(), share)))
                                .toList()));
        hazards.add(new Hazard(
                condition,
                test,
                words,
                modelled.orElse(null),
                own.or(() -> modelled)
                        .map(envelope -> (double) envelope.acceptanceRate())
                        .orElse(Envelope.UNLIMITED)));
    }

    private static double part(double rate, double share) {
        return rate == Envelope.UNLIMITED ? rate : Math.ceil(rate * share);
    }

    /** Records the weather of some minutes. */
    void mark(BitSet bad, int from, int until, Sky sky) {
        for (int kind = 0; kind < hazards.size(); kind++) {
            boolean holds = hazards.get(kind).test.test(sky);
            for (int minute = from; minute < until; minute++) {
                bad.set(KINDS * minute + kind, holds);
            }
        }
    }

    /** The first minute of a set that has something in it. */
    static int firstMinute(BitSet bad) {
        return bad.nextSetBit(0) / KINDS;
    }

    boolean agree(Sky one, Sky other) {
        return hazards.stream().allMatch(hazard -> hazard.test.test(one) == hazard.test.test(other));
    }

    /** In order of time. */
    List<WeatherSpell> spells(BitSet bad, ReportClock clock) {
        Map<String, BitSet> minutes = new HashMap<>();
        for (int bit = bad.nextSetBit(0); bit >= 0; bit = bad.nextSetBit(KINDS * (bit / KINDS + 1))) {
            minutes.computeIfAbsent(hazards.get(bit % KINDS).condition, unseen -> new BitSet())
                    .set(bit / KINDS);
        }
        return minutes.entrySet().stream()
                .flatMap(each -> clock.spells(airport, each.getValue(), each.getKey()).stream())
                .sorted(Comparator.comparing(WeatherSpell::from))
                .toList();
    }

    /** The envelope that a condition lacks here. */
    Optional<Envelope> modelled(String condition) {
        return hazards.stream()
                .filter(hazard -> hazard.condition.equals(condition))
                .findFirst()
                .map(Hazard::modelled);
    }

    String describe() {
        return airport + " is "
                + hazards.stream()
                        .sorted(Comparator.comparing(hazard -> !hazard.condition.equals(lowCondition)))
                        .map(hazard -> hazard.condition + " " + hazard.words)
                        .collect(Collectors.joining(", "));
    }
}
