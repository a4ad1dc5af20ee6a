package org.gatehold.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.files.DataTable;
import org.gatehold.files.TableBuilder;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.TextAnchor;

/** A chart of bars for named groups: side by side or stacked, and upright or, where names are long, lying down. */
public final class BarChartBuilder {
    private static final int FIGURE_PIXELS = 20;
    private static final double LETTER_PIXELS = 7;

    private static final double GROUP_WIDTH = 0.76;
    private static final double THICKEST_PIXELS = 56;

    /**
     * A bar's height, and how many flights lie behind it.
     *
     * @param expected the part of the height that has not happened yet, which is drawn light
     */
    public record Counted(double height, int flights, double expected) {
        public Counted(double height, int flights) {
            this(height, flights, 0);
        }
    }

    /** Its counts are empty where no flights are counted. */
    private record Series(String name, Color colour, List<Double> values, List<Counted> counted) {}

    private final String groupLabel;
    private final List<String> groups;
    private final String valueLabel;
    private final List<Series> series = new ArrayList<>();
    private boolean stacked;
    private boolean lying;
    private IntFunction<Pick> pickOfGroup = group -> Pick.NOTHING;
    private String whenEmpty = "There is none.";

    public BarChartBuilder(String groupLabel, List<String> groups, String valueLabel) {
        this.groupLabel = groupLabel;
        this.groups = groups;
        this.valueLabel = valueLabel;
    }

    /** A value that is not a number has no bar. */
    public BarChartBuilder add(String name, Color colour, IntToDoubleFunction valueOfGroup) {
        series.add(new Series(
                name,
                colour,
                IntStream.range(0, groups.size())
                        .mapToDouble(valueOfGroup)
                        .boxed()
                        .toList(),
                List.of()));
        return this;
    }

    /** One plan's bars. */
    public BarChartBuilder addCounted(String name, Color colour, IntFunction<Counted> valueOfGroup) {
        List<Counted> values =
                IntStream.range(0, groups.size()).mapToObj(valueOfGroup).toList();
        series.add(new Series(name, colour, values.stream().map(Counted::height).toList(), values));
        return whenEmpty("No flight here is held.");
    }

    public BarChartBuilder picking(IntFunction<Pick> pick) {
        pickOfGroup = pick;
        return this;
    }

    public BarChartBuilder whenEmpty(String reason) {
        whenEmpty = reason;
        return this;
    }

    public BarChartBuilder stacked() {
        stacked = true;
        return this;
    }

    /** With each bar's value at its end. */
    public BarChartBuilder lying() {
        lying = true;
        return this;
    }

    public Figure draw(ChartArea canvas, String title, String subtitle) {
        return builder(canvas).finish(title, subtitle, data());
    }

    /** For a chart that adds to the bars. */
    public ChartBuilder builder(ChartArea canvas) {
        double[] ends = new double[groups.size()];
        List<List<ChartBuilder.Bar>> layers = IntStream.range(0, series.size())
                .mapToObj(s -> layer(s, ends, canvas))
                .toList();
        double most = layers.stream()
                .flatMap(List::stream)
                .mapToDouble(bar -> lying ? bar.right() : bar.top())
                .max()
                .orElse(0);
        double least = Math.min(
                0,
                layers.stream()
                        .flatMap(List::stream)
                        .mapToDouble(bar -> lying ? bar.left() : bar.bottom())
                        .min()
                        .orElse(0));
        ValueAxis names = Axes.names(lying ? "" : groupLabel, groups);
        ValueAxis values = least < 0
                ? Axes.numbers(valueLabel, 1.1 * least, 1.22 * most - 0.2 * least)
                : Axes.amounts(valueLabel, lying ? withRoomForFigure(most, canvas) : most);
        names.setInverted(lying);
        ChartBuilder builder =
                lying ? new ChartBuilder(canvas, values, names) : new ChartBuilder(canvas, names, values);
        builder.plot().setDomainGridlinesVisible(lying);
        builder.plot().setRangeGridlinesVisible(!lying);
        // The figures of thin bars side by side would run into each other.
        boolean figures = lying
                && !stacked
                && (series.size() == 1
                        || groups.size() * series.size() * FIGURE_PIXELS * canvas.typeScale() <= canvas.height());
        for (int s = 0; s < series.size(); s++) {
            paint(builder, series.get(s), layers.get(s));
            for (ChartBuilder.Bar bar : figures ? layers.get(s) : List.<ChartBuilder.Bar>of()) {
                builder.label(
                        " " + Words.number(bar.left() + bar.right()),
                        bar.right(),
                        (bar.bottom() + bar.top()) / 2,
                        TextAnchor.CENTER_LEFT);
            }
        }
        for (int g = 0; g < groups.size() && lying && stacked; g++) {
            builder.label(" " + Words.number(ends[g]), ends[g], g, TextAnchor.CENTER_LEFT);
        }
        if (most == 0 && least == 0) {
            builder.empty(whenEmpty);
        }
        return builder;
    }

    /** The end of an axis on which the longest bar still has its figure beside it, however narrow the chart. */
    private double withRoomForFigure(double most, ChartArea canvas) {
        int names = groups.stream().mapToInt(String::length).max().orElse(0);
        double letters = canvas.width() / (LETTER_PIXELS * canvas.typeScale()) - names;
        int figure = Words.number(most).length();
        return most * Math.max(1.1, 1 + figure / Math.max(figure, letters - figure));
    }

    private void paint(ChartBuilder builder, Series one, List<ChartBuilder.Bar> bars) {
        String name = series.size() == 1 ? "" : one.name;
        if (lying || one.counted.stream().allMatch(bar -> bar.expected == 0)) {
            builder.bars(name, one.colour, bars);
            return;
        }
        builder.bars(
                name,
                one.colour,
                IntStream.range(0, bars.size())
                        .mapToObj(g -> {
                            ChartBuilder.Bar whole = bars.get(g);
                            return new ChartBuilder.Bar(
                                    whole.left(),
                                    whole.right(),
                                    whole.bottom(),
                                    whole.top() - one.counted.get(g).expected,
                                    whole.mark());
                        })
                        .toList());
        builder.bars("Expected", Theme.faint(one.colour, Theme.EXPECTED), bars);
    }

    private List<ChartBuilder.Bar> layer(int place, double[] ends, ChartArea canvas) {
        Series one = series.get(place);
        int abreast = stacked ? 1 : series.size();
        double width = Math.min(
                GROUP_WIDTH / abreast, THICKEST_PIXELS * groups.size() / (lying ? canvas.height() : canvas.width()));
        List<ChartBuilder.Bar> bars = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            double value = one.values.get(g);
            if (!Double.isNaN(value)) {
                double side = g - abreast * width / 2 + (stacked ? 0 : place * width);
                double base = stacked ? ends[g] : 0;
                ends[g] = base + value;
                double low = Math.min(base, ends[g]);
                double high = Math.max(base, ends[g]);
                Mark mark = new Mark(
                        (series.size() == 1 ? "" : one.name + "\n") + groupLabel + ": " + groups.get(g) + "\n"
                                + valueLabel + ": " + Words.number(value)
                                + (one.counted.isEmpty() || value == one.counted.get(g).flights
                                        ? ""
                                        : " over " + Words.count(one.counted.get(g).flights, "flight")),
                        pickOfGroup.apply(g));
                bars.add(
                        lying
                                ? new ChartBuilder.Bar(low, high, side, side + 0.94 * width, mark)
                                : new ChartBuilder.Bar(side, side + 0.94 * width, low, high, mark));
            }
        }
        return bars;
    }

    public DataTable data() {
        TableBuilder<DataTable.Grouped<Series, Integer>> bars = DataTable.grouped(
                series, one -> IntStream.range(0, groups.size()).boxed().toList());
        if (series.stream().allMatch(one -> one.counted.isEmpty())) {
            return bars.column(groupLabel, bar -> groups.get(bar.item()))
                    .column("Series", bar -> bar.group().name)
                    .column(valueLabel, bar -> Optional.of(bar.group().values.get(bar.item()))
                            .filter(value -> !value.isNaN()))
                    .table();
        }
        return bars.column("Plan", bar -> bar.group().name)
                .column(groupLabel, bar -> groups.get(bar.item()))
                .column(valueLabel, bar -> bar.group().values.get(bar.item()))
                .column("Flights counted", bar -> bar.group().counted.get(bar.item()).flights)
                .table();
    }
}
