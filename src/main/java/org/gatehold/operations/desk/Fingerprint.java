package org.gatehold.operations.desk;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import org.gatehold.flying.Sampling;
import org.gatehold.scenario.Scenario;

/**
 * A short name for a day's flights, passengers, capacities, delays and surprises. Wording is left out, so that a briefing
 * can be mended after it has gone out. Saved days carry it, so what goes into it must never change.
 */
final class Fingerprint {
    private static final int BYTES = 8;

    private final MessageDigest digest;

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static String of(Exercise exercise) {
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
        return HexFormat.of().formatHex(print.digest.digest(), 0, BYTES);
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
