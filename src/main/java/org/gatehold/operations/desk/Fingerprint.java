package org.gatehold.operations.desk;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.Sampling;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A short name for a day, in two parts. Wording is left out, so that a briefing can be mended after it has gone out.
 * Saved days carry it, so what goes into it must never change.
 */
final class Fingerprint {
    /** The characters in each part. */
    static final int LENGTH = 16;

    private static final ClassValue<List<RecordComponent>> PARTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

    private final MessageDigest digest;

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Of the flights, passengers, capacities, delays and surprises. */
    static String outline(Exercise exercise) {
        Fingerprint print = new Fingerprint();
        Scenario own = exercise.scenario();
        print.scenario(exercise.levers().applyTo(own));
        // Release 1.0.0 read capacity off the programs, so capacity that says no more than they do adds nothing.
        if (!own.capacity().equals(own.programsAsCapacity())) {
            print.add("capacity");
            own.capacity()
                    .forEach(row -> print.add(
                            row.airport(),
                            row.from(),
                            row.until(),
                            row.arrivalsPerHour(),
                            row.departuresPerHour(),
                            row.weather()));
        }
        Sampling sampling = exercise.sampling();
        print.add(sampling.delays(), sampling.seed(), Objects.toString(sampling.outcome(), ""));
        print.add(Math.round(1e6 * exercise.levers().rho()));
        for (Surprise surprise : exercise.surprises()) {
            print.add(surprise.time());
            if (surprise instanceof Surprise.Weather change) {
                print.add(change.airport(), change.condition(), change.until());
            } else if (surprise instanceof Surprise.Closure closure) {
                print.add(closure.airport(), Math.round(100 * closure.shareLeft()), closure.until());
            } else if (surprise instanceof Surprise.Cancellations lost) {
                lost.flights().forEach(print::add);
            }
        }
        return print.text();
    }

    /** Of all else that can change a score. A value counts only if it is not the usual one, so a new setting leaves saved days valid. */
    static String details(Scenario day, Levers levers) {
        Fingerprint print = new Fingerprint();
        print.unusual("settings", day.settings(), Settings.DEFAULTS);
        print.unusual("levers", levers, Levers.USUAL);
        print.unusual(
                "day",
                List.of(
                        day.start(),
                        day.flights(),
                        day.envelopes(),
                        day.airports(),
                        day.history(),
                        day.forecast(),
                        day.traffic(),
                        day.cancelledFlights(),
                        day.programs(),
                        day.programHistories().stream()
                                .map(history -> history.withSources(Map.of()))
                                .toList()),
                null);
        return print.text();
    }

    private void unusual(String name, @Nullable Object value, @Nullable Object usual) {
        if (Objects.equals(value, usual)) {
            return;
        }
        if (value instanceof Record whole) {
            boolean alike = usual != null && usual.getClass() == whole.getClass();
            for (RecordComponent part : PARTS.get(whole.getClass())) {
                unusual(part.getName(), valueOf(part, whole), alike && usual != null ? valueOf(part, usual) : null);
            }
        } else if (value instanceof Map<?, ?> map) {
            new TreeMap<>(map).forEach((key, each) -> unusual(name + " " + key, each, null));
        } else if (value instanceof Collection<?> all) {
            if (usual != null || !all.isEmpty()) {
                add(name, all.size());
            }
            (all instanceof Set ? new TreeSet<>(all) : all).forEach(each -> unusual(name, each, null));
        } else if (value instanceof Double number) {
            // Its text differs between versions of Java.
            add(name, Double.doubleToLongBits(number));
        } else {
            add(name, String.valueOf(value));
        }
    }

    private static @Nullable Object valueOf(RecordComponent part, Object whole) {
        try {
            return part.getAccessor().invoke(whole);
        } catch (ReflectiveOperationException hidden) {
            throw new IllegalStateException(hidden);
        }
    }

    private String text() {
        return HexFormat.of().formatHex(digest.digest(), 0, LENGTH / 2);
    }

    private void scenario(Scenario day) {
        day.flights()
                .forEach(
                        f -> add(f.id(), f.tail(), f.origin(), f.destination(), f.departure(), f.arrival(), f.seats()));
        day.itineraries().forEach(trip -> add(trip.passengers(), trip.leg1(), Objects.toString(trip.leg2(), "")));
        day.envelopes().forEach(envelope -> envelope.corners()
                .forEach(corner -> add(
                        envelope.airport(),
                        envelope.condition(),
                        Math.round(corner.arrivalsPerHour()),
                        Math.round(corner.departuresPerHour()))));
        day.weather().forEach(spell -> add(spell.airport(), spell.from(), spell.until(), spell.condition()));
        day.ratesInForce()
                .forEach(program -> add(program.airport(), program.from(), program.until(), program.ratesText()));
    }

    private void add(Object... values) {
        for (Object value : values) {
            digest.update((value + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }
}
