package org.gatehold.charts.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatehold.app.Invocation;
import org.gatehold.decisions.Levers;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.project.DayRecord;
import org.gatehold.files.project.Project;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.CapacitySource;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Foresight;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.ForecastDays;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.operations.desk.Desk;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.plan.Plan;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunMakerTest {
    private static final Scenario DAY =
            ScenarioReader.read(Path.of("src/test/resources/dozen")).require();
    private static final Sampling DAYS = new Sampling(DelaySource.MODELLED, 1, 7);
    private static final Levers LEVERS = Levers.usualFor(DAY);

    private final RunMaker maker = new RunMaker();
    private final StopSignal stop = new StopSignal();

    private static RunSetUp setUp(PolicyName policy) {
        return new RunSetUp(
                DAY, LEVERS, new DayChoice(CapacitySource.SCENARIO, DAYS), RunChoice.of(policy), null, null);
    }

    @Test
    void everyPolicyComesToWhatCompareSaysThoughEachEpochIsWatched() throws Exception {
        SampledDays days = ForecastDays.of(DAY, LEVERS, DAYS);
        PolicyTrial trial = PolicyTrial.run(
                days, new Policies(days.world(), LEVERS, stop), EnumSet.allOf(PolicyName.class), stop, Progress.NONE);

        for (PolicyName policy : PolicyName.values()) {
            assertThat(maker.run(setUp(policy), stop, Progress.NONE, picture -> assertThat(
                                            picture.get().over())
                                    .isFalse())
                            .flown()
                            .figures())
                    .as(policy.label())
                    .isEqualTo(trial.flown().get(policy).first().figures());
        }
    }

    @Test
    void theWindowFliesAsManyDaysAsCompare(@TempDir Path folder) throws Exception {
        Invocation.of("compare", "src/test/resources/dozen", "--policies", "none,rbs", "--out", folder);
        List<DayRange> told = new ArrayList<>();
        maker.range(
                RunSetUp.of(Project.of(DAY)).withChoice(RunChoice.of(PolicyName.RBS)), RunChoice.NONE, stop, told::add);
        DayRange last = told.get(told.size() - 1);
        assertThat(last.own())
                .hasSize(last.wanted())
                .hasSize(Invocation.summary(folder).get("samples").asInt());
    }

    @Test
    void theObservedDayIsTheOneThatCompareFlies(@TempDir Path folder) throws Exception {
        Scenario real = DAY.withHistory(DAY.flights().stream()
                .map(flight -> new FlightOutcome(flight.id(), FlightOutcome.Status.FLOWN, 20, 25))
                .toList());
        ScenarioWriter.write(real, folder.resolve("day"));
        Invocation.of(
                "compare",
                folder.resolve("day"),
                "--out",
                folder.resolve("out"),
                "--capacity",
                "observed",
                "--policies",
                "live");

        RunSetUp setUp = RunSetUp.of(DayChoice.under(CapacitySource.OBSERVED, Project.of(real)));
        Run run = maker.run(setUp, stop, Progress.NONE, picture -> {});
        AtomicFiles.writeAll(folder.resolve("window"), RunFiles.of(run));

        assertThat(setUp.levers().ordering().foresight()).isEqualTo(Foresight.THREE_HOURS);
        assertThat(folder.resolve("window/flown.csv")).hasSameTextualContentAs(folder.resolve("out/live/flown.csv"));
    }

    @Test
    void anEpochIsReplayedAsItWasStreamedAndItsPastIsTheDaysOwn() throws Exception {
        List<Run> streamed = new ArrayList<>();
        RunPair runs = maker.pair(
                setUp(PolicyName.LIVE),
                RunChoice.SAME_AT_RHO_0,
                stop,
                Progress.NONE,
                picture -> streamed.add(picture.get().run()));

        assertThat(runs.beside().levers().rho()).isZero();
        assertThat(runs.run().flown().log().all()).isNotEmpty();
        assertThat(streamed).hasSizeGreaterThan(3);
        Plan whole = runs.run().times();
        for (Run then : streamed) {
            Run again = maker.after(runs, then.epochsPassed()).run();
            assertThat(again.now()).isEqualTo(then.now());
            assertThat(again.times().sameTimesAs(then.times())).isTrue();
            assertThat(IntStream.range(0, whole.day().size())
                            .filter(f -> whole.flown(f) && whole.departure(f) < then.now()))
                    .allMatch(f -> then.times().departure(f) == whole.departure(f));
        }
    }

    @Test
    void aDayAtTheDeskOutlastsAChangeOfProgramAndIsTheDayThatItsDebriefFlies() throws Exception {
        WeatherSpell fog = DAY.weather().get(0);
        Program program = Program.of(fog.airport(), fog.from(), fog.until(), List.of(4));
        List<Decision> decisions = List.of(Decision.issue(DAY.start(), program));
        DayRecord saved = new Exercise("", "", DAY, LEVERS, DAYS, List.of()).record("", decisions);
        Project project = RunChoice.DESK.chosenAs(
                RunChoice.POLICY,
                Project.of(DAY)
                        .withDay(saved)
                        .withPrograms(List.of(program))
                        .withInputs(SamplingInputs.FEATURE, Map.of("seed", "7")));

        Exercise again = Exercise.own(project.scenario(), saved);
        assertThat(again.isDayOf(saved)).isTrue();
        SampledDays days = again.days();
        FlownDay atDesk = new Desk(days, new Policies(days.world(), LEVERS, stop)).fly(decisions, stop);
        assertThat(atDesk.log().all()).isNotEmpty();
        assertThat(maker.run(RunSetUp.of(project), stop, Progress.NONE, picture -> {})
                        .flown()
                        .figures())
                .isEqualTo(atDesk.figures());
    }

    @Test
    void theEdctsAreThoseOfThePolicyThatTheyName() throws Exception {
        Run run = maker.run(setUp(PolicyName.RBS), stop, Progress.NONE, picture -> {});
        DataTable edcts = RunFiles.edcts(run);

        assertThat(edcts.header()).endsWith("delay_minutes", "policy");
        assertThat(edcts.rows()).isNotEmpty().allSatisfy(row -> {
            int f = run.flown().world().find(row.get(0).toString());
            assertThat(row.subList(row.size() - 2, row.size()))
                    .isEqualTo(List.of(
                            run.flown().hold(f).departure()
                                    - run.flown().world().departure(f),
                            "Ration by schedule"));
        });
    }
}
