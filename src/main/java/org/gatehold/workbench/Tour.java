package org.gatehold.workbench;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.gatehold.workbench.controls.Controls;
import org.kordamp.ikonli.feather.Feather;

/** A few pop-overs that show a new user where things are. */
final class Tour {
    private record Stop(String selector, PopOver.ArrowLocation arrow, String heading, String text) {}

    private static final List<Stop> STOPS = List.of(
            new Stop(
                    "#rho",
                    PopOver.ArrowLocation.LEFT_TOP,
                    "Three levers",
                    "Bad weather has cut an airport's capacity, so some flights must wait. Move this slider to give passengers more weight. The day is flown again at every move."),
            new Stop(
                    "#policy",
                    PopOver.ArrowLocation.TOP_CENTER,
                    "One day, one policy",
                    "Choose the day, the policy on show and the one beside it. Every page follows this choice."),
            new Stop(
                    ".headline",
                    PopOver.ArrowLocation.TOP_CENTER,
                    "What the policy gains",
                    "These figures set the policy on show beside the other one. Click the name of any figure or field to learn what it means."),
            new Stop(
                    "#tab-holds",
                    PopOver.ArrowLocation.TOP_LEFT,
                    "See why",
                    "Holds opens on the longest hold, with each order and its reason. Every chart can be exported from its corner."),
            new Stop(
                    "#mode-fly",
                    PopOver.ArrowLocation.LEFT_TOP,
                    "Then fly the day",
                    "In Fly you are the specialist: the clock runs, things go wrong, and you give the orders or take the planner's advice. Program sets up slots, Teach has lessons, and Scenario brings in your own day."));

    private Tour() {}

    static void start(Parent window) {
        show(window, 0);
    }

    private static void press(Parent window, String selector) {
        if (window.lookup(selector) instanceof ButtonBase button) {
            button.fire();
        }
    }

    private static void show(Parent window, int place) {
        Stop stop = STOPS.get(place);
        Node target = window.lookup(stop.selector);
        boolean last = place + 1 == STOPS.size();
        if (last) {
            // The last stop is beside the rail, where it would hide Plan's levers. So it opens what it speaks of.
            press(window, stop.selector);
        }
        PopOver bubble = Controls.bubble();
        Button next =
                Controls.button("tour-next", last ? "Done" : "Next", last ? Feather.CHECK : Feather.ARROW_RIGHT, () -> {
                    bubble.hide();
                    if (!last) {
                        show(window, place + 1);
                    }
                });
        next.getStyleClass().add(Styles.ACCENT);
        VBox words = new VBox(
                Controls.label(stop.heading, "scenario-name"),
                Controls.wrapped(stop.text, "sentence"),
                Controls.line(
                        Controls.label((place + 1) + " of " + STOPS.size(), "muted"),
                        Controls.spring(),
                        Controls.button("tour-skip", last ? "Back to Plan" : "Skip", Feather.X, () -> {
                            bubble.hide();
                            press(window, "#mode-plan");
                        }),
                        next));
        words.getStyleClass().add("bubble");
        bubble.setContentNode(words);
        bubble.setArrowLocation(stop.arrow);
        bubble.show(target == null ? window.lookup(".rail") : target);
        Node levers = window.lookup(".side");
        if (levers != null && levers.lookup(stop.selector) != null) {
            // Beside the levers, and never over their values.
            bubble.setX(Math.max(
                    bubble.getX(),
                    levers.localToScreen(levers.getLayoutBounds()).getMaxX()));
        }
    }
}
