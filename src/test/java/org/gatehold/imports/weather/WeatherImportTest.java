package org.gatehold.imports.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gatehold.app.Invocation;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotNames;
import org.gatehold.scenario.Validation;
import org.gatehold.scenario.WeatherSpell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherImportTest {
    /** 12 June 2025, from 1000Z, with envelopes at JFK, EWR and LGA. */
    private static final Scenario STORMY = ScenarioReader.read(Path.of("sample-scenarios", "new-york-afternoon"))
            .require();

    static final Scenario FAIR = STORMY.withWeather(List.of());
    private static final String METARS =
            """
            METAR KJFK 121151Z 18005KT 10SM FEW020 20/15 A2992 RMK AO2 OVC001
            SPECI KJFK 121220Z 18005KT 1 1/2SM R04R/2000FT BR SCT020 20/19 A2992
            KJFK 121251Z 18005KT 10SM OVC020 20/19 A2992
            METAR COR KJFK 121251Z 18005KT 10SM OVC009 20/19 A2992
            KLGA 121251Z AUTO 18005KT M1/4SM FG VV001 20/19 A2992
            KJFK 121351Z 18005KT 9999 BKN010 20/15 Q1013 TEMPO 0800 FG
            """;
    private static final String TAFS =
            """
            FTUS41 KOKX 121130
            TAFJFK
            TAF
            KJFK 121130Z 1212/1318 18005KT P6SM SCT020
            TEMPO 1213/1214 2SM BR
            FM121500 18005KT 5SM OVC008
            BECMG 1216/1217 BKN030
            PROB30 TEMPO 1219/1221 1/2SM +TSRA=
            KLGA 121130Z 1212/1312 18005KT CAVOK
            PROB40 1220/1222 OVC005=
            """;

    private static Values flags(String... pairs) {
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            texts.put(pairs[i], pairs[i + 1]);
        }
        return new Values(texts, false);
    }

    static ImportedWeather metar(Scenario day, String text, String... flags) {
        return MetarImport.read(day, List.of(new ReportText("wx.txt", text)), flags(flags));
    }

    static ImportedWeather taf(Scenario day, String text, String... flags) {
        return TafImport.read(day, List.of(new ReportText("wx.txt", text)), flags(flags));
    }

    static List<String> bad(List<WeatherSpell> spells) {
        return spells.stream()
                .filter(spell -> !spell.condition().equals("VMC"))
                .map(spell ->
                        spell.airport() + " " + SlotNames.stamp(spell.from()).substring(2) + "-"
                                + SlotNames.stamp(spell.until()).substring(2))
                .toList();
    }

    static Forecast forecast(ImportedWeather weather) {
        return Forecast.of(Validation.require(weather.scenario()).forecast());
    }

    private static double chance(Forecast forecast, String airport, String time) {
        Instant then = Instant.parse("2025-06-12T" + time + ":00Z");
        return forecast.branches().stream()
                .filter(branch -> branch.spells().stream()
                        .anyMatch(spell -> spell.airport().equals(airport)
                                && !spell.condition().equals("VMC")
                                && !then.isBefore(spell.from())
                                && then.isBefore(spell.until())))
                .mapToDouble(Forecast.Branch::probability)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "3SM BKN010,1000/3,false",
        "2 1/2SM CLR,1000/3,true",
        "21/2SM CLR,1000/2.5,false",
        "M1/4SM CLR,200/1/4,true",
        "1/4SM CLR,200/1/4,false",
        "P6SM SCT002,1000/8,false",
        "4800 NSC,1000/3,false",
        "4700 NSC,1000/3,true",
        "6000 1200SW NSC,1000/3,false",
        "0700 NSC,200/800m,true",
        "CAVOK,3500/8,false",
        "5SM VV///,1000/3,true",
        "10SM BKN009CB OVC030,1000/3,true",
        "10SM OVC030,KJFK=3500/8,true",
        "10SM OVC030,LGA=3500/8,false"
    })
    void weatherIsBadOnlyBelowTheMinima(String groups, String minima, boolean bad) {
        assertThat(metar(FAIR, "KJFK 121200Z 18005KT " + groups, "minima", minima)
                        .scenario()
                        .weather())
                .hasSize(bad ? 1 : 0);
    }

    @Test
    void anObservationHoldsUntilTheNextWhateverBecameOfTheLineBreaks() {
        for (String lineBreak : List.of("\n", "\r\n", " ", "", "=")) {
            assertThat(bad(metar(FAIR, METARS.replace("\n", lineBreak))
                            .scenario()
                            .weather()))
                    .containsExactly("JFK 1220-1351", "LGA 1251-1351");
            assertThat(taf(FAIR, TAFS.replace("\n", lineBreak.replace("=", " ")))
                            .scenario()
                            .forecast())
                    .isEqualTo(taf(FAIR, TAFS).scenario().forecast());
        }
    }

    @Test
    void theScenariosOwnWeatherStaysWhereNoReportSpeaks() {
        assertThat(bad(metar(STORMY, "KJFK 122000Z 10SM CLR").scenario().weather()))
                .containsExactlyInAnyOrder("EWR 1800-2300", "LGA 1800-2300", "JFK 1800-2000", "JFK 2100-2300");
        Forecast fair = forecast(taf(STORMY, "KJFK 121130Z 1212/1318 CAVOK"));
        assertThat(bad(fair.realised(STORMY, fair.branches().get(0)).weather()))
                .containsExactly("EWR 1800-2300", "LGA 1800-2300");
    }

    @Test
    void anotherDateIsRefusedUntilItIsLaidOntoTheDay() {
        String text = "TAF KJFK 311730Z 3118/0124 P6SM SKC FM010100 1SM OVC003 FM010200 P6SM SKC";
        assertThatThrownBy(() -> taf(FAIR, text)).hasMessageContainingAll("do not overlap", "--report-date 2025-06-01");
        assertThat(forecast(taf(FAIR, text, "report-date", "2024-12-31"))
                        .branches()
                        .get(0)
                        .spells())
                .containsExactly(new WeatherSpell(
                        "JFK", Instant.parse("2025-06-13T01:00:00Z"), Instant.parse("2025-06-13T02:00:00Z"), "IMC"));
    }

    @Test
    void groupsAreIndependentAndKnownAnHourAhead() {
        Forecast forecast = forecast(taf(FAIR, TAFS, "tempo", "20%"));
        List<Forecast.Branch> branches = forecast.branches();
        assertThat(branches).hasSize(8);
        assertThat(bad(branches.get(0).spells())).containsExactly("JFK 1500-1700");
        assertThat(branches.get(0).probability()).isCloseTo(0.8 * 0.7 * 0.6, within(1e-6));
        for (int one = 0; one < 8; one++) {
            for (int other = 0; other < one; other++) {
                List<String> these = bad(branches.get(one).spells());
                List<String> those = bad(branches.get(other).spells());
                String hour = these.contains("JFK 1300-1400") != those.contains("JFK 1300-1400")
                        ? "12"
                        : these.contains("JFK 1900-2100") != those.contains("JFK 1900-2100") ? "18" : "19";
                assertThat(forecast.bulletin(one, other)).contains(Instant.parse("2025-06-12T" + hour + ":00:00Z"));
            }
        }
    }

    @Test
    void everyGroupKeepsItsProbabilityWithinTheLimitOnOutcomes() {
        Forecast forecast = forecast(
                taf(
                        FAIR,
                        TAFS
                                + "KEWR 121130Z 1212/1312 1SM OVC004 TEMPO 1214/1215 5SM SCT004 PROB30 1217/1218 CAVOK FM122000 CAVOK TEMPO 1222/1223 VV002"));
        assertThat(forecast.branches()).hasSizeBetween(4, Limits.FORECAST_OUTCOMES);
        Map.of(
                        "JFK 13:30",
                        0.5,
                        "JFK 16:30",
                        1.0,
                        "JFK 19:30",
                        0.3,
                        "LGA 21:00",
                        0.4,
                        "EWR 14:30",
                        0.5,
                        "EWR 17:30",
                        0.7,
                        "EWR 22:30",
                        0.5)
                .forEach((where, stated) -> assertThat(chance(forecast, where.substring(0, 3), where.substring(4)))
                        .as(where)
                        .isCloseTo(stated, within(1e-5)));
    }

    @Test
    void anAmendmentTakesOverAndOldCodesAreRead() {
        String amended = "TAF AMD KJFK 121400Z 1214/1318 CAVOK= TAF KJFK 121130Z 1212/1318 1SM OVC002=";
        assertThat(bad(forecast(taf(FAIR, amended)).branches().get(0).spells())).containsExactly("JFK 1200-1400");
        String old = "TAF AMD KJFK AMD 121212 9999 SKC BECMG 1415 0400 SN FM0100 9999 SKC TEMPO 0203 BKN005 AMD 1151=";
        assertThat(bad(forecast(taf(FAIR, old)).branches().get(1).spells()))
                .containsExactly("JFK 1400-0100", "JFK 0200-0300");
    }

    @Test
    void damageIsNamedByLine() {
        assertThatThrownBy(() -> taf(FAIR, TAFS.replace("OVC008", "OVC08")))
                .hasMessageContaining("wx.txt, line 6, \"OVC08\"");
        assertThatThrownBy(() -> taf(FAIR, TAFS.replace("FM121500", "121500")))
                .hasMessageContaining("second visibility");
        assertThat(metar(FAIR, METARS.replace("OVC009", "OVCOO9")).notes()).anyMatch(note -> note.contains("line 4"));
    }

    @Test
    @Timeout(120)
    void damagedReportsGiveASoundScenarioOrAMessage() {
        Scenario small = FAIR.withItineraries(List.of())
                .withFlights(FAIR.flights().stream()
                        .filter(flight ->
                                flight.tail().equals(FAIR.flights().get(0).tail()))
                        .toList());
        Random random = new Random(1);
        String letters = "0123456789012345/ =\nZFMSPK\u00e9\u0663";
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            StringBuilder text = new StringBuilder(trial % 3 == 0 ? METARS : TAFS);
            for (int blows = 1 + random.nextInt(5); blows > 0 && !text.isEmpty(); blows--) {
                int from = random.nextInt(text.length());
                int until = Math.min(text.length(), from + random.nextInt(30));
                switch (random.nextInt(8)) {
                    case 0 -> text.delete(from, until);
                    case 1 ->
                        text.insert(
                                random.nextInt(text.length()),
                                text.substring(from, until).repeat(1 + random.nextInt(40)));
                    case 2 -> text.setLength(from);
                    default -> text.setCharAt(from, letters.charAt(random.nextInt(letters.length())));
                }
            }
            Scenario result;
            try {
                result = (trial % 3 == 0 ? metar(small, text.toString()) : taf(small, text.toString())).scenario();
            } catch (BadInputException message) {
                assertThat(message).hasMessageContaining("wx.txt");
                refused++;
                continue;
            }
            assertThat(Validation.require(result).flights()).isEqualTo(small.flights());
        }
        assertThat(refused).isBetween(100, 1400);
    }

    @Test
    void theCommandWritesANewFolderThatTheForecastStudyRuns(@TempDir Path folder) throws IOException {
        Path day = folder.resolve("day");
        Scenario teaching = Samples.read(Samples.TEACHING);
        ScenarioWriter.write(teaching, day);
        Path file = Files.writeString(folder.resolve("taf.txt"), "TAF KORD 0500/0606 P6SM SKC PROB30 0500/0524 OVC004");
        assertThat(Invocation.of("import", "taf", day, file, "--out", day.resolve("."))
                        .status())
                .isEqualTo(2);
        Invocation run = Invocation.of(
                "import", "taf", day, file, "--report-date", "2020-03-05", "--out", folder.resolve("new"));
        assertThat(run.out()).as(run.err()).contains("2 outcomes", "30%");
        assertThat(Invocation.of("forecast", folder.resolve("new"), "--out", folder.resolve("study"))
                        .status())
                .isZero();
    }

    @Test
    void aStationIsMatchedByEitherCode() {
        List<Envelope.Corner> corners = FAIR.envelopes().get(0).corners();
        Scenario world = FAIR.withEnvelopes(Stream.of("HNL", "LHR", "KSFO")
                .map(code -> new Envelope(code, "IMC", corners))
                .toList());
        assertThat(metar(world, "PHNL 121200Z 1SM EGLL 121200Z 0800 SFO 121200Z VV002")
                        .scenario()
                        .weather())
                .extracting(WeatherSpell::airport)
                .containsExactly("HNL", "KSFO", "LHR");
    }
}
