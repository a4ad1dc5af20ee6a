package org.gatehold.planner;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.decisions.Levers;
import org.gatehold.files.plan.PlanFiles;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "plan",
        description = "Plans a day, and writes plan.csv and summary.json. Ctrl-C keeps the best plan so far.")
public final class PlanCommand extends Subcommand {
    private static final Input<Boolean> BASELINE =
            Input.toggle("baseline", "Baseline", "Also plans the baseline, and adds its figures to summary.json.");

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path folder;

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(Destinations.FOLDER);
    }

    @Override
    public List<Input<?>> inputs() {
        return Input.both(List.of(BASELINE), LeverInputs.PLAN);
    }

    @Override
    protected List<Path> outputs() {
        return filesIn(
                destination(),
                List.of("plan.csv", "edcts.csv", "edcts.txt", "metering.csv", "airline-holds.csv", "summary.json"));
    }

    @Override
    protected int execute() throws NoFeasiblePlanException {

        Scenario scenario = read(folder);
        Levers levers = LeverInputs.levers(values(), scenario, 0);
        Planner planner = new Planner(scenario);
        Result result = planner.plan(levers, stop, this::showProgress);
        Result baseline =
                values().get(BASELINE) && !stop.stopped() ? planner.baseline(levers, stop, progress -> {}) : null;
        PlanFiles.write(result, baseline == null || baseline.stopped() ? null : baseline, destination());
        result.notes().forEach(note -> err().println("note: " + note));
        if (result.levers().rho() > 0 && !Headline.warning(result).isEmpty()) {
            err().println("note: " + Headline.warning(result) + " See --fair.");
        }
        print(result);
        return 0;
    }

    private void print(Result result) {
        Scenario scenario = result.plan().day().scenario();

        Rebooking passengers = result.passengers();
        Double gap = result.gap();
        out().println(scenario.about().caption(Headline.rules(result) + "."));
        out().printf(
                        Locale.ROOT,
                        "On paper, passengers land %,.0f h late in all%n",
                        result.plan().passengers(DelayMeasure.ACTUAL).hours());
        out().printf(
                        Locale.ROOT,
                        "Objective %,.1f, %s%s%n",
                        result.objective(),
                        gap == null
                                ? "with no bound proven"
                                : result.provenOptimal()
                                        ? "proven optimal"
                                        : String.format(Locale.ROOT, "%.2f%% from the whole-day bound", 100 * gap),
                        result.stopped() ? " (stopped early)" : "");
        out().printf(Locale.ROOT, "Flight cost %,.1f%n", result.plan().flightCost());
        out().printf(
                        Locale.ROOT,
                        "Passenger delay: non-stop %,.0f h; connecting %,.0f h by actual arrival, %,.0f h by scheduled arrival%n",
                        passengers.nonstopMinutes() / 60.0,
                        result.plan().passengers(DelayMeasure.ACTUAL).connectingMinutes() / 60.0,
                        result.plan().passengers(DelayMeasure.SCHEDULED).connectingMinutes() / 60.0);
        out().printf(Locale.ROOT, "Missed connections %,d; stranded %,d%n", passengers.missed(), passengers.stranded());
        out().println(
                        "These figures are on paper. gatehold compare flies the plan beside no program and ration by schedule.");

        out().println("Wrote plan.csv and summary.json in " + destination());
    }
}
