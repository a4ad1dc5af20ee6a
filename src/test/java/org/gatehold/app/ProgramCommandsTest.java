package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.Slow;
import org.gatehold.files.plan.PlanReader;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.plan.Plan;
import org.gatehold.plan.PlannedDay;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.studies.rerouting.method.ReroutingStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramCommandsTest {
    private static final String FOG = "sample-scenarios/san-francisco-fog";

    @TempDir
    Path folder;

    private static Instant hoursIn(int hours) {
        return Samples.read(Samples.FOG).start().plus(Duration.ofHours(hours));
    }

    @Test
    void aWrittenAdvisorySetsUpTheSameProgram() throws IOException {
        assertThat(Invocation.of(
                                "program",
                                FOG,
                                "--airport",
                                "SFO",
                                "--from",
                                hoursIn(7),
                                "--until",
                                hoursIn(11),
                                "--rate",
                                "18/20",
                                "--scope",
                                1200,
                                "--issued",
                                hoursIn(5),
                                "--out",
                                folder.resolve("a"),
                                "--report",
                                folder.resolve("a.pdf"))
                        .status())
                .isZero();
        assertThat(Invocation.summary(folder.resolve("a"))
                        .get("totalDelayMinutes")
                        .asInt())
                .isPositive();
        assertThat(folder.resolve("a/advisory.txt")).content().startsWith("EXERCISE ONLY");
        assertThat(Invocation.of(
                                "program",
                                FOG,
                                "--advisory",
                                folder.resolve("a/advisory.txt"),
                                "--out",
                                folder.resolve("b"))
                        .status())
                .isZero();
        assertThat(folder.resolve("b/slots.csv"))
                .hasSameTextualContentAs(folder.resolve("a/slots.csv"))
                .content()
                .startsWith("flight,edct,cta,slot,exempt");
    }

    @Slow
    @Test
    void theVoteOnADesignRunsCostsElectsItsVotedDuration() throws IOException {
        Scenario fog = Samples.read(Samples.FOG);
        Path morning = folder.resolve("morning");
        ScenarioWriter.write(
                fog.withItineraries(List.of())
                        .withFlights(fog.flights().stream()
                                .filter(flight -> flight.destination().equals("SFO")
                                        && flight.arrival().isBefore(hoursIn(10)))
                                .toList()),
                morning);
        assertThat(Invocation.of(
                                "design",
                                morning,
                                "--airport",
                                "SFO",
                                "--from",
                                hoursIn(6),
                                "--durations",
                                "1,2",
                                "--outcomes",
                                "1,2,3",
                                "--out",
                                folder,
                                "--report",
                                folder.resolve("design.html"))
                        .status())
                .isZero();
        JsonNode vote = new ObjectMapper()
                .readTree(Invocation.of("vote", folder.resolve("costs.csv")).out());
        assertThat(vote.get("winner").asDouble())
                .isEqualTo(Invocation.summary(folder).get("votedHours").asDouble());
    }

    @Slow
    @Test
    void theCostsOfYansTable44ElectSevenHours() throws IOException {
        Path costs = Files.writeString(
                folder.resolve("costs.csv"),
                """
                airline,operations,3,3.5,4,4.5,5,5.5,6,6.5,7,7.5,8,8.5,9
                US,40,83058,84186,85994,87735,90695,90418,96115,89400,95663,95637,101711,104089,105107
                F9,15,60362,76148,66946,81898,82396,83363,85580,88988,91783,89850,101507,94825,106871
                NW,23,22247,36705,32657,31738,31265,34185,34704,32411,36074,36831,36690,40855,40764
                CO,30,34152,37247,37844,33511,36526,33968,39176,37459,39935,40162,41300,43174,44005
                DL,26,36256,35408,34897,34846,34860,34132,35880,34732,35531,35773,38467,39139,41918
                AA,70,141340,124389,123490,117142,112998,125420,115407,128040,127462,126762,128174,130014,129585
                AS,25,41167,35758,35713,32724,35337,37002,34810,36539,34573,36305,36882,37731,38215
                B6,9,9705,9849,10766,8939,8252,7983,7577,8367,7707,8563,9446,10863,13090
                UA,359,489250,448340,426198,408230,402122,386515,357885,354516,330232,330824,322038,309187,304852
                FL,8,16600,15049,15050,13499,13363,11954,11280,11651,10338,10645,9592,10268,9864
                """);
        JsonNode vote = new ObjectMapper()
                .readTree(Invocation.of("vote", costs, "--largest-share", 0.4, "--frontier")
                        .out());
        assertThat(vote.get("winner").asText()).isEqualTo("7");
        assertThat(vote.at("/majorityGrades/7").asDouble()).isBetween(88.0, 93.0);
        double exact = vote.at("/frontier/0/majorityGrade").asDouble();
        assertThat(vote.get("frontier")).hasSize(9).allSatisfy(choice -> assertThat(
                        choice.get("majorityGrade").asDouble())
                .isBetween(50.0, exact + 0.01));
    }

    @Test
    void aColumnOfCostsWithNoNameIsNotPassedOver() throws IOException {
        Invocation vote = Invocation.of(
                "vote", Files.writeString(folder.resolve("costs.csv"), "airline,operations,3,,5\nZA,10,7,6,9\n"));
        assertThat(vote.status()).isEqualTo(2);
        assertThat(vote.err()).contains("line 2", "no name");
    }

    @Test
    void rationByScheduleCanBeTheBaseline() throws IOException {
        // One landing a period. The third due leaves first, is the fullest and has a tight turn, yet still lands third.
        Scenario bank = new Cases()
                .flight("third", "T", "S", "HUB", "10:45", "12:10", 100)
                .flight("second", "", "S", "HUB", "11:00", "12:05", 100)
                .flight("first", "", "S", "HUB", "11:15", "12:00", 100)
                .flight("fourth", "", "S", "HUB", "11:40", "12:40", 100)
                .flight("onward", "T", "HUB", "S", "12:40", "13:40", 100)
                .book(10, "first", null)
                .book(10, "second", null)
                .book(100, "third", null)
                .book(10, "fourth", null)
                .envelope("HUB", "VMC", 4, 4)
                .build(Settings.DEFAULTS.withBlockFlex(0));
        Path scenario = folder.resolve("bank");
        Path out = folder.resolve("out");
        ScenarioWriter.write(bank, scenario);
        Invocation run = Invocation.of("plan", scenario, "--rho", 0.01, "--baseline", "--against", "rbs", "--out", out);
        assertThat(run.status()).as(run.err()).isZero();

        Day day = Day.of(bank);
        Plan rationed = PlanReader.times(out.resolve("baseline-plan.csv"), day, "");
        List<Integer> flights = Stream.of("first", "second", "third", "fourth", "onward")
                .map(day.timetable()::find)
                .toList();
        assertThat(flights).map(rationed::departureDelay).containsExactly(0, 1, 2, 1, 2);
        assertThat(flights).map(rationed::arrivalDelay).containsExactly(0, 1, 2, 1, 2);

        JsonNode summary = Invocation.summary(out);
        double onePeriod = 2;
        double twoPeriods = Math.pow(2, 1.05) + Math.pow(2, 1.1);
        assertThat(summary.at("/baseline/kind").asText()).isEqualTo("rbs");
        assertThat(summary.at("/baseline/objective").asDouble())
                .isCloseTo(2 * onePeriod + 2 * twoPeriods + 0.01 * (10 + 2 * 100 + 10), within(0.001));
        // The plan lands the full flight first, which spares its onward flight too.
        assertThat(summary.get("objective").asDouble())
                .isCloseTo(2 * onePeriod + twoPeriods + 0.01 * (10 + 2 * 10 + 10), within(0.001));
    }

    @Slow
    @Test
    void reroutingStartsFromAPlan() throws IOException {
        Path plan = folder.resolve("plan");
        Invocation.of("plan", FOG, "--rho", 0.01, "--look-ahead", "day", "--out", plan);
        Day day = Day.of(ProjectFile.open(Path.of(FOG.toString())).scenario());
        Day planned = PlannedDay.of(PlanReader.times(plan.resolve("plan.csv"), day, ""));
        String flight = planned.flight(ReroutingStudy.likelyFlight(planned)).id();
        Invocation run = Invocation.of(
                "reroute",
                FOG,
                "--plan",
                plan,
                "--flight",
                flight,
                "--delays",
                "60,180",
                "--out",
                folder.resolve("moves"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Invocation.summary(folder.resolve("moves")).get("passengers").asInt())
                .isEqualTo(planned.bookings().booked(planned.timetable().find(flight)));
    }

    @Test
    void aRecommendationPrintsItsRatesBesideTheUsersOwn() {
        Cases day = new Cases().envelope("HUB", "VMC", 4, 4);
        for (int flight = 0; flight < 4; flight++) {
            day.flight("ZA", "ZA" + flight, "AAA", "HUB", "08:00", "09:00");
        }
        ScenarioWriter.write(
                day.build().withPrograms(List.of(Program.of("HUB", Cases.at("09:00"), Cases.at("11:00"), List.of(2)))),
                folder.resolve("day"));
        Invocation run = Invocation.of(
                "program",
                folder.resolve("day"),
                "--recommend",
                "--out",
                folder.resolve("out"),
                "--report",
                folder.resolve("out.html"));
        assertThat(run.out()).as(run.err()).contains("Yours: 09:00Z to 11:00Z at 2 an hour");
        assertThat(folder.resolve("out.html")).content().contains("Yours: 09:00Z to 11:00Z at 2 an hour");
    }
}
