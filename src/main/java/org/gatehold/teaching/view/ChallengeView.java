package org.gatehold.teaching.view;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.gatehold.scenario.Day;
import org.gatehold.teaching.ChallengeFindings;
import org.gatehold.teaching.method.Challenge;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.BackgroundResult;
import org.kordamp.ikonli.feather.Feather;

/** Beat the planner: the flights with their holds on the left, and the score and chart beside them. */
final class ChallengeView extends BorderPane {

    private final BackgroundResult<ChallengeFindings> scoring;

    /** The last findings stay on show while the next are worked out. */
    private final ObjectProperty<Optional<ChallengeFindings>> shown = new SimpleObjectProperty<>(Optional.empty());

    private final VBox flights = new VBox(2);
    private final Label task = Controls.wrapped("", "sentence");
    private Challenge challenge = ChallengeFindings.round(1);
    private List<Integer> holds = challenge.noHolds();
    private long seed;

    ChallengeView(WindowServices services) {
        scoring = new BackgroundResult<>(services.tasks());
        DropDown<Integer> round = new DropDown<>(
                "challenge-round",
                number -> number == 1 ? "Round 1: you know the weather" : "Round 2: its end is hidden",
                number -> {
                    challenge = ChallengeFindings.round(number);
                    start();
                });
        round.setMaxWidth(Double.MAX_VALUE);
        Button reveal = Controls.button("challenge-reveal", "Show the planner's plan", Feather.EYE, () -> score(true));
        reveal.getStyleClass().add(Styles.ACCENT);
        VBox side = new VBox(
                round.show(List.of(1, 2), 1),
                task,
                flights,
                Controls.line(
                        reveal,
                        Controls.button("challenge-again", "Start again", Feather.ROTATE_CCW, this::start),
                        Controls.iconButton(
                                "challenge-handout", "Save as a PDF", Feather.FILE_TEXT, () -> scoring.outcome
                                        .get()
                                        .ifPresent(found ->
                                                services.export("beat the planner", "pdf", file -> found.handout()
                                                        .write(file))))));
        side.getStyleClass().add("levers");
        ScrollPane scroller = Layouts.side(side);
        scroller.getStyleClass().add("wide-side");
        setLeft(scroller);
        Label score = words("challenge-score", "finding", ChallengeFindings::score);
        Controls.explain(
                score,
                () ->
                        "A flight that is 15 minutes late costs 2 points, and longer delays cost a little more than in proportion. Each 15 minutes in the air adds 2. A hundred passengers who lose 15 minutes cost 1.");
        VBox top = new VBox(
                3,
                score,
                words("challenge-broken", Styles.DANGER, found -> String.join("\n", found.broken())),
                words("challenge-verdict", "sentence", found -> String.join("\n", found.verdict())));
        top.getStyleClass().add("bar");
        setCenter(Layouts.under(
                top,
                new ChartPane(
                        "challenge-chart",
                        services,
                        shown.map(now -> now.map(found -> new ChartSource(
                                found::chart,
                                found.challenge().day().scenario().about().caption()))),
                        pick -> {})));
        scoring.outcome.addListener((property, before, now) -> now.ifPresent(this::show));
        scoring.failure.addListener((property, before, reason) -> {
            if (!reason.isEmpty()) {
                services.complain(reason);
            }
        });
        services.onStop(scoring::stop);
        start();
    }

    private Label words(String id, String style, Function<ChallengeFindings, String> text) {
        Label label = Controls.wrapped("", style);
        label.setId(id);
        label.textProperty().bind(shown.map(now -> now.map(text).orElse("")));
        label.managedProperty().bind(label.textProperty().isNotEmpty());
        return label;
    }

    /** Each start draws the hidden weather afresh. */
    private void start() {
        seed++;
        hold(challenge.noHolds());
    }

    private void hold(List<Integer> changed) {
        holds = changed;
        score(false);
    }

    private void score(boolean revealed) {
        Challenge round = challenge;
        List<Integer> tried = List.copyOf(holds);
        long draw = seed;
        scoring.ask(new BackgroundResult.Request<>(
                List.of(round, tried, revealed, draw),
                (stop, progress, partial) ->
                        new ChallengeFindings(round, round.score(tried), revealed ? round.best(stop) : null, draw)));
    }

    private void show(ChallengeFindings found) {
        shown.set(Optional.of(found));
        task.setText(found.task());
        String focused = getScene() == null || getScene().getFocusOwner() == null
                ? null
                : getScene().getFocusOwner().getId();
        flights.getChildren().clear();
        for (boolean arrivals : new boolean[] {true, false}) {
            flights.getChildren()
                    .add(Controls.label(arrivals ? "Arrivals, in order, and their holds" : "Departures", "section"));
            found.challenge().queue(found.own().holds(), arrivals).forEach(f -> flights.getChildren()
                    .add(row(found, f)));
        }
        Optional.ofNullable(focused).map(id -> flights.lookup("#" + id)).ifPresent(Node::requestFocus);
    }

    private Node row(ChallengeFindings found, int f) {
        Day day = found.challenge().day();
        String id = day.flight(f).id();
        Label hold = Controls.label("", "lever-value");
        hold.setMinWidth(64);
        hold.setAlignment(Pos.CENTER);
        Slider slider =
                new Slider(0, Challenge.MOST_HOLD_PERIODS, found.own().holds().get(f));
        slider.setId("hold-" + id);
        slider.setAccessibleText("Hold of " + id);
        slider.setBlockIncrement(1);
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setSnapToTicks(true);
        HBox.setHgrow(slider, Priority.ALWAYS);
        hold.textProperty()
                .bind(slider.valueProperty()
                        .map(periods ->
                                Math.round(periods.doubleValue()) * day.grid().periodMinutes() + " min"));
        // The rows change places once it is scored, so that waits until the slider is let go.
        Stream.of(slider.valueProperty(), slider.valueChangingProperty(), slider.pressedProperty())
                .forEach(source -> source.addListener((property, before, now) -> {
                    if (!slider.isValueChanging() && !slider.isPressed()) {
                        change(f, (int) Math.round(slider.getValue()));
                    }
                }));
        HBox row = new HBox(
                slider,
                hold,
                Controls.iconButton(
                        "ahead-" + id,
                        "Put " + id + " ahead of the flight before it",
                        Feather.ARROW_UP,
                        () -> hold(challenge.movedUp(holds, f))));
        row.setAlignment(Pos.CENTER_LEFT);
        return new VBox(Controls.wrapped(found.describe(f), "sentence"), row);
    }

    private void change(int flight, int periods) {
        List<Integer> changed = new ArrayList<>(holds);
        changed.set(flight, periods);
        hold(changed);
    }
}
