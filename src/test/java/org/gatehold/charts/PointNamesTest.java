package org.gatehold.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiConsumer;
import org.gatehold.charts.report.FigureExport;
import org.gatehold.files.DataTable;
import org.junit.jupiter.api.Test;

class PointNamesTest {
    private static final List<String> NAMES = List.of("Alpha", "Bravo", "Charlie", "Delta", "Echo", "Foxtrot");

    /** With every name at one point. */
    private static String drawn(BiConsumer<ChartBuilder, String> naming) throws Exception {
        ChartBuilder builder = new ChartBuilder(
                new ChartArea(500, 300, Theme.LIGHT, 1, null, null),
                Axes.numbers("x", 0, 10),
                Axes.numbers("y", 0, 10));
        NAMES.forEach(name -> naming.accept(builder, name));
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        FigureExport.svg(builder.finish(
                        "Points",
                        "",
                        DataTable.of(NAMES).column("name", name -> name).table()))
                .writeTo(svg);
        return svg.toString(StandardCharsets.UTF_8);
    }

    @Test
    void crowdedDotsAllKeepTheirNames() throws Exception {
        assertThat(drawn((builder, name) -> builder.name(name, new ChartBuilder.Dot(5, 5, 10, Mark.of(name)))))
                .contains(NAMES);
    }

    @Test
    void labelsTakeTheFourCornersAndNoMore() throws Exception {
        assertThat(drawn((builder, name) -> builder.labelIfRoom(name, 5, 5)))
                .contains(NAMES.subList(0, 4))
                .doesNotContain(NAMES.subList(4, 6));
    }
}
