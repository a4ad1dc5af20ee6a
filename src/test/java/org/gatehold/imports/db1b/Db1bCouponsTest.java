package org.gatehold.imports.db1b;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.scenario.BadInputException;
import org.gatehold.synthetic.MarketDemand.Routing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class Db1bCouponsTest {
    private static final String HEADER =
            "ItinID,MktID,SeqNum,Coupons,Year,Quarter,Origin,Dest,Break,OpCarrier,Passengers";

    /** A round trip, a trip of three legs, a stretch over land, and a ticket that lacks its second coupon. */
    private static final List<String> ROWS = List.of(
            "1,11,1,3,2019,1,BOS,CLT,,AA,90.00",
            "1,11,2,3,2019,1,CLT,MIA,X,AA,90.00",
            "1,12,3,3,2019,1,MIA,BOS,X,AA,90.00",
            "2,21,1,3,2019,1,BOS,CLT,NA,AA,9",
            "2,21,2,3,2019,1,CLT,MIA,NA,AA,9",
            "2,21,3,3,2019,1,MIA,EYW,X,AA,9",
            "3,31,1,3,2019,1,BOS,JFK,,AA,18",
            "3,31,2,3,2019,1,JFK,LGA,,--,18",
            "3,31,3,3,2019,1,LGA,ORD,X,AA,18",
            "4,41,1,3,2019,1,SEA,DEN,,UA,27",
            "4,41,3,3,2019,1,DEN,IAH,X,UA,27");

    private static final Map<Routing, Double> DAILY = Map.of(
            new Routing("BOS", "CLT", "MIA"),
            11.0,
            new Routing("MIA", "", "BOS"),
            10.0,
            new Routing("MIA", "", "EYW"),
            1.0,
            new Routing("BOS", "", "JFK"),
            2.0,
            new Routing("LGA", "", "ORD"),
            2.0,
            new Routing("SEA", "", "DEN"),
            3.0,
            new Routing("DEN", "", "IAH"),
            3.0);

    @TempDir
    Path folder;

    private final ImportLog log = ImportLog.quiet();

    private Map<Routing, Double> read(String header, List<String> rows) throws IOException {
        return Db1bCoupons.read(
                        Files.writeString(folder.resolve("coupons.csv"), header + "\n" + String.join("\n", rows)), log)
                .surveyed();
    }

    @Test
    void ticketsAreCutIntoTripsAndScaledToADay() throws IOException {
        assertThat(read(HEADER, ROWS)).isEqualTo(DAILY);
        assertThat(String.join(" ", log.notes()))
                .contains("of 90 days", "two legs at a time: 1.", "left out: 1.", "at the gaps: 1.");
    }

    @Test
    void eitherBreaksOrMarketsEndATripInAnyOrderOfRows() throws IOException {
        for (int seed = 0; seed < 10; seed++) {
            List<String> rows = new ArrayList<>(ROWS);
            Collections.shuffle(rows, new Random(seed));
            assertThat(read(HEADER.replace("Break", "Other"), rows)).isEqualTo(DAILY);
            assertThat(read(
                            "ITIN_ID,A,SEQ_NUM,B,YEAR,QUARTER,ORIGIN,DEST,TRIP_BREAK,OPERATING_CARRIER,PASSENGERS",
                            rows))
                    .isEqualTo(DAILY);
        }
    }

    @Test
    void twoQuartersAreAveraged() throws IOException {
        assertThat(read(HEADER, List.of("1,1,1,1,2019,3,BOS,CLT,X,AA,46", "2,2,1,1,2019,4,BOS,CLT,X,AA,46")))
                .isEqualTo(Map.of(new Routing("BOS", "", "CLT"), 5.0));
    }

    @Test
    void theWrongTableAndRepeatedCouponsAreRefused() {
        assertThatThrownBy(() -> read("ItinID,Coupons,Origin,Passengers", List.of("1,2,BOS,1")))
                .hasMessageContaining("Ticket table");
        assertThatThrownBy(() -> read(HEADER, List.of(ROWS.get(0), ROWS.get(0))))
                .hasMessageContaining("coupon 1 twice");
    }

    @Test
    @Timeout(60)
    void aDamagedFileIsReadOrGetsAMessage() throws IOException {
        byte[] whole = (HEADER + "\n" + String.join("\n", ROWS)).getBytes(StandardCharsets.UTF_8);
        String noise = ",,\n\"-.09EX ;\0\u00ff";
        int refused = 0;
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            byte[] bytes = Arrays.copyOf(whole, seed % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int hits = random.nextInt(4); hits > 0; hits--) {
                bytes[random.nextInt(bytes.length)] = (byte) noise.charAt(random.nextInt(noise.length()));
            }
            try {
                assertThat(Db1bCoupons.read(Files.write(folder.resolve("damaged.csv"), bytes), log)
                                .surveyed()
                                .values())
                        .isNotEmpty()
                        .allMatch(passengers -> passengers > 0 && Double.isFinite(passengers));
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("damaged.csv");
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 350);
    }
}
