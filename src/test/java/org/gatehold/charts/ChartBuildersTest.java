package org.gatehold.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import org.gatehold.charts.ChartBuilder.Point;
import org.gatehold.charts.report.FigureExport;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class ChartBuildersTest {
    private static final ChartArea AREA = ChartArea.of(600, 400, Theme.LIGHT);
    private static final List<String> CARRIERS = List.of("AA", "UA");

    private static BarChartBuilder bars(double... values) {
        return new BarChartBuilder("Carrier", CARRIERS, "Delay").add("Plan", Theme.GREEN, group -> values[group]);
    }

    private static List<Figure.Spot> spots(Figure figure) {
        ChartRenderingInfo drawn = new ChartRenderingInfo();
        FigureExport.image(figure, 1, drawn);
        return figure.spots(drawn).stream()
                .sorted(Comparator.comparing(spot -> spot.mark().tip()))
                .toList();
    }

    @Test
    void barsAreDrawnToScaleWhereTheyCanBeClicked() {
        Figure figure = bars(10, 30)
                .picking(group -> new Pick.OfCarrier(CARRIERS.get(group)))
                .draw(AREA, "Delay", "");
        List<Figure.Spot> spots = spots(figure);
        assertThat(spots)
                .extracting(Figure.Spot::mark)
                .containsExactly(
                        new Mark("Carrier: AA\nDelay: 10", new Pick.OfCarrier("AA")),
                        new Mark("Carrier: UA\nDelay: 30", new Pick.OfCarrier("UA")));
        Rectangle2D tall = spots.get(1).area().getBounds2D();
        assertThat(tall.getHeight() / spots.get(0).area().getBounds2D().getHeight())
                .isCloseTo(3, within(0.1));
        BufferedImage image = FigureExport.image(figure, 1, null);
        assertThat(image.getRGB((int) tall.getCenterX(), (int) tall.getCenterY()))
                .isEqualTo(Theme.GREEN.getRGB());
    }

    @Test
    void theAxisHoldsStacksAndNegativeBars() {
        Figure stacked =
                bars(10, 30).add("More", Theme.ORANGE, group -> 25).stacked().draw(AREA, "", "");
        assertThat(stacked.extentY().getLowerBound()).isZero();
        assertThat(stacked.extentY().getUpperBound()).isBetween(55.0, 70.0);
        Range lying = bars(-10, 30).lying().draw(AREA, "", "").extentX();
        assertThat(lying.contains(-10) && lying.contains(30)).isTrue();
    }

    @Test
    void aMissingValueHasNoBarAndABlankCell() {
        Figure figure = bars(Double.NaN, 4).draw(AREA, "", "");
        assertThat(spots(figure)).hasSize(1);
        assertThat(figure.data().rows()).containsExactly(List.of("AA", "Plan", ""), List.of("UA", "Plan", 4.0));
    }

    @Test
    void aLineSkipsWhatIsNotFiniteAndALevelSpansIt() {
        Figure figure = new LineChartBuilder("Rho", "Cost")
                .add(
                        "Plan",
                        Theme.GREEN,
                        ChartBuilder.SOLID,
                        List.of(new Point(1, 50), new Point(3, 60), new Point(9, Double.NaN)))
                .level("Bound", Theme.ORANGE, 45)
                .fromZero()
                .draw(AREA, "", "");
        assertThat(figure.data().rows())
                .containsExactly(
                        List.of("Plan", 1.0, 50.0),
                        List.of("Plan", 3.0, 60.0),
                        List.of("Bound", 1.0, 45.0),
                        List.of("Bound", 3.0, 45.0));
        assertThat(figure.extentY().getLowerBound()).isZero();
        assertThat(figure.zoomsBothWays()).isTrue();
    }

    @Test
    void nothingToShowStillHasAxes() {
        assertThat(spots(new LineChartBuilder("Rho", "Cost").draw(AREA, "", "")))
                .isEmpty();
        assertThat(Axes.numbers("", 5, 5).getRange()).isEqualTo(new Range(5, 6));
        assertThat(Axes.amounts("", 0).getRange()).isEqualTo(new Range(0, 1));
        assertThat(Axes.names("", List.of()).getRange()).isEqualTo(new Range(-0.5, 0.5));
    }
}
