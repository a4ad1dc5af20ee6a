package org.gatehold.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gatehold.Slow;
import org.gatehold.endtime.BallotFile;
import org.gatehold.imports.bts.BtsImport;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.ssim.SsimImport;
import org.gatehold.imports.ssim.SsimSample;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;

/** Whatever is done to a file, it is read or refused with a message. */
@Slow
class DamagedSourcesTest {
    private static final List<String> JUNK = List.of(
            "",
            " ",
            "-1",
            "0",
            "9999",
            "99999999999999999999",
            "1e308",
            "NaN",
            "2400",
            "00XXX00",
            "31FEB25",
            "13/13/13",
            "31/12/9999",
            "06/10/2025",
            "\"",
            ",",
            "\n",
            "\r",
            "#",
            "\0",
            "é",
            "ß",
            "٣",
            "A",
            "Total");
    private static final Pattern WORD = Pattern.compile("[^\\s,]+");
    private static final Values JUNE_10 = Values.NONE.typed(ImportInputs.DATE, "2025-06-10");

    private static byte[] damage(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
            List<MatchResult> words = WORD.matcher(damaged).results().toList();
            if (words.isEmpty()) {
                break;
            }
            MatchResult word = words.get(random.nextInt(words.size()));
            int at = word.start() + random.nextInt(word.group().length());
            String junk = JUNK.get(random.nextInt(JUNK.size()));
            switch (random.nextInt(8)) {
                case 0 -> damaged.setLength(at);
                case 1 -> damaged.insert(at, junk);
                case 2 -> damaged.replace(at, at + junk.length(), junk);
                case 3 -> damaged.replace(word.start(), word.end(), junk);
                case 4 ->
                    damaged.replace(
                            word.start(),
                            word.end(),
                            words.get(random.nextInt(words.size())).group());
                case 5 -> damaged.append(damaged.substring(damaged.lastIndexOf("\n", at) + 1));
                default -> damaged.setCharAt(at, (char) ('0' + random.nextInt(10)));
            }
        }
        byte[] bytes = damaged.toString().getBytes(StandardCharsets.UTF_8);
        if (bytes.length > 0 && random.nextInt(8) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    /** Damages one of some files, and hands over their folder. */
    private static void survives(Map<String, String> files, long seed, Consumer<Path> reader) throws IOException {
        Random random = new Random(seed);
        String victim = files.keySet().stream().sorted().toList().get(random.nextInt(files.size()));
        Path folder = Files.createTempDirectory("damaged");
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            Files.write(folder.resolve(victim), damage(files.get(victim), random));
            assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
                try {
                    reader.accept(folder);
                } catch (BadInputException refusal) {
                    assertThat(refusal).hasMessageStartingWith("error: ").hasMessageNotContaining("Exception");
                }
            });
        } finally {
            for (String name : files.keySet()) {
                Files.deleteIfExists(folder.resolve(name));
            }
            Files.delete(folder);
        }
    }

    @Property(tries = 400, seed = "7")
    void ssim(@ForAll long seed) throws IOException {
        survives(Map.of("s", SsimSample.DAY), seed, folder -> {
            SsimImport.firstDate(folder.resolve("s"));
            ImportKind.SSIM.read(folder.resolve("s"), JUNE_10, ImportLog.quiet());
        });
    }

    @Property(tries = 400, seed = "7")
    void bts(@ForAll long seed) throws IOException {
        String text =
                """
   FL_DATE,OP_CARRIER,FL_NUM,TAIL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME,CRS_ELAPSED_TIME,DEP_DELAY,AIR_TIME,DISTANCE,CANCELLED
   10/06/2025,ZA,1,N1,BOS,ORD,0700,0840,160,5,130,867,0
   10/06/2025,ZA,2,N1,ORD,QQQ,0930,1105,155,-3,125,888,0
   11/06/2025,ZA,3,N2,DEN,BOS,2300,0500,240,,,1754,1
   """;
        survives(Map.of("b", text), seed, folder -> {
            BtsImport.firstDate(folder.resolve("b"));
            ImportKind.BTS.read(folder.resolve("b"), JUNE_10, ImportLog.quiet());
        });
    }

    @Property(tries = 400, seed = "7")
    void roadef(@ForAll long seed) throws IOException {
        survives(
                OtherImportsTest.ROADEF,
                seed,
                folder -> ImportKind.ROADEF.read(folder, Values.NONE, ImportLog.quiet()));
    }

    @Property(tries = 400, seed = "7")
    void ballots(@ForAll long seed, @ForAll boolean grades) throws IOException {
        survives(
                Map.of("v", "airline,operations,3 h,4 h\nZA,90,10,40\nZB,50,70,20\nZC,45,0,60\n"),
                seed,
                folder -> assertThat(BallotFile.outcome(
                                BallotFile.read(folder.resolve("v"), grades, 0.4, warning -> {}), null))
                        .contains("winner"));
    }
}
