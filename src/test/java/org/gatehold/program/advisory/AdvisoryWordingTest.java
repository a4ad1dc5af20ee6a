package org.gatehold.program.advisory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gatehold.Cases.at;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.groups.Tuple;
import org.gatehold.Cases;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.inputs.Values;
import org.gatehold.program.AdvisedProgram;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of wording an advisory either holds the right flights or is refused. */
class AdvisoryWordingTest {
    private static final Scenario DAY = new Cases()
            .flight("WN", "west", "LAX", "SFO", "12:10", "13:30")
            .flight("AS", "north", "SEA", "SFO", "12:20", "14:20")
            .flight("B6", "east", "JFK", "SFO", "12:30", "18:30")
            .flight("WN", "bay", "LAX", "OAK", "12:15", "13:35")
            .build();
    private static final String HEAD = "ATCSCC ADVZY 011 SFO/ZOA 01/15/2025 ";
    private static final String STOP = HEAD
            + "SFO GROUND STOP\nEVENT TIME: 15/1200 - 15/1500\nDESTINATION AIRPORT: SFO\nFACILITIES INCLUDED: ZLA ZSE ZNY\n";
    private static final String PROGRAM = HEAD
            + "CDM GROUND DELAY PROGRAM\nCTL ELEMENT: SFO\nADL TIME: 0900Z\nARRIVALS ESTIMATED FOR: 15/1300Z - 15/1959Z\nPROGRAM RATE: 1\n";

    private static String cancellation(String title) {
        return HEAD.replace("011", "012") + title + "\nEVENT TIME: 15/1300 - 15/1600\nDESTINATION AIRPORT: SFO\n";
    }

    private static ProgramHistory history(String text, Scenario day) {
        return AdvisedProgram.of(
                        day,
                        Advisory.readAll(text, day, null),
                        () -> {
                            throw new AssertionError("It sets up no program");
                        },
                        Values.NONE)
                .history();
    }

    /** Each flight that is held, and when it leaves. */
    private static String held(String text, Scenario day) {
        return ProgramSteps.allocate(history(text, day), day).assignments().stream()
                .filter(one -> one.delayMinutes() > 0)
                .map(one -> one.flight().id() + " " + one.edct().toString().substring(11, 16))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private static String held(String text) {
        String held = held(text, DAY);
        assertThat(held(text.replace('\n', ' '), DAY)).as("without line breaks").isEqualTo(held);
        return held;
    }

    private static void assertRefused(String text, String words) {
        for (String laid : List.of(text, text.replace('\n', ' '))) {
            assertThatThrownBy(() -> Advisory.readAll(laid, DAY, null))
                    .as(laid)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(words);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"CANCELATION", "CANCELLED", "CANCELED", "CNXL", "CNX", "LIFTED", "CANCELLATION FOR ALL"})
    void everySpellingOfACancellationLiftsTheStop(String word) {
        for (String line : List.of("", "RELEASED FACILITIES: ALL", "RELEASED FACILITIES: ZLA/ZSE/ZNY")) {
            assertThat(held(STOP + cancellation("SFO GROUND STOP " + word) + line))
                    .isEqualTo("east 13:00 north 13:00 west 13:00");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GROUND STOP CANSELED",
                "CAT II GROUND STOP",
                "GROUND STOP\nPOSSIBLE",
                "GROUND STOP FOR ZLA",
                "GROUND STOP CNX EXCEPT ZLA",
                "GS CNX FOR JETS",
                "GDP CNX FOR ZLA"
            })
    void aTitleWithAWordThatCannotBeAppliedIsRefused(String title) {
        assertRefused(cancellation(title), "cannot be applied");
    }

    @Test
    void aStopIsLiftedOnlyForThoseNamed() {
        for (String lifted : List.of(
                cancellation("GS CNX FOR ZLA"),
                cancellation("GS CNX FOR SWA AND SUBS"),
                cancellation("GS CNX FOR SWA ZLA ZSE"),
                cancellation("GS CNX") + "RELEASED FACILITIES: ZLA",
                cancellation("GS CNX") + "REMARKS: SOUTHWEST ONLY")) {
            assertThat(held(STOP + lifted)).as(lifted).isEqualTo("east 15:00 north 15:00 west 13:00");
        }
        assertThat(held(STOP
                        + cancellation("GS CNX FOR ZLA")
                        + cancellation("GS CNX").replace("1300", "1400")))
                .isEqualTo("east 14:00 north 14:00 west 13:00");
        assertRefused(STOP + cancellation("GS CNX") + "REMARKS: ZSE WILL FOLLOW", "who is held");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "REMARKS: JETBLUE ONLY, AS IT ASKED",
                "REMARKS: JBU MAINLINE AND SUBS",
                "FLT INCL: JETBLUE AIRWAYS FLIGHTS",
                "FLT INCL: CARRIER JBU ONLY\nREASON: JBU REQUEST"
            })
    void aStopForOneAirlineHoldsNoOther(String line) {
        assertThat(held(STOP + line)).isEqualTo("east 15:00");
        assertThat(held(STOP.replace("SFO GROUND", "SFO JBU GROUND"))).isEqualTo("east 15:00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "REMARKS: AT THE REQUEST OF ALASKA",
                "REASON: JBU OUTAGE",
                "REMARKS: ZIPAIR ONLY",
                "REMARKS: FOR CAT I AIRCRAFT",
                "REMARKS: ZSE RELEASED",
                "FLT INCL: CARRIER QQQ ONLY",
                "FLT INCL: JBU SUBS ONLY",
                "FLT INCL: CARRIER SWA ONLY\nREMARKS: JBU ONLY",
                "FACILITIES INCLUDED: NOT ZOA"
            })
    void otherWordsAboutWhoIsHeldAreRefused(String line) {
        assertRefused(STOP + line, "who is held");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "REMARKS: LANDING ONLY ON RWY 28R. TAXIWAY DELTA IS SHUT, SOUTHWEST FLOW.",
                "REASON: FOG",
                "REMARKS: SUBS ARE OFF"
            })
    void remarksThatChangeNothingAreLetPass(String line) {
        assertThat(held(STOP + line)).isEqualTo("east 15:00 north 15:00 west 15:00");
    }

    @ParameterizedTest
    @CsvSource({
        "15/1200 - 15/1500, 15/1200 - 1500",
        "15/1200 - 15/1500, 1200Z TO 1500Z",
        "15/1200 - 15/1500, 151200Z - 151500Z",
        "ZLA ZSE ZNY, ZLA/ZSE AND ZNY.",
        "ZLA ZSE ZNY, 1ST TIER + ZNY",
        "ZLA ZSE ZNY, (TIER 1) JFK",
        "DESTINATION AIRPORT: SFO, AIRPORT: KSFO"
    })
    void formsWrittenByHandAreRead(String usual, String written) {
        assertThat(held(STOP.replace(usual, written))).isEqualTo("east 15:00 north 15:00 west 15:00");
    }

    @Test
    void oneForTwoAirportsIsReadForTheOneWanted() {
        String both = STOP.replace("SFO/ZOA", "SFO/OAK/SJC/ZOA")
                .replace("SFO GROUND", "SFO/OAK GROUND")
                .replace(": SFO", ": SFO AND OAK");
        assertThat(held(both)).startsWith("east");
        Advisory read = Advisory.readAll(both, DAY, "OAK").get(0);
        assertThat(read.airport()).isEqualTo("OAK");
        assertThat(read.notes()).anyMatch(note -> note.contains("SFO and OAK"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "13/1200 - 15/1500",
                "14/1200 - 15/1500",
                "15/1200 - 17/1500",
                "15/1200 - 15/1100",
                "18/1200 - 18/1500"
            })
    void aMistypedDayIsRefusedByItsPeriod(String period) {
        assertRefused(STOP.replace("15/1200 - 15/1500", period) + "SIGNATURE: 25/01/15 12:02", period);
    }

    private static Scenario fourDueAtOnce() {
        Cases cases = new Cases();
        for (int i = 1; i <= 4; i++) {
            cases.flight("UA", "f" + i, "LAX", "SFO", "12:00", "14:00");
        }
        return cases.build();
    }

    @Test
    void edctsStandUpToTheTimeThatACancellationNames() {
        String ended =
                PROGRAM + cancellation("GROUND DELAY PROGRAM CANCELLATION").replace("1300", "1130");
        assertThat(held(ended, fourDueAtOnce())).isEqualTo("f2 12:15 f3 12:15 f4 12:15");
        assertThat(held(ended + "DISREGARD EDCTS FOR DEST SFO AFTER 15/1410Z", fourDueAtOnce()))
                .isEqualTo("f2 13:00 f3 14:00 f4 14:10");
        assertRefused(ended + "DISREGARD EDCTS FOR DEST SFO FROM ZLA", "who is held");
    }

    @Test
    void ratesBelongToClockHoursThroughSavingAndWriting(@TempDir Path folder) {
        Scenario day = fourDueAtOnce();
        assertRefused(PROGRAM.replace("RATE: 1", "RATE: 30 THEN 40"), "THEN 40");
        String late =
                PROGRAM.replace("15/1300Z - 15/1959Z", "15/1350Z - 15/1559Z").replace("RATE: 1", "RATE: 0/2/60");
        assertThat(held(late, day)).isEqualTo("f2 12:30 f3 13:00 f4 13:01");
        ProgramHistory history = history(late, day);
        assertThat(history.rates())
                .extracting(Program::from, row -> row.rateAt(row.from()))
                .containsExactly(Tuple.tuple(at("13:50"), 0), Tuple.tuple(at("14:00"), 2));
        AtomicFiles.writeAll(folder, ScenarioWriter.files(day.withProgram(null, history)));
        assertThat(ScenarioReader.read(folder).require().programs()).containsExactly(history.first());
        assertThat(history(Advisory.write(history.first()), day).first()).isEqualTo(history.first());
    }

    @Test
    void savedRatesStillCountFromTheStart() {
        Program saved = Program.of("SFO", at("13:50"), at("16:00"), List.of(30, 2, 60));
        assertThat(history(Advisory.write(saved), DAY).first()).isEqualTo(saved);
        String late = PROGRAM.replace("1300Z", "1350Z").replace("RATE: 1", "RATE: 30/2/60");
        assertThat(Advisory.readSaved(late, DAY).get(0).program().orElseThrow().rateAt(at("14:30")))
                .isEqualTo(30);
    }

    @Test
    void aProgramForJetsExemptsPropellerAircraft() {
        Map<String, String> types = Map.of("west", "DH8D", "north", "B739");
        Scenario day = DAY.withFlights(DAY.flights().stream()
                .map(flight -> flight.withFleet(types.getOrDefault(flight.id(), "")))
                .toList());
        Advisory read = Advisory.readAll(PROGRAM + "FLT INCL: ALL CONTIGUOUS US JET DEP ONLY", day, null)
                .get(0);
        assertThat(read.program().orElseThrow().exemptions()).containsExactly("west");
        assertThat(read.notes()).anyMatch(note -> note.contains("1 of 3"));
    }

    @Test
    void menusAndMarkupAreLeftOut() {
        String page =
                "Start | Help | Text-Only Version\n%sSIGNATURE: 25/01/15 09:01\nComments Welcome\nOther Facilities\n";
        String end = cancellation("GDP CNX");
        assertThat(history(page.formatted(PROGRAM) + page.formatted(end), DAY)).isEqualTo(history(PROGRAM + end, DAY));
        assertThat(history((PROGRAM + "Help\n" + end).replace(' ', '\u00a0'), DAY))
                .isEqualTo(history(PROGRAM + end, DAY));
        String saved = "<html><head><script>var only = 1;</script></head><body><table><tr><th>"
                + PROGRAM.replace(" ", "&nbsp;").replaceFirst("\n", "</th></tr><tr><td><pre>")
                + "</pre></td></tr></table></body></html>";
        assertThat(Advisory.readAll(saved, DAY, null)).isEqualTo(Advisory.readAll(PROGRAM, DAY, null));
    }

    @ParameterizedTest
    @CsvSource({"CYUL, YUL", "PHOG, OGG", "PANC, ANC", "TJSJ, SJU", "BOS, KBOS", "PBI, DJT", "DJT, PBI"})
    void anAirportIsKnownByEachOfItsCodes(String written, String scheduled) {
        Scenario day = new Cases()
                .flight("UA", "f", "LAX", scheduled, "09:00", "14:00")
                .build();
        assertThat(Advisory.readAll(PROGRAM.replace("SFO", written), day, null)
                        .get(0)
                        .airport())
                .isEqualTo(scheduled);
    }

    @Test
    void theOlderLayoutIsReadAndTheStatusFeedIsNamed() {
        String older = PROGRAM.replace("CTL ELEMENT", "AIRPORT")
                .replace("15/13", "1513")
                .replace("15/19", "1519")
                .replace("RATE", "AAR");
        assertThat(history(older, DAY)).isEqualTo(history(PROGRAM, DAY));
        assertRefused("<AIRPORT_STATUS_INFORMATION><ARPT>SFO</ARPT></AIRPORT_STATUS_INFORMATION>", "status feed");
    }
}
