package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.gatehold.charts.report.FigureExport;
import org.gatehold.inputs.Values;
import org.gatehold.program.method.ProgramRuns;
import org.gatehold.program.powerrun.PowerRunInputs;
import org.gatehold.workbench.chart.ChartPane;
import org.jfree.chart.ChartRenderingInfo;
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
    void aClickAdoptsARunOrMovesTheLine() throws Exception {
        sampleOneDay();
        awaitPlan();
        clickOn("Program");
        clickOn("#tab-power-runs");
        String earliest =
                awaitChart("power-run-end-times").data().rows().get(0).get(0).toString();
        clickOn(earliest);
        await(() -> project().scenario().programs().get(0).until().toString().contains(earliest.replace("Z", ":00Z")));
        interact(() -> window.workspace.setInputs(
                "power-run", Values.NONE.with(PowerRunInputs.OVER, ProgramRuns.Parameter.RATE)));
        assertThat(awaitChart("power-run-delay").data().rows()).hasSize(2 * 7);
        ChartPane chart = lookup("#power-run-delay").queryAs(ChartPane.class);
        String lowest =
                awaitChart("power-run-delay").data().rows().get(0).get(0).toString();
        ChartRenderingInfo drawn = new ChartRenderingInfo();
        FigureExport.image(chart.drawn().orElseThrow(), 1, drawn);
        Rectangle2D bar = chart.drawn().orElseThrow().spots(drawn).get(0).area().getBounds2D();
        clickOn(chart.localToScreen(bar.getCenterX(), bar.getCenterY()));
        await(() -> project().scenario().programs().stream()
                .anyMatch(program -> program.ratesText().equals(lowest)));
        assertThat(project().inputsOf("power-run").get("capacity")).isNotNull().isNotEqualTo(lowest);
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
