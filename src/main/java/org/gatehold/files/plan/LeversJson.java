package org.gatehold.files.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.gatehold.decisions.Baseline;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.Ordering;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.files.JsonFile;
import org.gatehold.files.TimeReader;
import org.gatehold.flying.Foresight;
import org.gatehold.flying.OrderKind;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;

/** Levers as JSON keys, named after the flags of the plan command. */
public final class LeversJson {
    private LeversJson() {}

    public static Levers read(JsonFile json) {
        Levers usual = Levers.USUAL;
        String condition = json.text("weather", "");
        Instant end = json.find("endWeather", LeversJson::time);
        WeatherChange weather = condition.isEmpty()
                ? (end == null ? null : new WeatherEnd(end))
                : new WeatherOverride(
                        condition,
                        json.get("airports", List.of(), node -> JsonFile.asList(node, JsonFile::asText)),
                        json.find("from", LeversJson::time),
                        json.find("until", LeversJson::time));
        return new Levers(
                new Objective(
                        json.number("rho", usual.rho(), 0, Limits.RHO),
                        json.get(
                                "passengerDelay",
                                usual.measure(),
                                node -> JsonFile.asChoice(node, DelayMeasure.values()))),
                json.get("lookAhead", usual.lookAhead(), node -> LookAhead.parse(node.asText())),
                weather,
                json.find("gdpEnd", LeversJson::time),
                json.get("solver", usual.method(), node -> JsonFile.asChoice(node, SolverChoice.values())),
                json.find(
                        "timeLimit",
                        node -> Duration.ofMillis(
                                Math.round(1000 * JsonFile.asNumber(node, 0, Limits.TIME_LIMIT_SECONDS)))),
                json.get("seed", usual.seed(), JsonNode::asLong),
                json.get("against", usual.against(), node -> JsonFile.asChoice(node, Baseline.values())),
                json.find("rules", node -> JsonFile.asChoice(node, Rules.values())),
                json.whole("buffer", 0, 0, Levers.MOST_BUFFER_MINUTES),
                new Fairness(
                        json.get("fair", Fairness.Among.NONE, node -> JsonFile.asChoice(node, Fairness.Among.values())),
                        json.find("maxExtra", node -> JsonFile.asWhole(node, 0, Limits.MAX_DELAY_MINUTES))),
                new Ordering(
                        json.find("pressure", node -> JsonFile.asWhole(node, 0, Ordering.MOST_PRESSURE_MINUTES)),
                        orders(json),
                        json.whole(
                                "epoch",
                                Ordering.USUAL.epochMinutes(),
                                Ordering.SHORTEST_EPOCH_MINUTES,
                                Ordering.LONGEST_EPOCH_MINUTES),
                        json.find("foresight", node -> JsonFile.asChoice(node, Foresight.values()))));
    }

    /** Release 1.0.0 knew only the three kinds of hold, so all three mean every kind unless "holdsAlone" is set. */
    private static Set<OrderKind> orders(JsonFile json) {
        Set<OrderKind> kinds = Set.copyOf(json.get(
                "orders",
                OrderKind.OPTIONAL,
                node -> JsonFile.asList(
                        node, kind -> JsonFile.asChoice(kind, OrderKind.OPTIONAL.toArray(OrderKind[]::new)))));
        boolean alone = json.get("holdsAlone", false, JsonNode::asBoolean);
        return !alone && kinds.equals(Ordering.HOLDS_ALONE) ? Ordering.USUAL.kinds() : kinds;
    }

    private static Instant time(JsonNode node) {
        return TimeReader.STRICT.instant(node.asText());
    }

    public static void write(Levers levers, ObjectNode json) {
        json.put("rho", levers.rho())
                .put("passengerDelay", levers.measure().toString())
                .put("lookAhead", levers.lookAhead().toString())
                .put("solver", levers.method().toString())
                .put("seed", levers.seed())
                .put("against", levers.against().toString());
        json.put("buffer", levers.bufferMinutes());
        json.put("fair", levers.fairness().among().toString());
        if (levers.fairness().maxExtraMinutes() != null) {
            json.put("maxExtra", levers.fairness().maxExtraMinutes());
        }
        Ordering ordering = levers.ordering();
        if (ordering.pressureMinutes() != null) {
            json.put("pressure", ordering.pressureMinutes());
        }
        ordering.kinds().stream().map(OrderKind::toString).forEach(json.putArray("orders")::add);
        if (ordering.kinds().equals(Ordering.HOLDS_ALONE)) {
            json.put("holdsAlone", true);
        }
        json.put("epoch", ordering.epochMinutes());
        if (ordering.foresight() != null) {
            json.put("foresight", ordering.foresight().toString());
        }
        if (levers.rules() != null) {
            json.put("rules", levers.rules().toString());
        }
        if (levers.timeLimit() != null) {
            json.put("timeLimit", levers.timeLimit().toMillis() / 1000.0);
        }
        if (levers.gdpEnd() != null) {
            json.put("gdpEnd", TimeReader.write(levers.gdpEnd()));
        }
        WeatherChange weather = levers.weather();
        if (weather instanceof WeatherOverride override) {
            json.put("weather", override.condition());
            override.airports().forEach(json.putArray("airports")::add);
            if (override.from() != null) {
                json.put("from", TimeReader.write(override.from()));
            }
        }
        if (weather != null && weather.until() != null) {
            json.put(weather instanceof WeatherOverride ? "until" : "endWeather", TimeReader.write(weather.until()));
        }
    }
}
