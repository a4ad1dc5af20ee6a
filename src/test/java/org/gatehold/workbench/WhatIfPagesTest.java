package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WhatIfPagesTest extends Driver {
    @Override
    Optional<Path> opening() {
        return Optional.of(Path.of("sample-scenarios/san-francisco-fog"));
    }

    private String line() {
        return project().inputsOf("afp").getOrDefault("line", "");
    }

    @Test
    void aClickOnTheMapMovesTheLineAndIsSavedWithTheProject() throws Exception {
        awaitPlan();
        clickOn("Program");
        clickOn("#tab-power-runs");
        assertThat(awaitChart("power-run-delay").data().rows()).hasSize(2 * 7);
        clickOn("#tab-airspace");
        awaitChart("afp-map");
        assertThat(line()).isEmpty();
        clickOn("#afp-map");
        await(() -> line().contains(":"));
        awaitChart("afp-map");
        Path saved = answer("afp");
        menu("afp-export", "Results to a folder");
        await(() -> Files.exists(saved.resolve("summary.json")));
        assertThat(saved.resolve("slots.csv")).content().contains("due_at_line");
    }
}
