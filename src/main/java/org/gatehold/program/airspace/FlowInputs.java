package org.gatehold.program.airspace;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.gatehold.charts.Pick;
import org.gatehold.files.TimeReader;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.method.AirspaceFlow;
import org.gatehold.program.method.FlowLine;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.solver.Statistics;
import org.jspecify.annotations.Nullable;

/** What a user sets for an airspace flow program. */
public final class FlowInputs {
    private static final String LINE_REMEDY =
            "Write two ends, each an airport or latitude,longitude, like BUF:36.5,-81";
    private static final int USUAL_HOURS = 4;
    private static final double USUAL_SHARE_OF_DEMAND = 0.7;

    public static final Input<String> LINE = Input.of(
                    "line",
                    "Ends of the line (latitude, longitude)",
                    Type.text("END:END"),
                    "Its two ends, each an airport or latitude,longitude in degrees, like BUF:36.5,-81.")
            .needed();
    public static final Input<FlowLine.Direction> DIRECTION = Input.of(
                    "direction",
                    "Direction",
                    Type.choice(List.of(FlowLine.Direction.values())),
                    "Which crossings are rationed. Eastbound is from the line's western side to its eastern.")
            .usually(FlowLine.Direction.BOTH);
    public static final Input<Instant> FROM = ProgramInputs.FROM.needed();
    public static final Input<Instant> UNTIL = ProgramInputs.UNTIL.needed();
    public static final Input<List<Integer>> RATE = Input.of(
                    "rate",
                    "Crossing rates",
                    ProgramInputs.RATE.type(),
                    "Crossings in each hour; the last serves the rest.")
            .otherwise("70% of the demand");
    public static final Input<Instant> ISSUED = ProgramInputs.ISSUED.otherwise("the start");

    public static final List<Input<?>> ALL = List.of(
            LINE,
            DIRECTION,
            FROM,
            UNTIL,
            RATE,
            ISSUED,
            ProgramInputs.RATE_AFTER.folded(),
            ProgramInputs.EXEMPT_MINUTES.folded(),
            ProgramInputs.EXEMPT.folded());

    private FlowInputs() {}

    public static AirspaceFlow flow(Values values, Scenario scenario) {
        FlowLine line = line(values, scenario);
        Program hours = Program.of(
                        AirspaceFlow.AREA, values.get(FROM), values.get(UNTIL), List.of(Program.HIGHEST_RATE))
                .withIssued(values.get(ISSUED, values.get(FROM)))
                .withExemptMinutes(values.get(ProgramInputs.EXEMPT_MINUTES, 0))
                .withExemptions(Set.copyOf(values.get(ProgramInputs.EXEMPT, List.of())));
        if (!hours.until().isAfter(scenario.start())
                || scenario.flights().stream()
                        .allMatch(flight -> flight.arrival().isBefore(hours.from()))) {
            throw values.refuse(
                    FROM,
                    "the program lies outside the scenario, which starts at " + TimeReader.write(scenario.start()),
                    "Check its date");
        }
        List<Integer> rates = values.has(RATE)
                ? values.get(RATE)
                : List.of(usualRate(AirspaceFlow.ration(scenario, line, values.get(DIRECTION), hours)
                        .atLine()));
        return AirspaceFlow.ration(
                scenario, line, values.get(DIRECTION), hours.withRates(rates, values.find(ProgramInputs.RATE_AFTER)));
    }

    private static int usualRate(SlotAllocation demand) {
        double hours =
                Duration.between(demand.program().from(), demand.program().until())
                                .toMinutes()
                        / 60.0;
        return (int) Math.min(
                Program.HIGHEST_RATE,
                Math.max(
                        1,
                        Math.round(USUAL_SHARE_OF_DEMAND * demand.assignments().size() / hours)));
    }

    private static List<String> ends(Values values) {
        List<String> ends =
                Stream.of(values.get(LINE).split(":", -1)).map(String::strip).toList();
        if (ends.size() != 2) {
            throw values.refuse(
                    LINE, InputProblem.quote(values.get(LINE)) + " is not two ends with a colon between", LINE_REMEDY);
        }
        return ends;
    }

    private static FlowLine line(Values values, Scenario scenario) {
        List<String> ends = ends(values);
        return new FlowLine(end(ends.get(0), values, scenario), end(ends.get(1), values, scenario));
    }

    private static Airport.Position end(String text, Values values, Scenario scenario) {
        String[] degrees = text.split(",", -1);
        try {
            return degrees.length == 2
                    ? new Airport.Position(Numbers.number(degrees[0], -90, 90), Numbers.number(degrees[1], -180, 180))
                    : AirspaceFlow.position(scenario, Type.code(text))
                            .orElseThrow(() -> values.refuse(
                                    LINE,
                                    InputProblem.quote(text) + " is no airport with a known position",
                                    LINE_REMEDY));
        } catch (UnreadableException unreadable) {
            throw values.refuse(LINE, unreadable.problem(), unreadable.remedy());
        }
    }

    /** The line's text with one end, or else the nearer, moved to a place. */
    public static String moved(Values values, Scenario scenario, Pick.@Nullable OfEnd end, Airport.Position place) {
        FlowLine line = line(values, scenario);
        List<String> ends = new ArrayList<>(ends(values));
        int nearer = place.nauticalMilesTo(line.one()) <= place.nauticalMilesTo(line.other()) ? 0 : 1;
        ends.set(end == null ? nearer : end.end(), text(place.latitude(), place.longitude()));
        return String.join(":", ends);
    }

    private static String text(double latitude, double longitude) {
        return String.format(
                Locale.ROOT, "%.1f,%.1f", Math.max(-89, Math.min(89, latitude)), Math.IEEEremainder(longitude, 360));
    }

    /** Somewhere to start: a line from north to south through the middle of the day's routes, in the middle of the day. */
    public static Values suggested(Scenario scenario) {
        List<Airport.Position> middles = scenario.flights().stream()
                .flatMap(flight -> AirspaceFlow.position(scenario, flight.origin())
                        .flatMap(from -> AirspaceFlow.position(scenario, flight.destination())
                                .map(to -> FlowLine.along(from, to, 0.5)))
                        .stream())
                .toList();
        double north = middles.isEmpty()
                ? 38
                : Statistics.upperMedian(
                        middles.stream().mapToDouble(Airport.Position::latitude).toArray());
        double east = middles.isEmpty()
                ? -96
                : Statistics.upperMedian(middles.stream()
                        .mapToDouble(Airport.Position::longitude)
                        .toArray());
        Instant from = scenario.flights().stream()
                .map(Flight::departure)
                .sorted()
                .skip(scenario.flights().size() / 2)
                .findFirst()
                .orElse(scenario.start())
                .truncatedTo(ChronoUnit.HOURS);
        return Values.NONE
                .with(LINE, text(north + 4, east) + ":" + text(north - 4, east))
                .with(FROM, from)
                .with(UNTIL, from.plus(Duration.ofHours(USUAL_HOURS)));
    }
}
