package org.gatehold.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.imports.bts.BtsImport;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.synthetic.ConnectingShares;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an import infers comes from the whole day, whatever airports are chosen. */
class WholeDayTest {
    @TempDir
    Path folder;

    /** MQ shares most airports with AA, but among the aircraft that visit SFO only with UA. */
    private Imported bts(String airports, String partners) throws IOException {
        StringBuilder text = new StringBuilder(
                "FL_DATE,OP_UNIQUE_CARRIER,OP_CARRIER_FL_NUM,TAIL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME,CRS_ELAPSED_TIME,DEP_DELAY,ARR_DELAY,CANCELLED\n");
        int number = 0;
        for (String line : List.of(
                "AA SAN LAX SEA",
                "AA SEA LAX SAN",
                "AA QQQ LAX PDX",
                "MQ SAN LAX PDX",
                "MQ SFO LAX SAN",
                "UA SEA SFO LAX",
                "UA LAX SFO PDX")) {
            String[] cells = line.split(" ", -1);
            for (int hour = 6; hour < 12; hour++) {
                for (int leg = 0; leg < 2; leg++) {
                    int leaves = 100 * (hour + 2 * leg);
                    text.append(String.format(
                            Locale.ROOT,
                            "2019-07-01,%s,%d,N%d,%s,%s,%d,%d,60,%d,0,0\n",
                            cells[0],
                            number + 1,
                            number / 2,
                            cells[1 + leg],
                            cells[2 + leg],
                            leaves,
                            leaves + 100,
                            hour));
                    number++;
                }
            }
        }
        return BtsImport.read(
                Files.writeString(folder.resolve("day.csv"), text),
                LocalDate.parse("2019-07-01"),
                "",
                options(airports, partners),
                ImportLog.quiet());
    }

    private static ImportOptions options(String airports, String partners) {
        return ImportAnswers.options(
                Values.NONE.typed(ImportInputs.AIRPORTS, airports).typed(ImportInputs.PARTNERS, partners));
    }

    private static Map<String, Integer> loads(Scenario day) {
        Map<String, Integer> loads = new HashMap<>();
        day.itineraries().forEach(trip -> Stream.of(trip.leg1(), trip.leg2())
                .filter(Objects::nonNull)
                .forEach(leg -> loads.merge(leg, trip.passengers(), Integer::sum)));
        return loads;
    }

    @Test
    void choosingAirportsChangesNothingThatIsInferred() throws IOException {
        Scenario whole = bts("", "").scenario();
        Imported cut = bts("SFO", "");
        Scenario part = cut.scenario();
        Set<String> kept = part.flights().stream().map(Flight::id).collect(Collectors.toSet());

        assertThat(part.flights()).hasSize(36).isSubsetOf(whole.flights());
        assertThat(part.settings()).isEqualTo(whole.settings());
        assertThat(cut.report()).anyMatch(line -> line.contains("carriers share: AA+MQ."));
        assertThat(part.airports()).isSubsetOf(whole.airports());
        assertThat(part.envelopes()).hasSize(2).isSubsetOf(whole.envelopes());
        assertThat(part.history()).hasSize(36).isSubsetOf(whole.history());
        assertThat(loads(whole)).containsAllEntriesOf(loads(part));
        assertThat(part.itineraries().stream().filter(trip -> trip.leg2() != null))
                .isNotEmpty()
                .containsExactlyElementsOf(whole.itineraries().stream()
                        .filter(trip -> kept.contains(trip.leg1()) && kept.contains(trip.leg2()))
                        .toList());
        assertThat(new ConnectingShares(part).at("SFO"))
                .isEqualTo(new ConnectingShares(whole).at("SFO"))
                .isCloseTo(Airports.connectingShare("SFO").orElseThrow(), within(0.01));
        assertThat(cut.report()).anyMatch(line -> line.contains("too few") && line.contains("SEA 0% against 25%"));
    }

    @Test
    void partnersCanBeSet() throws IOException {
        assertThat(bts("SFO", "ua+mq").scenario().settings().partners()).containsExactly(List.of("UA", "MQ"));
        assertThat(bts("", "none").scenario().settings().partners()).isEmpty();
        Map.of("UA,MQ", "two or more", "UA+MQ,AA+MQ", "twice", "UA+ZZ", "no flight")
                .forEach((text, problem) -> assertThatThrownBy(() -> bts("", text))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(problem));
    }
}
