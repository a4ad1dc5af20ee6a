package org.gatehold.studies.rerouting.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gatehold.solver.LinearProgram;

/**
 * One outcome's second stage as a linear program, on its own or as part of the single program. It is the min-cost flow
 * written by paths, which enter as they are needed.
 */
final class Recourse {
    private static final int ENTERING = 4;

    /** A party's onward trip. */
    record Path(int party, Trip trip) {}

    final Set<Path> paths = new LinkedHashSet<>();
    private final ReroutingOptions options;
    private final int outcome;
    private final LinearProgram program;
    private final double scale;
    private final int[] missingRow;
    private final Map<Integer, Integer> seatRows = new TreeMap<>();
    private final List<List<Trip>> open;
    private Map<Integer, Double> kept = Map.of();

    /** Its costs are multiplied by a scale. */
    Recourse(ReroutingOptions options, int outcome, LinearProgram program, double scale) {
        this.options = options;
        this.outcome = outcome;
        this.program = program;
        this.scale = scale;
        open = options.onward.stream()
                .map(trips -> trips.stream()
                        .filter(trip -> options.open(trip, outcome))
                        .toList())
                .toList();
        missingRow = new int[options.parties.size()];
        for (int party = 0; party < missingRow.length; party++) {
            missingRow[party] = program.row(0, 0);
            program.set(missingRow[party], program.column(0, LinearProgram.NO_LIMIT, stranding(party)), 1);
        }
    }

    private double stranding(int party) {
        return scale * options.parties.get(party).weight() * options.stranded();
    }

    private double cost(int party, Trip trip) {
        return scale * options.parties.get(party).weight() * options.delay(options.parties.get(party), trip, outcome);
    }

    private int seatRow(int flight) {
        return seatRows.computeIfAbsent(flight, unseen -> program.row(-LinearProgram.NO_LIMIT, left(flight)));
    }

    /** The seats that the first stage leaves. With the raw count here, as the paper prints it, the cuts would be wrong. */
    private double left(int flight) {
        return Math.max(0, options.seats[flight] - kept.getOrDefault(flight, 0.0));
    }

    void add(Path path) {
        if (paths.add(path)) {
            int column = program.column(0, LinearProgram.NO_LIMIT, cost(path.party, path.trip));
            program.set(missingRow[path.party], column, 1);
            path.trip.legs().forEach(leg -> program.set(seatRow(leg), column, 1));
        }
    }

    /** Ties a first-stage column of the same program to this outcome. */
    void link(int column, PreemptiveChoice choice) {
        if (choice.survives() <= outcome) {
            program.set(missingRow[choice.party()], column, -1);
        } else {
            choice.trip().legs().stream()
                    .filter(options.onwardFlights::get)
                    .forEach(leg -> program.set(seatRow(leg), column, 1));
        }
    }

    /** Takes the first stage as given, for a program of its own. */
    void follow(Map<PreemptiveChoice, Double> given) {
        double[] missed = new double[missingRow.length];
        kept = new HashMap<>();
        given.forEach((choice, passengers) -> {
            if (choice.survives() <= outcome) {
                missed[choice.party()] += passengers;
            } else {
                choice.trip().legs().forEach(leg -> kept.merge(leg, passengers, Double::sum));
            }
        });
        IntStream.range(0, missed.length)
                .forEach(party -> program.limitRow(missingRow[party], missed[party], missed[party]));
        seatRows.forEach((flight, row) -> program.limitRow(row, -LinearProgram.NO_LIMIT, left(flight)));
    }

    /** The duals as they stand. */
    RecourseDuals duals() {
        RecourseDuals tariff = new RecourseDuals(missingRow.length);
        Arrays.setAll(tariff.missing, party -> program.dual(missingRow[party]));
        seatRows.forEach((flight, row) -> {
            if (program.dual(row) < 0) {
                tariff.seats.put(flight, -program.dual(row));
            }
        });
        return tariff;
    }

    /** The seat prices, with each misconnection charged its cheapest way on. That is valid whatever the prices are. */
    RecourseDuals cut() {
        RecourseDuals tariff = duals();
        Arrays.setAll(
                tariff.missing,
                party -> Math.min(
                        stranding(party),
                        open.get(party).stream()
                                .mapToDouble(trip -> cost(party, trip) + tariff.seatsOf(trip))
                                .min()
                                .orElse(Double.MAX_VALUE)));
        return tariff;
    }

    /** The paths not yet in the program whose reduced cost is under a limit, up to some number a party. */
    List<Path> cheaperThan(double limit, int most) {
        RecourseDuals tariff = duals();
        List<Path> cheap = new ArrayList<>();
        for (int party = 0; party < missingRow.length; party++) {
            int enough = (int) Math.min(Integer.MAX_VALUE, (long) cheap.size() + most);
            for (Trip trip : open.get(party)) {
                double margin = cost(party, trip) - tariff.missing[party];
                if (margin >= limit || cheap.size() == enough) {
                    break;
                }
                if (margin + tariff.seatsOf(trip) < limit && !paths.contains(new Path(party, trip))) {
                    cheap.add(new Path(party, trip));
                }
            }
        }
        return cheap;
    }

    int price() {
        List<Path> entering = cheaperThan(-FirstStageMaster.TOLERANCE, ENTERING);
        entering.forEach(this::add);
        return entering.size();
    }
}
