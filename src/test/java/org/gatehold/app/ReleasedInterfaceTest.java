package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.gatehold.app.Recording.EXIT;
import static org.gatehold.app.Recording.REQUIRED;
import static org.gatehold.app.Recording.words;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gatehold.Slow;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Scripts written for the release keep working: anything may be added, and nothing taken away. */
class ReleasedInterfaceTest {
    @TestFactory
    Stream<DynamicTest> everyCommandKeepsItsFlagsAndParameters() throws IOException {
        Map<String, Map<String, String>> now = Recording.commands();
        return Recording.read(Recording.COMMANDS).entrySet().stream()
                .map(command -> dynamicTest(command.getKey(), () -> {
                    assertThat(now.keySet()).contains(command.getKey());
                    assertAccepts(command.getKey(), command.getValue(), now.get(command.getKey()));
                }));
    }

    private static void assertAccepts(String command, Map<String, String> released, Map<String, String> now) {
        assertThat(now.keySet()).as(command).containsAll(released.keySet());
        assertSoftly(softly -> now.forEach((name, facts) -> {
            List<String> was = words(released.getOrDefault(name, ""));
            if (!was.contains(REQUIRED)) {
                softly.assertThat(facts).as("%s %s", command, name).doesNotContain(REQUIRED);
            }
            was.stream().filter(fact -> !fact.equals(REQUIRED)).forEach(fact -> softly.assertThat(facts)
                    .as("%s %s", command, name)
                    .contains(fact));
        }));
    }

    /** The runs go in order, since a few read what an earlier one wrote. */
    @Slow
    @TestFactory
    Stream<DynamicTest> everyRunKeepsItsStatusFilesColumnsAndKeys(@TempDir Path work) throws IOException {
        return Recording.read(Recording.RUNS).entrySet().stream()
                .map(run -> dynamicTest(
                        run.getKey(),
                        () -> assertGives(run.getKey(), run.getValue(), Recording.run(run.getKey(), work))));
    }

    private static void assertGives(String line, Map<String, String> released, Recording.Run run) {
        Map<String, String> now = run.facts();
        assertThat(now.get(EXIT)).as("status of %s%n%s", line, run.errors()).isEqualTo(released.get(EXIT));
        assertThat(now.keySet()).as("files of %s", line).containsAll(released.keySet());
        assertSoftly(softly -> released.forEach((name, shape) -> {
            if (name.endsWith(".csv")) {
                softly.assertThat(now.get(name) + ",").as("columns of %s", name).startsWith(shape + ",");
            } else if (name.endsWith(".json")) {
                softly.assertThat(words(now.get(name)))
                        .as("keys of %s from %s", name, line)
                        .containsAll(words(shape));
            }
        }));
    }
}
