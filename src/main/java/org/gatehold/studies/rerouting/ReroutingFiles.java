package org.gatehold.studies.rerouting;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Odds;
import org.gatehold.files.Summary;
import org.gatehold.scenario.About;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Numbers;
import org.gatehold.studies.rerouting.method.LateFlight;
import org.gatehold.studies.rerouting.method.PassengerGroup;
import org.gatehold.studies.rerouting.method.ReroutingResult;
import org.gatehold.studies.rerouting.method.Trip;

/** What the reroute command writes, and the lists that it reads. */
public final class ReroutingFiles {
    private static final Pattern WEIGHT = Pattern.compile("(.+?)\\h*=\\h*(\\d{1,3}(\\.\\d{1,3})?)");

    private ReroutingFiles() {}

    /** From text such as "45:0.5, 180:0.5". */
    public static List<LateFlight.Delay> delays(String text) {
        return Odds.list("delays", text, ':', "45:0.5,180:0.5", LateFlight.MOST_DELAYS).stream()
                .map(entry -> {
                    if (!entry.what().matches("\\d{1,4}") || Numbers.whole(entry.what()) > Limits.MAX_DELAY_MINUTES) {
                        throw new BadInputException(
                                "delays",
                                InputProblem.quote(entry.what()) + " is not a delay",
                                "Write whole minutes from 0 to " + Limits.MAX_DELAY_MINUTES + ", as in 45:0.5,180:0.5");
                    }
                    return new LateFlight.Delay((int) Numbers.whole(entry.what()), entry.probability());
                })
                .toList();
    }

    /** From text such as "LAX=2, nonstop=0.5". */
    public static Map<String, Double> weights(String text) {
        Map<String, Double> weights = new TreeMap<>();
        for (String item : text.isBlank() ? new String[0] : text.split("[,;]")) {
            Matcher parts = WEIGHT.matcher(item.strip());
            if (!parts.matches() || Numbers.number(parts.group(2)) == 0) {
                throw new BadInputException(
                        "weights",
                        InputProblem.quote(item.strip()) + " is not a weight",
                        "Write it like LAX=2, from 0.001 to 999");
            }
            weights.put(parts.group(1), Numbers.number(parts.group(2)));
        }
        return weights;
    }

    private static String booked(ReroutingResult study, PassengerGroup party) {
        return study.names(List.of(party.inbound(), study.flight(), party.onward()));
    }

    private static String flown(ReroutingResult study, PassengerGroup party, Trip trip) {
        return study.names(
                Stream.concat(Stream.of(party.inbound()), trip.legs().stream()).toList());
    }

    public static DataTable moves(ReroutingResult study) {
        return DataTable.of(study.given())
                .column("passengers", move -> move.passengers())
                .column("destination", move -> move.party().destination())
                .column("booked", move -> booked(study, move.party()))
                .column("given", move -> flown(study, move.party(), move.trip()))
                .column("decision", move -> move.changed() ? "moves" : "stays")
                .column("weight", move -> move.party().weight())
                .table();
    }

    private static DataTable journeys(ReroutingResult study) {
        return DataTable.grouped(
                        IntStream.range(0, study.delays().size()).boxed().toList(), study.journeys()::get)
                .column(
                        "flight_delay_minutes",
                        one -> study.delays().get(one.group()).minutes())
                .column("passengers", one -> one.item().passengers())
                .column("booked", one -> booked(study, one.item().party()))
                .column("flown", one -> Optional.ofNullable(one.item().trip())
                        .map(trip -> flown(study, one.item().party(), trip)))
                .column(
                        "status",
                        one -> one.item().trip() == null
                                ? "stranded"
                                : one.item().rebooked() ? "rebooked" : "as given")
                .column("delay_minutes", one -> one.item().delay())
                .table();
    }

    /** Table 7's measures over all outcomes, and Table 8's for the longest delay. */
    public static DataTable measures(ReroutingResult study) {
        record Line(String outcome, String method, ReroutingResult.Measures measures) {}
        int last = study.delays().size() - 1;
        return DataTable.of(List.of(
                        new Line("Expected", "Preemptive", study.expected(study.preemptive())),
                        new Line("Expected", "One by one", study.expected(study.reactive())),
                        new Line(
                                "Longest delay",
                                "Preemptive",
                                study.preemptive().get(last)),
                        new Line("Longest delay", "One by one", study.reactive().get(last))))
                .column("outcome", Line::outcome)
                .column("method", Line::method)
                .column("passengers_delayed", 2, one -> one.measures.delayed())
                .column("stranded", 2, one -> one.measures.stranded())
                .column("mean_delay_minutes", 1, one -> one.measures.delay())
                .column("highest_delay_minutes", 1, one -> one.measures.highestDelay())
                .table();
    }

    public static Map<String, AtomicFiles.Content> of(ReroutingResult study) {
        About about = study.day().scenario().about();
        Summary summary = new Summary(about, study.seconds(), study.stopped());
        ObjectNode json = summary.json()
                .put("flight", study.day().flight(study.flight()).id())
                .put("passengers", study.passengers())
                .put("moved", study.moved());
        ObjectNode delays = json.putObject("expectedDelayMinutes");
        BiConsumer<String, ReroutingResult.Measures> put = (key, one) -> {
            delays.put(key, round(one.delay(), 3));
            json.putObject(key)
                    .put("expectedDelayMinutes", round(one.delay(), 3))
                    .put("weightedDelayMinutes", round(one.weightedDelay(), 3))
                    .put("delayed", round(one.delayed(), 3))
                    .put("stranded", round(one.stranded(), 3))
                    .put("highestDelayMinutes", round(one.highestDelay(), 3));
        };
        put.accept("preemptive", study.expected(study.preemptive()));
        put.accept("reactive", study.expected(study.reactive()));
        json.put("method", study.approach().name().toLowerCase(Locale.ROOT))
                .put("lowerBound", round(study.last().bound(), 3))
                .put("provenOptimal", study.provenOptimal());
        return summary.with("moves.csv", moves(study).noting(about.provenance()))
                .with("journeys.csv", journeys(study))
                .files();
    }
}
