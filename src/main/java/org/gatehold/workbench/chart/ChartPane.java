package org.gatehold.workbench.chart;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.stage.Window;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Pick;
import org.gatehold.files.Failures;
import org.gatehold.solver.Threads;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Coalescer;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/**
 * Shows a chart. It is built and drawn into an image off the UI thread, and only while the pane is in the window, so
 * that no chart can hold the window up however large the day.
 */
public final class ChartPane extends Pane {
    private static final Executor PAINTER = Executors.newSingleThreadExecutor(Threads.named("painter"));
    private static final int SMALLEST = 80;

    private final WindowServices services;
    private final ObservableValue<Optional<ChartSource>> source;
    private final ImageView picture = new ImageView();
    private final Label pending = Controls.wrapped("", "muted");
    private final Coalescer painter = new Coalescer(PAINTER);
    private final ChartGestures gestures;
    private final ObservableValue<Number> screenScale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1);
    private double typeScale = 1;
    private boolean keepsZoom;
    private @Nullable Range zoomX;
    private @Nullable Range zoomY;
    private @Nullable Drawing drawing;

    public ChartPane(
            String id, WindowServices services, ObservableValue<Optional<ChartSource>> source, Consumer<Pick> onPick) {
        this.services = services;
        this.source = source;
        setId(id);
        getStyleClass().add("chart-pane");
        setMinSize(0, 0);
        setPrefSize(SMALLEST, SMALLEST);
        setFocusTraversable(true);
        picture.setManaged(false);
        picture.relocate(1, 1);
        MenuButton menu = new ChartExport(this, services).menu();
        menu.layoutXProperty()
                .bind(widthProperty().subtract(menu.widthProperty()).subtract(2));
        menu.setLayoutY(2);
        pending.setId(id + "-pending");
        pending.setAlignment(Pos.CENTER);
        pending.setMouseTransparent(true);
        pending.prefWidthProperty().bind(widthProperty());
        pending.prefHeightProperty().bind(heightProperty());
        pending.visibleProperty().bind(picture.imageProperty().isNull());
        getChildren().addAll(picture, pending, menu);
        gestures = new ChartGestures(this, onPick);

        source.addListener((property, before, now) -> repaint());
        services.theme().addListener((property, before, now) -> repaint());
        layoutBoundsProperty().addListener((property, before, now) -> repaint());
        sceneProperty().addListener((property, before, now) -> repaint());
        screenScale.addListener((property, before, now) -> repaint());
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleRoleDescription("chart");
        sayWhyBlank();
    }

    /** The figure on show. */
    public Optional<Figure> drawn() {
        return drawing().map(Drawing::figure);
    }

    public ChartPane withLargeType() {
        typeScale = 1.3;
        return this;
    }

    /**
     * Where the pointer is on a chart.
     *
     * @param over what is drawn there
     * @param inside whether it is within the axes
     */
    public record Place(double x, double y, Pick over, boolean inside) {}

    /** What a drop would do, in words and in deed. */
    public record Drop(String words, Runnable action) {}

    /** Lets the parts of one kind be dragged. */
    public <P extends Pick> ChartPane onDrag(Class<P> kind, BiFunction<P, Place, Drop> drop) {
        gestures.drags.put(kind, (held, place) -> drop.apply(kind.cast(held), place));
        return this;
    }

    /** Lets a line's ends be dragged, and a click anywhere else give a place. The zoom then outlasts a redrawing. */
    public ChartPane onPlace(Placing action) {
        BiConsumer<Pick.@Nullable OfEnd, Place> placing = (end, at) -> {
            if (at.inside) {
                action.placed(end, at.x, at.y);
            }
        };
        gestures.onClick = at -> {
            if (!(at.over instanceof Pick.OfEnd)) {
                placing.accept(null, at);
            }
        };
        keepsZoom = true;
        return onDrag(
                Pick.OfEnd.class,
                (end, at) ->
                        new Drop(String.format(Locale.ROOT, "%.1f, %.1f", at.y, at.x), () -> placing.accept(end, at)));
    }

    @FunctionalInterface
    public interface Placing {
        /** The end is null for a click. */
        void placed(Pick.@Nullable OfEnd end, double x, double y);
    }

    Optional<ChartSource> source() {
        return source.getValue();
    }

    Optional<Drawing> drawing() {
        return Optional.ofNullable(drawing);
    }

    ChartArea canvas() {
        return new ChartArea(
                (int) getWidth() - 2, (int) getHeight() - 2, services.theme().get(), typeScale, zoomX, zoomY);
    }

    /** Null leaves an axis to the chart. */
    public void zoom(@Nullable Range x, @Nullable Range y) {
        zoomX = x;
        zoomY = y;
        repaint();
    }

    private void sayWhyBlank() {
        pending.setText(source.getValue().isEmpty() ? "Waiting for data…" : "Drawing the chart…");
    }

    private void repaint() {
        sayWhyBlank();
        Optional<ChartSource> current = source.getValue();
        if (current.isEmpty()) {
            zoomX = keepsZoom ? zoomX : null;
            zoomY = keepsZoom ? zoomY : null;
            drawing = null;
            picture.setImage(null);
        } else if (getScene() != null && getWidth() > SMALLEST && getHeight() > SMALLEST) {
            ChartArea canvas = canvas();
            double scale = screenScale.getValue().doubleValue();
            painter.execute(() -> paint(current.get(), canvas, scale));
        }
    }

    private void paint(ChartSource chart, ChartArea canvas, double scale) {
        try {
            Drawing painted = Drawing.of(chart.chart().apply(canvas), scale);
            Platform.runLater(() -> show(painted));
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            Platform.runLater(() -> {
                pending.setText("This chart could not be drawn.");
                services.notice().set(Failures.of(failure).words());
            });
        }
    }

    private void show(Drawing painted) {
        if (source.getValue().isPresent()) {
            drawing = painted;
            picture.setImage(painted.image());
            picture.setFitWidth(painted.figure().canvas().width());
            picture.setFitHeight(painted.figure().canvas().height());
            setAccessibleText(painted.figure().title());
            setAccessibleHelp(painted.figure().summary());
        }
    }
}
