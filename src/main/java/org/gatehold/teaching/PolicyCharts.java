package org.gatehold.teaching;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Bar;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.teaching.method.GateDilemma;
import org.gatehold.teaching.method.HoldOrGo;

/** The regions in which holding or going is best, each cell found by solving the Bellman equation. */
public final class PolicyCharts {
    public static final String CAPTION = "The hold-or-go process of Jacquillat's section 2. All figures are modelled.";

    private static final int MOST_ON_BOARD = 300;
    private static final int MOST_CONNECTING = 60;
    private static final int STEPS = 150;

    private record Extent(String label, double most) {}

    /** A stretch of one column over which one decision is best. */
    private record Stretch(double across, double from, double to, String decision) {}

    private PolicyCharts() {}

    public static String sentence(GateDilemma dilemma) {
        return "Alone at the gate, A should wait for its " + Words.number(dilemma.connectingA())
                + " connecting passengers unless it has " + Words.number(dilemma.leastToGoAlone())
                + " or more on board. With B waiting too, the runway matters: one of them may go though either, alone, would hold.";
    }

    public static Figure oneDeparture(GateDilemma dilemma, ChartArea canvas) {
        return regions(
                "One departure: hold or go",
                "Holding pays when many connect and few are on board.",
                new Extent("Passengers on board A", MOST_ON_BOARD),
                new Extent("Passengers connecting to A", MOST_CONNECTING),
                List.of("Hold", "Go"),
                (onBoard, connecting) ->
                        dilemma.decideAlone(onBoard, connecting).serve(),
                canvas);
    }

    public static Figure twoDepartures(GateDilemma dilemma, ChartArea canvas) {
        return regions(
                "Two departures: who goes first",
                "Choosing between A and B is allocation. Holding both is introduction.",
                new Extent("Passengers on board A", MOST_ON_BOARD),
                new Extent("Passengers on board B", MOST_ON_BOARD),
                List.of("Hold both", "A goes", "B goes"),
                (a, b) -> dilemma.decide(a, b).serve(),
                canvas);
    }

    private static Figure regions(
            String title,
            String subtitle,
            Extent x,
            Extent y,
            List<String> names,
            ToIntBiFunction<Double, Double> policy,
            ChartArea canvas) {
        List<List<Bar>> bars =
                names.stream().<List<Bar>>map(name -> new ArrayList<>()).toList();
        List<Stretch> rows = new ArrayList<>();
        double width = x.most / STEPS;
        double height = y.most / STEPS;
        for (int column = 0; column < STEPS; column++) {
            double across = (column + 0.5) * width;
            int from = 0;
            int region = policy.applyAsInt(across, height / 2) - HoldOrGo.HOLD;
            for (int row = 1; row <= STEPS; row++) {
                int next = row == STEPS ? -1 : policy.applyAsInt(across, (row + 0.5) * height) - HoldOrGo.HOLD;
                if (next != region) {
                    // Columns overlap a little, so that no seam shows between them.
                    bars.get(region)
                            .add(new Bar(
                                    column * width,
                                    (column + 1.8) * width,
                                    from * height,
                                    row * height,
                                    Mark.of(names.get(region) + "\n" + x.label + ": " + Math.round(across) + "\n"
                                            + y.label + ": " + Math.round(from * height) + " to "
                                            + Math.round(row * height))));
                    rows.add(new Stretch(across, from * height, row * height, names.get(region)));
                    from = row;
                    region = next;
                }
            }
        }
        ChartBuilder builder =
                new ChartBuilder(canvas, Axes.numbers(x.label, 0, x.most), Axes.numbers(y.label, 0, y.most));
        List<Color> colours = List.of(Theme.PURPLE, canvas.theme().planned(), Theme.ORANGE);
        for (int region = 0; region < names.size(); region++) {
            builder.bars(names.get(region), colours.get(region), bars.get(region));
        }
        return builder.finish(
                title,
                subtitle,
                DataTable.of(rows)
                        .column(x.label, Stretch::across)
                        .column(y.label + ", from", Stretch::from)
                        .column(y.label + ", to", Stretch::to)
                        .column("Best decision", Stretch::decision)
                        .table());
    }
}
