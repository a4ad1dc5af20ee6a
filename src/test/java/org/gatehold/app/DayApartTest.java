package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatehold.Cases.at;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.files.project.Project;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.CapacityOutcome;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.ForecastDays;
import org.gatehold.rationing.recommendation.ProgramCost;
import org.gatehold.rationing.recommendation.Recommendation;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.GdpEnd;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No decision changes the day that it is judged on. */
class DayApartTest {
    private static final Sampling DAYS = new Sampling(DelaySource.MODELLED, 3, 1);

    /** Two hours of fog at a hub, and a spoke with no limit. Some days have a forecast, called rates and added traffic. */
    private static Scenario day(Random random) {
        Cases cases = new Cases()
                .envelope("HUB", "VMC", 24, 24)
                .envelope("HUB", "IMC", 4, 8, 8, 4)
                .spell("HUB", "08:00", "10:00", "IMC");
        for (int f = 0; f < 30; f++) {
            LocalTime leaves = LocalTime.of(6, 30).plusMinutes(random.nextInt(200));
            boolean inbound = f % 4 > 0;
            cases.flight(
                            "f" + f,
                            "",
                            inbound ? "AAA" : "HUB",
                            inbound ? "HUB" : "AAA",
                            leaves.toString(),
                            leaves.plusMinutes(90).toString(),
                            100)
                    .book(1 + random.nextInt(90), "f" + f, null);
        }
        Scenario day = cases.build(Settings.OPERATIONAL)
                .withHistory(List.of(new FlightOutcome("f0", FlightOutcome.Status.FLOWN, 40, 55, 30)));
        if (random.nextBoolean()) {
            day = day.withForecast(Stream.of("11:00", "09:00", "10:00")
                    .map(end -> new ForecastRow(
                            end, 1.0 / 3, null, "", new WeatherSpell("HUB", at("08:00"), at(end), "IMC")))
                    .toList());
        }
        return random.nextBoolean()
                ? day
                : day.withTraffic("HUB", new AddedTraffic(1, 0, 1, 1))
                        .withCancelledFlights(Set.of("f1"))
                        .calling(List.of(
                                CalledRates.arrivals("HUB", at("09:00"), at("10:00"), 3, CalledRates.Weather.DURING)));
    }

    private static Program program(Random random) {
        Instant from = at("07:00").plusSeconds(900L * random.nextInt(12));
        return Program.of(
                        random.nextBoolean() ? "HUB" : "AAA",
                        from,
                        from.plusSeconds(900L * (1 + random.nextInt(16))),
                        List.of(1 + random.nextInt(12)))
                .withGroundStop(random.nextInt(5) == 0);
    }

    private static List<List<Double>> none(Project project) {
        List<List<Double>> figures = new ArrayList<>();
        for (Sampling sampling : List.of(DAYS, new Sampling(DelaySource.HISTORY, 1, 1))) {
            SampledDays days =
                    ForecastDays.of(project.levers().applyTo(project.scenario()), project.levers(), sampling);
            for (int day = 0; day < sampling.days(); day++) {
                DayFigures flown = days.fly(day, Policy.NONE).figures();
                figures.add(List.of(flown.passengerHours(), flown.circlingHours(), flown.groundHours()));
            }
        }
        return figures;
    }

    @Test
    void noProgramOrLeverChangesTheFiguresOfNoProgram() {
        int queues = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            WeatherChange weather = Arrays.asList(
                            null,
                            null,
                            new WeatherEnd(at("09:15")),
                            new WeatherOverride("IMC", List.of(), at("07:00"), at("09:30")))
                    .get(seed % 4);
            Project bare = new Project(day(random), Levers.USUAL.withWeather(weather), List.of());
            Project programmed = bare.withPrograms(List.of(program(random)));
            Levers moved = programmed
                    .levers()
                    .withGdpEnd(at("07:00").plusSeconds(900L * random.nextInt(24)))
                    .withRho(0.1 * random.nextDouble())
                    .withLookAhead(LookAhead.hours(1 + random.nextInt(6)))
                    .withBufferMinutes(10)
                    .withSeed(seed);
            List<List<Double>> figures = none(bare);
            queues += figures.get(0).get(1) > 0 ? 1 : 0;
            assertThat(List.of(programmed, programmed.withLevers(moved), bare.withLevers(moved.withWeather(weather))))
                    .as("seed %d", seed)
                    .allSatisfy(decided -> assertThat(none(decided)).isEqualTo(figures));
        }
        assertThat(queues).as("days with a queue").isGreaterThan(30);
    }

    @Test
    void norDoesAnAdoptedRecommendation() {
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Scenario day = day(random).withPrograms(List.of(program(random)));
            Scenario adopted = Recommendation.of(day, "HUB", ProgramCost.USUAL, new StopSignal(), Progress.NONE)
                    .adoptedIn(day);
            assertThat(adopted.withPrograms(day.programs())).isEqualTo(day);
            assertThat(none(Project.of(adopted))).isEqualTo(none(Project.of(day)));
        }
    }

    @Test
    void theGdpEndTimeMovesProgramsAndWhatIsExpectedUntilTheRunwaysShowOtherwise() {
        Scenario fog = day(new Random(0))
                .withForecast(List.of())
                .withCapacity(List.of())
                .withPrograms(List.of(Program.of("HUB", at("08:00"), at("12:00"), List.of(6))));
        Scenario late = Levers.USUAL.withGdpEnd(at("11:45")).applyTo(fog);
        assertThat(late.programs()).extracting(Program::until).containsExactly(at("11:45"));
        assertThat(GdpEnd.expected(late).weather()).isEqualTo(fog.weather());

        Levers early = Levers.USUAL.withGdpEnd(at("09:00"));
        CapacityOutcome capacityOutcome =
                ForecastDays.of(early.applyTo(fog), early, Sampling.UNDISTURBED).capacityOutcome(0);
        assertThat(capacityOutcome.truth().scenario().weather()).isEqualTo(fog.weather());
        assertThat(capacityOutcome.news())
                .extracting(news -> news.prospects()
                        .get(0)
                        .world()
                        .scenario()
                        .weather()
                        .get(0)
                        .until())
                .containsExactly(at("09:00"), at("10:00"));
        assertThat(capacityOutcome.news().get(1).minute()).isEqualTo(9 * 60);
    }

    @Test
    void aProgramOnAFairDayIsCalledNeedlessAndItsRatesAreCapacityOnlyWhenAsked(@TempDir Path folder) {
        ScenarioWriter.write(
                day(new Random(0))
                        .withForecast(List.of())
                        .withWeather(List.of())
                        .withCapacity(List.of()),
                folder.resolve("fair"));
        List<Object> command = List.of(
                "program",
                folder.resolve("fair"),
                "--airport",
                "HUB",
                "--from",
                at("08:00"),
                "--until",
                at("10:00"),
                "--rate",
                "4/6",
                "--add-foreign",
                2,
                "--cancel",
                "f2",
                "--out");
        Invocation orders = Invocation.of(Stream.concat(command.stream(), Stream.of(folder.resolve("orders")))
                .toArray());
        Invocation both =
                Invocation.of(Stream.concat(command.stream(), Stream.of(folder.resolve("both"), "--as-capacity"))
                        .toArray());

        assertThat(orders.err()).contains("No queue would form at HUB", "--as-capacity");
        Scenario written =
                ScenarioReader.read(folder.resolve("orders/scenario")).require();
        assertThat(written.capacity()).isEmpty();
        assertThat(written.trafficAt("HUB").foreign()).isEqualTo(2);
        assertThat(written.cancelledFlights()).contains("f2");
        assertThat(both.err()).doesNotContain("No queue");
        assertThat(ScenarioReader.read(folder.resolve("both/scenario"))
                        .require()
                        .capacity())
                .extracting(CalledRates::arrivalsPerHour)
                .containsExactly(4.0, 6.0);
    }
}
