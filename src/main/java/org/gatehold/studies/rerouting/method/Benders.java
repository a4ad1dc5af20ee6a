package org.gatehold.studies.rerouting.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.StopSignal;

/** The first stage with a cost for each outcome, which cuts from the outcomes' own programs hold up. */
final class Benders extends FirstStageMaster {
    private record Cut(int outcome, RecourseDuals tariff, int row) {}

    private final int[] estimate;
    private final List<LinearProgram> programs;
    private final List<Recourse> outcomes;
    private final List<Cut> cuts = new ArrayList<>();

    Benders(ReroutingOptions options, boolean integer) {
        super(options, integer);
        estimate = options.delays.stream()
                .mapToInt(delay -> program.column(0, LinearProgram.NO_LIMIT, delay.probability()))
                .toArray();
        programs =
                Stream.generate(LinearProgram::growing).limit(estimate.length).toList();
        outcomes = IntStream.range(0, estimate.length)
                .mapToObj(o -> new Recourse(options, o, programs.get(o), 1))
                .toList();
    }

    @Override
    void link(int column, PreemptiveChoice choice) {
        cuts.forEach(cut -> program.set(cut.row, column, -cut.tariff.charge(choice, cut.outcome)));
    }

    @Override
    List<RecourseDuals> tariffs() {
        List<RecourseDuals> tariffs = Stream.generate(() -> new RecourseDuals(options.parties.size()))
                .limit(estimate.length)
                .toList();
        cuts.stream().filter(cut -> program.dual(cut.row) > 0).forEach(cut -> tariffs.get(cut.outcome)
                .add(cut.tariff, program.dual(cut.row)));
        return tariffs;
    }

    private double allSeats(RecourseDuals tariff) {
        return tariff.seats.entrySet().stream()
                .mapToDouble(price -> price.getValue() * options.seats[price.getKey()])
                .sum();
    }

    private void addCut(int outcome, RecourseDuals tariff) {
        Cut cut = new Cut(outcome, tariff, program.row(-allSeats(tariff), LinearProgram.NO_LIMIT));
        cuts.add(cut);
        program.set(cut.row, estimate[outcome], 1);
        columns.forEach((choice, column) -> program.set(cut.row, column, -tariff.charge(choice, outcome)));
    }

    @Override
    boolean solve(StopSignal stop, Runnable listener) {
        while (program.generate(stop, this::price)) {
            listener.run();
            Map<PreemptiveChoice, Double> given = values();
            List<RecourseDuals> found = IntStream.range(0, estimate.length)
                    .parallel()
                    .mapToObj(o -> subproblem(o, given, stop))
                    .toList();
            int known = cuts.size();
            for (int o = 0; o < estimate.length; o++) {
                double cost = -allSeats(found.get(o));
                for (Map.Entry<PreemptiveChoice, Double> taken : given.entrySet()) {
                    cost += taken.getValue() * found.get(o).charge(taken.getKey(), o);
                }
                if (cost > program.value(estimate[o]) + TOLERANCE * (100 + cost)) {
                    addCut(o, found.get(o));
                }
            }
            if (cuts.size() == known) {
                return !stop.stopped();
            }
        }
        return false;
    }

    private RecourseDuals subproblem(int outcome, Map<PreemptiveChoice, Double> given, StopSignal stop) {
        Recourse recourse = outcomes.get(outcome);
        recourse.follow(given);
        programs.get(outcome).generate(stop, recourse::price);
        return recourse.cut();
    }

    @Override
    FirstStageMaster inWholeNumbers(double limit) {
        Benders whole = new Benders(options, true);
        cuts.forEach(cut -> whole.addCut(cut.outcome, cut.tariff));
        return whole;
    }

    @Override
    public void close() {
        programs.forEach(LinearProgram::close);
        super.close();
    }
}
