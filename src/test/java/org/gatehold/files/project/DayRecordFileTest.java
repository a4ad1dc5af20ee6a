package org.gatehold.files.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.files.scenario.Samples;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DayRecordFileTest {
    private static final Instant T = Cases.at("07:00");
    private static final Instant LATER = Cases.at("09:00");
    private static final DayRecord DAY = new DayRecord(
            "Zoë\n\"Z\"",
            "Fog",
            "0123",
            Levers.USUAL.withRho(0.3),
            new Sampling(DelaySource.MODELLED, 1, Long.MAX_VALUE, "Late"),
            List.of(
                    Decision.issue(
                            T,
                            new Program(
                                    "SFO",
                                    T,
                                    LATER,
                                    List.of(20, 30),
                                    40,
                                    Scope.parse("900 ZLA"),
                                    T,
                                    Set.of("LAX"),
                                    false,
                                    Set.of("ZA"),
                                    45,
                                    false)),
                    Decision.issue(T, Program.of("SFO", T, LATER, List.of(20))),
                    Decision.extend(T, "SFO", LATER),
                    Decision.cancel(T, "SFO"),
                    Decision.groundStop(T, "SFO", LATER, Scope.within(400)),
                    new Decision.Hold(T, "f1", LATER),
                    new Decision.Release(T, "f1"),
                    new Decision.Advice(T, LATER),
                    new Decision.Advice(LATER, null),
                    Decision.compress(LATER, "SFO"),
                    Decision.substitute(LATER, "SFO", "f1", "f2")));

    @TempDir
    Path folder;

    @Test
    void everyKindOfDecisionComesBackFromAFileAndFromAProject() {
        DayRecordFile.write(DAY, folder.resolve("a.day"));
        assertThat(DayRecordFile.read(folder.resolve("a.day"))).isEqualTo(DAY);
        Project project = Project.of(Samples.read(Samples.TEACHING)).withDay(DAY);
        ProjectFile.write(project, folder.resolve("a.gatehold"));
        assertThat(ProjectFile.open(folder.resolve("a.gatehold"))).isEqualTo(project);
    }

    @Test
    void whatIsNotAWholeDayIsRefusedByName() throws IOException {
        Path file = folder.resolve("a.day");
        DayRecordFile.write(DAY, file);
        String good = Files.readString(file);
        Map<String, String> refusals = Map.of(
                good.substring(0, good.length() / 2),
                "damaged",
                "",
                "damaged",
                "{\"format\": 7, \"name\": \"a scenario\"}",
                "not a day flown",
                good.replace("\"format\": 2", "\"format\": 3"),
                "Upgrade",
                good.replace("\"release\"", "\"divert\""),
                "decision 7, kind",
                good.replace("\"flight\"", "\"plane\""),
                "decision 6, flight",
                good.replace("[ 20 ]", "[ 0 ]"),
                "decision 2, rate",
                good + " ".repeat(5 << 20),
                "more than 4 MB");
        for (Map.Entry<String, String> refusal : refusals.entrySet()) {
            Files.writeString(file, refusal.getKey());
            assertThatThrownBy(() -> DayRecordFile.read(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("a.day", refusal.getValue());
        }
    }
}
