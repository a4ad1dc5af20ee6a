package org.gatehold.program.advisory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gatehold.Cases.at;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.Shared;
import org.gatehold.Slow;
import org.gatehold.charts.DisplayClock;
import org.gatehold.inputs.Values;
import org.gatehold.program.AdvisedProgram;
import org.gatehold.program.RevisionInputs;
import org.gatehold.program.RevisionReport;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.scenario.About;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdvisoryTest {
    private static final Scenario DAY = new Cases()
            .flight("UA", "near", "LAX", "SFO", "11:00", "12:00")
            .flight("AA", "far", "JFK", "SFO", "12:00", "18:00")
            .flight("UA", "island", "HNL", "SFO", "13:00", "18:05")
            .build();
    private static final String REVISION =
            """
            ATCSCC ADVZY 017 SFO/ZOA 01/15/2025 CDM GROUND DELAY PROGRAM
            CTL ELEMENT: SFO
            ADL TIME: 1112Z
            DELAY ASSIGNMENT MODE: UDP
            ARRIVALS ESTIMATED FOR: 15/1600Z - 15/1859Z
            CUMULATIVE PROGRAM PERIOD: 15/1100Z - 15/1859Z
            PROGRAM RATE: 11/22/33
            FLT INCL: ALL
            DEP SCOPE: (Manual) ZLA ZOA
            ZSE
            MAXIMUM DELAY: 91
            AVERAGE DELAY: 37
            IMPACTING CONDITION: WEATHER / FOG
            """;
    private static final String STOP =
            """
            ATCSCC ADVZY 021 SFO/ZOA 01/15/2025 CDM GROUND STOP
            CTL ELEMENT: SFO
            ADL TIME: 1150Z
            GROUND STOP PERIOD: 15/1150Z - 15/1300Z
            FLT INCL: CARRIER AAL ONLY
            NEW TOTAL, MAXIMUM, AVERAGE DELAYS: 60 / 55 / 50
            """;
    private static final String END =
            "ATCSCC ADVZY 025 SFO/ZOA 01/15/2025 CDM GROUND DELAY PROGRAM CNX CTL ELEMENT: SFO GDP CNX PERIOD: 15/1230Z - 15/1900Z";

    private static Advisory read(String text) {
        return Advisory.readAll(text, DAY, null).get(0);
    }

    private static Program program(String text) {
        return read(text).program().orElseThrow();
    }

    private static AdvisedProgram advised(String text) {
        return AdvisedProgram.of(DAY, Advisory.readAll(text, DAY, null), () -> program(REVISION), Values.NONE);
    }

    @Test
    void aRevisionsRatesStartWithItsOwnPeriodHoweverItIsLaidOut() {
        for (String text : List.of(
                REVISION,
                REVISION.replace('\n', ' '),
                REVISION.replace("\n", "\r\n\r\n").replace(" - ", "\u00a0– "),
                REVISION.toLowerCase(Locale.ROOT))) {
            assertThat(program(text))
                    .isEqualTo(Program.of("SFO", at("16:00"), at("19:00"), List.of(11, 22, 33))
                            .withIssued(at("11:12"))
                            .withScope(Scope.parse("ZLA ZOA ZSE")));
            assertThat(read(text).delays()).isEqualTo(new Advisory.Delays(91, 37));
            assertThat(read(text).notes()).isEmpty();
        }
    }

    @Test
    void anAdlTimeJustBeforeMidnightIsOnTheDayBefore() {
        for (String end : List.of("", "EFFECTIVE TIME: 150002-151959", "SIGNATURE: 25/01/15 00:03")) {
            assertThat(program(REVISION.replace("1112Z", "2357Z") + end).issued())
                    .isEqualTo(at("00:00").minusSeconds(180));
        }
    }

    @Test
    void otherScopesAreRead() {
        assertThat(program(REVISION.replace("DEP SCOPE: (Manual) ZLA ZOA\nZSE", "DEPARTURE SCOPE: 500"))
                        .scopeMiles())
                .isEqualTo(500);
        assertThat(program(STOP).carriers()).containsExactly("AA");
        assertThat(program(REVISION + "COMMENTS: TIME PLUS 45.").exemptMinutes())
                .isEqualTo(45);
        assertThat(program(REVISION.replace("(Manual) ZLA ZOA\nZSE", "3000").replace("ALL", "ALL CONTIGUOUS US DEP"))
                        .exemptions())
                .containsExactly("HNL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RUNWAY IN USE: 28L", "PROGRAM RATE: 7"})
    void aLineThatIsNotUsedGetsANoteWhereverItStands(String line) {
        for (String after : List.of("SFO\n", "UDP\n", "33\n", "FOG\n")) {
            String text = REVISION.replace(after, after + line + "\n");
            for (String laid : List.of(text, text.replace('\n', ' '))) {
                assertThat(String.join(" ", read(laid).notes()))
                        .as(laid)
                        .contains(line.substring(0, line.indexOf(':')));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AIRCRAFT TYPE: JETS",
                "FLT INCL: PROPS ONLY",
                "FLT INCL: CARRIER ALL EXCEPT UAL ONLY",
                "DEP SCOPE: ZQQ ZNY",
                "EXEMPT DEP FACILITIES: THE NORTH",
                "ADL TIME: 1300Z",
                "COMMENTS: ZSE IS EXEMPT",
                "COMMENTS: UAL ONLY UNTIL NOON"
            })
    void aLineThatMayChangeWhoIsHeldAndIsNotAppliedIsRefused(String line) {
        for (String text : List.of(REVISION + line, (REVISION + line).replace('\n', ' '))) {
            assertThatThrownBy(() -> read(text))
                    .hasMessageContaining("Advisory 017")
                    .hasMessageContaining("who is held");
        }
    }

    @Test
    void exemptFacilitiesCarriersAndCanadianCentresAreApplied() {
        assertThat(program(REVISION + "EXEMPT DEP FACILITIES: ZNY\nEXEMPT DEP FACILITIES: KLAX")
                        .exemptions())
                .containsExactlyInAnyOrder("JFK", "LAX");
        assertThat(program(REVISION.replace("INCL: ALL", "INCL: CONTIGUOUS US DEP CARRIER UAL ONLY"))
                        .carriers())
                .containsExactly("UA");
        assertThat(program(REVISION + "FLT INCL: CARRIER AAL ONLY").carriers()).containsExactly("AA");
        assertThat(program(REVISION.replace("ZLA ZOA", "CZV ZLA")).scope()).isEqualTo(Scope.parse("CZVR ZLA ZSE"));
    }

    @Test
    void onlyTheCanadianAirportsThatAreListedAreHeld() {
        Scenario day = new Cases()
                .flight("AC", "a", "YVR", "SFO", "15:00", "17:00")
                .flight("AC", "b", "YYC", "SFO", "15:00", "17:30")
                .build();
        String text = REVISION.replace("(Manual) ZLA ZOA\nZSE", "1500 CANADIAN DEP ARPTS INCLUDED: CYVR");
        assertThat(Advisory.readAll(text, day, null)
                        .get(0)
                        .program()
                        .orElseThrow()
                        .exemptions())
                .containsExactly("YYC");
    }

    @Test
    void aHandWrittenStopIsReadAndOtherKindsArePassedOver() {
        String plan =
                "ATCSCC ADVZY 030 DCC 01/15/2025 OPERATIONS PLAN\nEVENT TIME: 15/1200 - AND LATER\nSFO GROUND STOP POSSIBLE\n";
        String stop =
                "ATCSCC ADVZY 031 SFO/ZOA 01/15/2025 SFO GROUND STOP\nEVENT TIME: 15/1130 - 15/1245\nDESTINATION AIRPORT: KSFO\nFACILITIES INCLUDED: ZNY\n";
        AdvisedProgram advised = advised(plan + stop);
        assertThat(ProgramSteps.allocate(advised.history(), DAY).assignments())
                .singleElement()
                .satisfies(one -> assertThat(one.edct()).isAfterOrEqualTo(at("12:45")));
        assertThat(advised.notes())
                .anyMatch(note -> note.startsWith("Advisory 030") && note.contains("OPERATIONS PLAN"));
        assertThat(read(stop.replace("STOP", "STOP CANCELLATION").replace("FACILITIES INCLUDED: ZNY", ""))
                        .step())
                .isEqualTo(new ProgramAction.StopLifted(at("11:30")));
        assertThatThrownBy(() -> read(plan)).hasMessageContaining("Advisory 030");
    }

    @Test
    void theRuleForPopUpsIsReadAndWritten() {
        ProgramHistory history = advised(REVISION.replace("UDP", "GAAP\nDELAY LIMIT: 240\nPOP-UP FACTOR: 3"))
                .history();
        assertThat(history.popUps()).isEqualTo(new PopUpRule(PopUpRule.Mode.GAAP, 240, 3));
        assertThat(advised(Advisory.write(ProgramSteps.allocate(history, DAY), history.popUps(), AddedTraffic.NONE))
                        .history()
                        .popUps())
                .isEqualTo(history.popUps());
        assertThat(AdvisedProgram.of(DAY, history).history()).isEqualTo(history);
    }

    @Test
    void aWrittenProgramIsReadBackWhole() {
        Program program = program(REVISION)
                .withScope(Scope.parse("900 1stTier JFK"))
                .withCarriers(Set.of("AA", "UA"))
                .withExemptMinutes(30)
                .withExemptions(Set.of("near"))
                .withRates(List.of(9, 12), 40);
        for (Program written : List.of(program, program.withGroundStop(true), program.withIssued(null))) {
            assertThat(program(Advisory.write(written))).isEqualTo(written);
            assertThat(read(Advisory.write(written)).notes()).isEmpty();
        }
    }

    @Test
    void severalInAnyOrderBuildALife() {
        AdvisedProgram advised = advised(END + " " + REVISION + STOP);
        RevisionReport report = RevisionReport.of(advised, DAY, DisplayClock.of(DAY, "SFO", false));
        assertThat(IntStream.range(0, 3).mapToObj(report::name))
                .containsExactly("Issue", "Ground stop", "Cancellation");
        assertThat(report.sentence(1)).contains("1 flight later", "maximum delay of 55 min and an average of 50");
        assertThat(report.states().get(2).unrecoverableMinutes()).isEqualTo(30);
        assertThatThrownBy(() -> advised(REVISION + STOP.replace("SFO", "LAX"))).hasMessageContaining("one airport");
    }

    @Test
    void aRealRateOnABtsDayGetsANoteUntilTrafficIsAdded() {
        Scenario bts = DAY.withAbout(new About("BTS 2025-01-15", "", List.of()));
        List<Advisory> read = Advisory.readAll(REVISION, bts, null);
        assertThat(AdvisedProgram.of(bts, read, () -> program(STOP), Values.NONE)
                        .notes())
                .anyMatch(note -> note.contains("understates"));
        assertThat(AdvisedProgram.of(bts, read, () -> program(STOP), Values.NONE.with(RevisionInputs.FOREIGN, 2))
                        .notes())
                .noneMatch(note -> note.contains("understates"));
    }

    @Slow
    @Test
    @Timeout(120)
    void damagedTextGetsAMessageOrAProgram() {
        Random random = new Random(15);
        String junk = "0123456789/:-() \nZ9\u0663ß+";
        int refused = 0;
        for (int run = 0; run < 1500; run++) {
            StringBuilder text = new StringBuilder(REVISION + STOP + END);
            for (int harm = random.nextInt(4); harm >= 0; harm--) {
                int place = random.nextInt(text.length());
                int end = Math.min(text.length(), place + random.nextInt(30));
                switch (random.nextInt(4)) {
                    case 0 -> text.delete(place, end);
                    case 1 -> text.insert(place, text.substring(place, end).repeat(random.nextInt(20) == 0 ? 2000 : 1));
                    default -> text.setCharAt(place, junk.charAt(random.nextInt(junk.length())));
                }
            }
            try {
                assertThat(ProgramSteps.states(advised(text.toString()).history(), DAY))
                        .isNotEmpty();
            } catch (BadInputException refusal) {
                assertThat(refusal.findings().get(0).remedy()).isNotBlank();
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 1400);
    }

    @ParameterizedTest
    @CsvSource({
        "gdp-BOS-2026-04-23-070, 480, 146",
        "gdp-LAS-2026-05-18-023, 105, 893",
        "gdp-LGA-2026-05-20-115, 420, 272",
        "gdp-SEA-2026-09-30-003, 300, 117",
        "gdp-SFO-2026-05-14-040, 480, 108",
        "gdp-cnx-SFO-2024-07-15-082, ,",
        "gs-DCA-2026-05-14-002, 143, 134",
        "gs-EWR-2026-05-06-056, 60, 46",
        "gs-LGA-2026-05-20-140, 122, 214",
        "gs-ORD-2026-04-13-041, 89, 80",
        "gs-cnx-ORD-2026-04-13-044, ,",
        "proposed-BNA-2026-05-15-064, 150, 53",
        "proposed-EWR-2026-05-20-084, 480, 150"
    })
    void realAdvisoriesAreReadWithNoLineLeftOver(String name, Long minutes, Integer maximum) throws IOException {
        Advisory advisory = read(Files.readString(Shared.path("data/faa/" + name + ".txt")));
        assertThat(advisory.program()
                        .map(program -> Duration.between(program.from(), program.until())
                                .toMinutes())
                        .orElse(null))
                .isEqualTo(minutes);
        assertThat(Optional.ofNullable(advisory.delays())
                        .map(Advisory.Delays::maximum)
                        .orElse(null))
                .isEqualTo(maximum);
        assertNoLineLeftOver(advisory);
    }

    @Test
    void aProposalIsReadFromItsAnticipatedLinesAndMovedToTheScenariosDay() {
        Advisory proposal = read(
                """
                ATCSCC ADVZY 009 SFO/ZOA 03/02/2024 CDM PROPOSED GROUND DELAY PROGRAM MESSAGE: CTL ELEMENT: SFO \
                ELEMENT TYPE: APT ADL TIME: 1840Z ARRIVALS ESTIMATED FOR: 02/2130Z - 03/0114Z \
                ANTICIPATED CUMULATIVE PROGRAM PERIOD: 02/2130Z - 03/0114Z ANTICIPATED PROGRAM RATE: 27 \
                DEP SCOPE: 800 CANADIAN DEP ARPTS INCLUDED: NONE DELAY ASSIGNMENT TABLE APPLIES TO: ZOA \
                ANTICIPATED MAXIMUM DELAY: 77 ANTICIPATED AVERAGE DELAY: 31 USER UPDATES MUST BE RECEIVED BY: 02/1910Z
                """);
        assertThat(proposal.proposed()).isTrue();
        assertThat(proposal.program())
                .contains(Program.of("SFO", at("21:30"), at("01:15").plus(Duration.ofDays(1)), List.of(27))
                        .withIssued(at("18:40"))
                        .withScope(Scope.within(800)));
        assertThat(proposal.delays()).isEqualTo(new Advisory.Delays(77, 31));
        assertNoLineLeftOver(proposal);
    }

    @Test
    void aStopTakesItsNewDelaysAndItsFacilitiesWithThoseOfCanada() {
        Advisory stop = read(STOP.replace(
                        "NEW TOTAL",
                        """
                        DEP FACILITIES INCLUDED: (Manual) ZLA ZSE  CYVR
                        CYYC
                        PREVIOUS TOTAL, MAXIMUM, AVERAGE DELAYS: 9 / 8 / 7
                        NEW TOTAL""")
                + "PROBABILITY OF EXTENSION: LOW");
        assertThat(stop.program().orElseThrow().scope()).isEqualTo(Scope.parse("ZLA ZSE YVR YYC"));
        assertThat(stop.delays()).isEqualTo(new Advisory.Delays(55, 50));
        assertNoLineLeftOver(stop);
    }

    @Test
    void aCancelledStopSetsUpNoProgram() {
        Advisory lifted = read(
                "ATCSCC ADVZY 022 SFO/ZOA 01/15/2025 CDM GS CNX CTL ELEMENT: SFO GS CNX PERIOD: 15/1220Z - 15/1500Z COMMENTS:");
        assertThat(lifted.step()).isEqualTo(new ProgramAction.StopLifted(at("12:20")));
        assertThat(lifted.program()).isEmpty();
        assertNoLineLeftOver(lifted);
    }

    private static void assertNoLineLeftOver(Advisory advisory) {
        assertThat(advisory.notes()).noneMatch(note -> note.startsWith("Not used") || note.contains("scope"));
    }
}
