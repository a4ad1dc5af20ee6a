package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.gatehold.Slow;
import org.gatehold.app.Features;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Pick;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.report.FigureExport;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.controls.FileDialogs;
import org.gatehold.workbench.controls.SmallTable;
import org.jfree.chart.ChartRenderingInfo;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window without a display, and answers its file dialogs. Only these tests are retried, as a click can be lost. */
@Slow
@Tag("clicks")
abstract class Driver extends ApplicationTest implements FileDialogs {
    @TempDir
    Path folder;

    final Queue<Path> answers = new ConcurrentLinkedQueue<>();
    WindowFrame window;
    private Stage shown;

    Optional<Path> opening() throws Exception {
        return Optional.of(Path.of("src/test/resources/dozen"));
    }

    @Override
    public void start(Stage stage) throws Exception {
        shown = new Stage();
        window = new WindowFrame(shown, this, folder.resolve("home"));
        window.show(Features.windowParts(), opening());
    }

    @AfterEach
    void nothingFailedOutOfSight() throws Throwable {
        WaitForAsyncUtils.checkException();
        assertThat(lookup("#complaint").tryQuery()).isEmpty();
    }

    /** A page that leaves its window drops its work, which would otherwise run on beside the next test. */
    @Override
    public void stop() {
        window.workspace.planning().cancel();
        window.context().services().stop();
        shown.getScene().setRoot(new Group());
    }

    /** A new tab has no node until the window is next laid out, which may be after its study says that it is done. */
    @Override
    public FxRobot clickOn(String query, Motion motion, MouseButton... buttons) {
        assertThatCode(() -> await(() -> lookup(query).tryQuery().isPresent()))
                .as(query)
                .doesNotThrowAnyException();
        return super.clickOn(query, motion, buttons);
    }

    /** The pointer jumps, since its glide across the window takes longer than most clicks' work. */
    @Override
    public FxRobot clickOn(PointQuery point, Motion motion, MouseButton... buttons) {
        robotContext().getMouseRobot().move(point.query());
        return super.clickOn(point, motion, buttons);
    }

    @Override
    public Optional<Path> open(String title, List<String> patterns) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> folder(String title) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> save(String suggestedName, String extension) {
        return Optional.ofNullable(answers.poll());
    }

    Path answer(String name) {
        answers.add(folder.resolve(name));
        return folder.resolve(name);
    }

    void await(Callable<Boolean> condition) throws Exception {
        WaitForAsyncUtils.waitFor(
                45, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
    }

    void awaitPlan() throws Exception {
        await(() -> window.workspace.display().getValue().isPresent()
                && !window.workspace.planning().running().get());
    }

    /** For a large scenario, whose other sampled days would keep a core busy beside the test. */
    void sampleOneDay() throws Exception {
        await(() -> window.workspace.project().getValue().isPresent());
        interact(() ->
                window.workspace.change(project -> project.withInputs(SamplingInputs.FEATURE, Map.of("samples", "1"))));
    }

    Figure awaitChart(String id) throws Exception {
        await(() -> lookup("#" + id)
                .tryQueryAs(ChartPane.class)
                .flatMap(ChartPane::drawn)
                .isPresent());
        return lookup("#" + id).queryAs(ChartPane.class).drawn().orElseThrow();
    }

    /** The chart that is in a pane now. Call it on the UI thread. */
    Point2D spot(String chart, Pick pick) throws Exception {
        awaitChart(chart);
        // Until a resized pane has been drawn again, its marks are not where they will be.
        await(() -> {
            ChartPane pane = lookup("#" + chart).query();
            return drawn(chart).canvas().width() == (int) pane.getWidth() - 2
                    && drawn(chart).canvas().height() == (int) pane.getHeight() - 2;
        });
        Figure figure = awaitChart(chart);
        ChartRenderingInfo drawn = new ChartRenderingInfo();
        FigureExport.image(figure, 1, drawn);
        Rectangle2D area = figure.spots(drawn).stream()
                .filter(spot -> spot.mark().pick().equals(pick))
                .reduce((below, above) -> above)
                .orElseThrow()
                .area()
                .getBounds2D();
        return lookup("#" + chart).query().localToScreen(area.getCenterX() + 1, area.getCenterY() + 1);
    }

    Figure drawn(String id) {
        return lookup("#" + id).queryAs(ChartPane.class).drawn().orElseThrow();
    }

    /** Takes an entry of a drop-down list by its words, and waits for the run that follows. */
    void choose(String id, String entry) throws Exception {
        interact(() -> {
            ComboBox<Object> list = lookup("#" + id).queryComboBox();
            list.setValue(list.getItems().stream()
                    .filter(item -> list.getConverter().toString(item).equals(entry))
                    .findFirst()
                    .orElseThrow());
        });
        awaitPlan();
    }

    Project project() {
        return window.workspace.project().getValue().orElseThrow();
    }

    PlanDisplay display() {
        return window.workspace.display().getValue().orElseThrow();
    }

    String text(String id) {
        return lookup("#" + id).queryAs(Label.class).getText();
    }

    /** A study's whole answer, of which the first sentence is in bold. */
    String answerOf(String study) {
        return text(study + "-sentence") + " " + text(study + "-rest");
    }

    /** Does not wait for the item to finish, since it may ask a question. */
    void menu(String item) {
        fire(lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream().flatMap(Driver::items), item);
    }

    void menu(String button, String item) {
        fire(lookup("#" + button).queryAs(MenuButton.class).getItems().stream(), item);
    }

    private static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(Driver::items) : Stream.of(item);
    }

    private static void fire(Stream<MenuItem> items, String text) {
        Platform.runLater(items.filter(item -> item.getText() != null
                        && item.getText().replace("…", "").equals(text))
                .findFirst()
                .orElseThrow()::fire);
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Turns to a view, within its mode if that has several. */
    void go(String view) {
        Map.of(
                        "teach",
                        List.of("lessons", "beat-the-planner", "hold-or-go", "write-a-lesson"),
                        "studies",
                        List.of(
                                "season",
                                "forecast",
                                "predict",
                                "reroute",
                                "recover",
                                "route",
                                "fleet",
                                "airline-vote"),
                        "scenario",
                        List.of("edit", "import"))
                .forEach((mode, views) -> {
                    if (views.contains(view)
                            && lookup("#mode-" + view).tryQuery().isEmpty()) {
                        clickOn("#mode-" + mode);
                        layOut();
                    }
                });
        clickOn("#mode-" + view);
        layOut();
    }

    /** What a scroll pane holds cannot be looked up until it has been laid out, which a busy machine puts off. */
    private void layOut() {
        interact(() -> listWindows().forEach(open -> {
            open.getScene().getRoot().applyCss();
            open.getScene().getRoot().layout();
        }));
    }

    /** Types into a field or a small table, and presses Enter. */
    void enter(String id, String text) {
        interact(() -> {
            if (lookup("#" + id).query() instanceof SmallTable table) {
                table.enter(text);
            } else {
                lookup("#" + id).queryAs(TextField.class).setText(text);
                lookup("#" + id).query().fireEvent(new javafx.event.ActionEvent());
            }
        });
    }

    String typed(String id) {
        return lookup("#" + id).query() instanceof SmallTable table
                ? table.text()
                : lookup("#" + id).queryAs(TextField.class).getText();
    }
}
