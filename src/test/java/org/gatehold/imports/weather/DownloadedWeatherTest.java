package org.gatehold.imports.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gatehold.imports.weather.WeatherImportTest.FAIR;
import static org.gatehold.imports.weather.WeatherImportTest.bad;
import static org.gatehold.imports.weather.WeatherImportTest.forecast;
import static org.gatehold.imports.weather.WeatherImportTest.metar;
import static org.gatehold.imports.weather.WeatherImportTest.taf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports with what archives put around them, and the slips that archives keep. */
class DownloadedWeatherTest {
    private static final String FOG = "KJFK 121420Z 09004KT 1/2SM FG VV002";
    private static final String LOW = "KJFK 121651Z 09004KT 8SM OVC006";
    private static final String ROUTINE = "TAF KJFK 121120Z 1212/1318 09004KT 1SM OVC002=\n";

    private static List<String> spells(ImportedWeather weather) {
        return bad(weather.scenario().weather());
    }

    private static List<String> prevailing(String text) {
        return bad(forecast(taf(FAIR, text)).branches().get(0).spells());
    }

    private static void assertWarns(ImportedWeather weather, String... words) {
        assertThat(weather.notes())
                .anySatisfy(note -> assertThat(note).startsWith("Warning: ").contains(words));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#DEBUG: 1\nstation,valid,tmpf,metar\nJFK,2025-03-12 14:20,50,%s\nJFK,2025-06-12 16:51,M,%s",
                "station;valid;metar\nJFK;12.03.2025 14:20;%s\nJFK;12.06.2025 16:51;%s",
                "valid\tmetar\n45728.6\t%s\n45820.7\t%s",
                "JFK,3/12/25 10:20,%s\nJFK,6/12/25 12:51,%s",
                "No errors\nraw_text,observation_time,cover,base\n%s,2024-06-12T14:20:00Z,OVX,0\n%s,2025-06-12T16:51:00Z,OVC,600",
                "2025/05/12 14:20\n%s\n\n2025/06/12 16:51\n%s",
                "# METAR/SPECI from KJFK\n202505121420 SPECI %s=\n202506121651 METAR %s=",
                "KJFK,2025,05,12,14,20,METAR %s=\nKJFK,2025,06,12,16,51,METAR %s=",
                "\"DATE\",\"REM\",\"WND\"\n\"2025-01-12T14:20:00\",\"MET09501/12/25 09:20:02 SPECI %s\",\"090,5\"\n"
                        + "\"2025-06-12T16:51:00\",\"MET09506/12/25 11:51:02 METAR %s\",\"1200,5\"",
                "[{\"obsTime\":1747059600,\"rawOb\":\"%s\"},{\"rawOb\":\"%s\",\"clouds\":[{\"cover\":\"OVC\"}],\"reportTime\":\"2025-06-12 17:00:00\"}]",
                "<raw_text>%s</raw_text><observation_time>2025-05-12T14:20:00Z</observation_time>\n<raw_text>%s</raw_text><a>0200</a>"
            })
    void theFilesDateCountsAndItsOtherFieldsDoNot(String layout) {
        ImportedWeather weather = metar(FAIR, layout.formatted(FOG, LOW));
        assertThat(spells(weather)).containsExactly("JFK 1651-1751");
        assertWarns(weather, "other days");
        assertThat(weather.notes()).noneMatch(note -> note.contains("Left out") || note.contains("not understood"));
    }

    @Test
    void aFileOfAnotherYearIsRefusedUntilItIsLaidOntoTheDay() {
        String text = "2019/02/12 16:51\n" + LOW;
        assertThatThrownBy(() -> metar(FAIR, text)).hasMessageContaining("--report-date 2019-02-12");
        assertThat(spells(metar(FAIR, text, "report-date", "2019-02-12"))).containsExactly("JFK 1651-1751");
        assertThatThrownBy(() -> taf(FAIR, "201902121120 " + ROUTINE)).hasMessageContaining("do not overlap");
        assertWarns(metar(FAIR, "2025-06-03 14:20 " + FOG + "\n" + LOW), "line 1", "another day");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8SM BKN///", "8SM FEW004 OVC///", "8SM ///005", "8SM //////", "8SM"})
    void anUnknownCeilingIsTheLastOneReported(String groups) {
        ImportedWeather weather = metar(FAIR, LOW + "\nKJFK 121751Z AUTO 09004KT " + groups);
        assertThat(spells(weather)).containsExactly("JFK 1651-1851");
        assertWarns(weather, "ceiling is unknown", "line 2");
    }

    @ParameterizedTest
    @CsvSource({
        "Q1020 WHT 18012KT 1500 OVC002,no report covers",
        "BLU+BLU 0800 OVC002,no report covers",
        "A3010 OVC002,OVC002",
        "'A3010 RMK AO2\nKLGA 1655Z 18012KT OVC002',Left out",
        "'\nKLGA 18012KT OVC002',Left out",
        "'A3010=\n18012KT OVC002',no report"
    })
    void whatFollowsAnObservationIsNoPartOfIt(String rest, String warning) {
        ImportedWeather weather = metar(FAIR, "KJFK 121651Z 09004KT 9999 SCT040 20/10 " + rest);
        assertThat(spells(weather)).isEmpty();
        assertWarns(weather, warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"PROB30 1214/1215 BKN030 1219/1222", "TEMP 1219/1222", "\nBCMG 1219/1222", "SHRA 1219/1222"})
    void aPeriodWithoutItsChangeGroupIsRefused(String groups) {
        assertThatThrownBy(() -> taf(FAIR, "TAF KJFK 121120Z 1212/1318 09004KT P6SM SKC " + groups + " OVC003"))
                .hasMessageContainingAll("line", "1219/1222");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LTAF", "URMK", "ETAR"})
    void aStationMayHoldAKeyword(String code) {
        Scenario day = FAIR.withEnvelopes(
                List.of(new Envelope(code, "IMC", FAIR.envelopes().get(0).corners())));
        assertThat(spells(metar(day, "METAR " + LOW.replace("KJFK", code)))).containsExactly(code + " 1651-1751");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "080520Z 0806/0912 CAVOK FM089900 CAVOK",
                "080520Z 0806/0972 CAVOK",
                "087720Z 0806/0912 CAVOK",
                "111720Z 1118/1224 OVC02"
            })
    void aDamagedTafThatIsNotInForceIsLeftOut(String old) {
        String text = "TAF KJFK " + old + "=\nTAF KJFK 112320Z 1200/1306 CAVOK FM121500 1SM OVC002 FM121600 CAVOK";
        assertThat(prevailing(text)).containsExactly("JFK 1500-1600");
        assertWarns(taf(FAIR, text), "Left out", "line 1");
    }

    @ParameterizedTest
    @CsvSource({
        "AMD KJFK 121425Z 1214/1318,JFK 1200-1425",
        "AMD KJFK 121440Z 1215/1318,JFK 1200-1440",
        "KJFK 121720Z 1218/1324,JFK 1200-1800"
    })
    void anAmendmentTakesOverWhenItIsIssued(String heading, String spell) {
        assertThat(prevailing(ROUTINE + "TAF " + heading + " CAVOK")).containsExactly(spell);
    }

    @Test
    void theLimitIsForAllFilesTogether(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("month.txt"), (LOW + "\n").repeat(10_000));
        assertThatThrownBy(() -> ReportText.read(Collections.nCopies(60, file)))
                .hasMessageContaining("16 MB for all files together");
    }
}
