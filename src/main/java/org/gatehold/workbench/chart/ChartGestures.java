package org.gatehold.workbench.chart;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.shape.Rectangle;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.workbench.controls.Controls;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** What the pointer and the keys do to a chart: point for a tip, click to select, scroll to zoom, drag to pan. */
final class ChartGestures {
    private static final double ZOOM_STEP = 1.25;
    private static final double DEEPEST_ZOOM = 60;
    private static final double KEY_PAN = 0.15;

    /** Where a drag began, on which drawing, and on what. */
    private record Grip(Drawing drawing, double x, double y, Pick held) {}

    /** By the kind of part that can be dragged. */
    final Map<Class<?>, BiFunction<Pick, ChartPane.Place, ChartPane.Drop>> drags = new HashMap<>();

    Consumer<ChartPane.Place> onClick;

    private final ChartPane pane;

    private final Label tip = Controls.label("", "chart-tip");
    private final Rectangle handle = new Rectangle(11, 11);

    private @Nullable Grip grip;

    ChartGestures(ChartPane pane, Consumer<Pick> onPick) {
        this.pane = pane;
        onClick = place -> {
            if (!place.over().equals(Pick.NOTHING)) {
                onPick.accept(place.over());
            }
        };
        tip.setMouseTransparent(true);
        tip.setVisible(false);
        handle.setMouseTransparent(true);
        handle.setVisible(false);
        handle.getStyleClass().add("drag-handle");
        pane.getChildren().addAll(handle, tip);
        pane.setOnMouseMoved(this::point);
        pane.setOnMouseExited(event -> tip.setVisible(false));
        pane.setOnMousePressed(this::press);
        pane.setOnMouseDragged(this::drag);
        pane.setOnMouseReleased(this::release);
        pane.setOnScroll(this::scroll);
        pane.setOnKeyPressed(this::key);
    }

    private Optional<Mark> markAt(MouseEvent event) {
        return pane.drawing().flatMap(drawing -> drawing.markAt(event.getX() - 1, event.getY() - 1));
    }

    private ChartPane.Place place(Drawing drawing, MouseEvent event) {
        double x = event.getX() - 1;
        double y = event.getY() - 1;
        return new ChartPane.Place(
                drawing.valueX(x),
                drawing.valueY(y),
                markAt(event).map(Mark::pick).orElse(Pick.NOTHING),
                drawing.plotArea().contains(x, y));
    }

    /** What a drag from here would move, or nothing. */
    private Pick handleAt(MouseEvent event) {
        return markAt(event)
                .map(Mark::pick)
                .filter(pick -> drags.containsKey(pick.getClass()))
                .orElse(Pick.NOTHING);
    }

    private ChartPane.Drop drop(Grip from, MouseEvent event) {
        return Objects.requireNonNull(drags.get(from.held.getClass())).apply(from.held, place(from.drawing, event));
    }

    private void point(MouseEvent event) {
        Optional<Mark> mark = markAt(event);
        boolean draggable = !handleAt(event).equals(Pick.NOTHING);
        tip.setVisible(false);
        mark.ifPresent(found -> showTip(found.tip() + (draggable ? "\nDrag to change it and re-plan" : ""), event));
        pane.setCursor(
                draggable
                        ? Cursor.MOVE
                        : mark.filter(found -> !found.pick().equals(Pick.NOTHING))
                                        .isPresent()
                                ? Cursor.HAND
                                : Cursor.DEFAULT);
    }

    private void showTip(String text, MouseEvent event) {
        tip.setText(text);
        tip.autosize();
        double x = event.getX() + 14 + tip.getWidth() < pane.getWidth()
                ? event.getX() + 14
                : event.getX() - 10 - tip.getWidth();
        tip.relocate(Math.max(0, x), Math.max(0, Math.min(event.getY() + 14, pane.getHeight() - tip.getHeight())));
        tip.setVisible(true);
    }

    private void press(MouseEvent event) {
        pane.requestFocus();
        grip = pane.drawing()
                .map(drawing -> new Grip(drawing, event.getX(), event.getY(), handleAt(event)))
                .orElse(null);
    }

    private void drag(MouseEvent event) {
        if (grip == null || event.isStillSincePress()) {
            return;
        }
        Drawing drawing = grip.drawing;
        if (!grip.held.equals(Pick.NOTHING)) {
            handle.relocate(event.getX() - 5, event.getY() - 5);
            handle.setVisible(true);
            showTip(drop(grip, event).words(), event);
        } else {
            tip.setVisible(false);
            pan(
                    drawing,
                    drawing.valueX(grip.x) - drawing.valueX(event.getX()),
                    drawing.valueY(grip.y) - drawing.valueY(event.getY()));
        }
    }

    private void release(MouseEvent event) {
        handle.setVisible(false);
        if (grip == null || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        if (event.isStillSincePress() && event.getClickCount() == 2) {
            pane.zoom(null, null);
        } else if (event.isStillSincePress()) {

            onClick.accept(place(grip.drawing, event));
        } else if (!grip.held.equals(Pick.NOTHING)) {
            tip.setVisible(false);
            drop(grip, event).action().run();
        }
    }

    private void scroll(ScrollEvent event) {
        double turn = event.getDeltaY() == 0 ? event.getDeltaX() : event.getDeltaY();
        if (turn != 0) {
            pane.drawing()
                    .ifPresent(drawing -> zoom(
                            drawing,
                            turn > 0 ? 1 / ZOOM_STEP : ZOOM_STEP,
                            drawing.valueX(event.getX()),
                            drawing.valueY(event.getY())));
        }
        event.consume();
    }

    private void key(KeyEvent event) {
        pane.drawing().ifPresent(drawing -> {
            Range x = drawing.xAxis().getRange();
            double middleY = drawing.yAxis().getRange().getCentralValue();
            switch (event.getCode()) {
                case PLUS, EQUALS, ADD -> zoom(drawing, 1 / ZOOM_STEP, x.getCentralValue(), middleY);
                case MINUS, SUBTRACT -> zoom(drawing, ZOOM_STEP, x.getCentralValue(), middleY);
                case LEFT -> pan(drawing, -KEY_PAN * x.getLength(), 0);
                case RIGHT -> pan(drawing, KEY_PAN * x.getLength(), 0);
                case HOME -> pane.zoom(null, null);
                default -> {
                    return;
                }
            }
            event.consume();
        });
    }

    private void zoom(Drawing drawing, double factor, double aroundX, double aroundY) {
        ChartArea wanted = pane.canvas();
        Range x = wanted.zoomX() == null ? drawing.xAxis().getRange() : wanted.zoomX();
        Range y = wanted.zoomY() == null ? drawing.yAxis().getRange() : wanted.zoomY();
        if (factor > 1
                || x.getLength() * DEEPEST_ZOOM > drawing.figure().extentX().getLength()) {
            view(drawing, scaled(x, factor, aroundX), scaled(y, factor, aroundY));
        }
    }

    private void pan(Drawing drawing, double x, double y) {
        view(
                drawing,
                Range.shift(drawing.xAxis().getRange(), x, true),
                Range.shift(drawing.yAxis().getRange(), y, true));
    }

    private void view(Drawing drawing, Range x, Range y) {
        pane.zoom(
                within(x, drawing.figure().extentX()),
                drawing.figure().zoomsBothWays() ? within(y, drawing.figure().extentY()) : null);
    }

    private static Range scaled(Range range, double factor, double around) {
        return new Range(
                around + (range.getLowerBound() - around) * factor, around + (range.getUpperBound() - around) * factor);
    }

    private static Range within(Range range, Range extent) {
        double length = Math.min(range.getLength(), extent.getLength());
        double lower =
                Math.max(extent.getLowerBound(), Math.min(range.getLowerBound(), extent.getUpperBound() - length));
        return new Range(lower, lower + length);
    }
}
