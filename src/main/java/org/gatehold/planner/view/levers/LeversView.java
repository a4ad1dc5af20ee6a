package org.gatehold.planner.view.levers;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckComboBox;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.RunChoice;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Fairness;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.controls.LeverSlider;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Form;
import org.jspecify.annotations.Nullable;

/** The scenario's name, the three levers and the rarer ones. Moving any of them flies the day again. */
public final class LeversView extends VBox {
    private static final List<Duration> LIMITS =
            List.of(Duration.ZERO, Duration.ofSeconds(10), Duration.ofMinutes(1), Duration.ofMinutes(10));

    private static final int USUAL = -1;
    private static final List<Integer> EXTRAS = List.of(USUAL, 120, 90, 60, 45, 30, 15, 0);
    private static final List<Integer> BUFFERS = List.of(0, 5, 10, 15, 20, 30, 45);

    private final Workspace workspace;
    private final Label name = Controls.wrapped("", "scenario-name");
    private final Label about = Controls.wrapped("", "muted");
    private final LeverSlider rho;
    private final LeverSlider lookAhead;
    private final LeverSlider end;
    private final LeverSlider start;
    private final LeverSlider weatherEnd;

    private final CheckComboBox<String> airports = new CheckComboBox<>();
    private final VBox override;
    private final DropDown<Rules> rules;
    private final DropDown<Integer> buffer;
    private final DropDown<Fairness.Among> fair;
    private final DropDown<Integer> maxExtra;
    private final DropDown<DelayMeasure> measure;
    private final DropDown<SolverChoice> method;
    private final TitledPane ofPlan;
    private final DropDown<Duration> limit;
    private @Nullable LeversModel model;
    private boolean showing;

    public LeversView(Workspace workspace, WindowServices services) {
        this.workspace = workspace;
        setSpacing(7);
        rho = new LeverSlider(
                "rho",
                LeverInputs.RHO.label(),
                Glossary.RHO,
                notch -> workspace.move(levers -> levers.withRho(LeversModel.RHOS.get(notch))));
        lookAhead = new LeverSlider(
                "look-ahead",
                LeverInputs.LOOK_AHEAD.label(),
                Glossary.LOOK_AHEAD,
                notch -> workspace.move(levers -> levers.withLookAhead(LeversModel.lookAheadAt(notch))));
        end = new LeverSlider(
                "gdp-end",
                LeverInputs.GDP_END.label(),
                Glossary.GDP_END,
                notch -> move((day, levers) -> day.endingAt(levers, notch)));
        start = new LeverSlider(
                "weather-start",
                LeverInputs.FROM.label(),
                "When the chosen weather sets in.",
                notch -> move((day, levers) -> day.startingAt(levers, notch)));
        weatherEnd = new LeverSlider(
                "weather-end",
                LeverInputs.UNTIL.label(),
                "Asks for another day, on which the weather and the programs end at this time.",
                notch -> move((day, levers) -> day.weatherEndingAt(levers, notch)));
        weatherEnd.managedProperty().bind(weatherEnd.visibleProperty());

        rules = new DropDown<>("rules", Rules::label, choice -> workspace.change(project -> project.withRules(choice)));
        fair = new DropDown<>(
                "fair",
                Fairness.Among::label,
                choice -> workspace.move(levers -> levers.withFairness(
                        new Fairness(choice, levers.fairness().maxExtraMinutes()))));
        maxExtra = new DropDown<>(
                "max-extra",
                choice -> choice == USUAL ? "Usual" : choice + " min",
                choice -> workspace.move(levers ->
                        levers.withFairness(new Fairness(levers.fairness().among(), choice == USUAL ? null : choice))));
        buffer = new DropDown<>(
                "buffer",
                choice -> choice == 0 ? "None" : choice + " min",
                choice -> workspace.move(levers -> levers.withBufferMinutes(choice)));
        measure = new DropDown<>(
                "measure",
                choice -> choice == DelayMeasure.ACTUAL ? "Actual arrival" : "Scheduled arrival",
                choice -> workspace.move(levers -> levers.withMeasure(choice)));
        method = new DropDown<>(
                "solver", LeversView::methodName, choice -> workspace.move(levers -> levers.withMethod(choice)));
        limit = new DropDown<>(
                "time-limit",
                choice -> choice.isZero() ? "None" : choice.toSeconds() + " s",
                choice -> workspace.move(levers -> levers.withTimeLimit(choice.isZero() ? null : choice)));

        airports.setId("weather-airports");
        airports.getCheckModel().getCheckedItems().addListener((ListChangeListener<String>) change -> {
            if (!showing) {
                List<String> ticked = List.copyOf(airports.getCheckModel().getCheckedItems());
                Platform.runLater(() -> workspace.move(levers -> LeversModel.at(levers, ticked)));
            }
        });
        Form dollars = new Form(DollarRates.FEATURE, workspace, services);
        dollars.getStyleClass().clear();
        dollars.setSpacing(7);
        dollars.addRest(DollarRates.ALL);
        override = new VBox(
                8,
                Controls.row(
                        LeverInputs.AIRPORTS.label(),
                        "Where the chosen weather holds. With none ticked, it holds everywhere.",
                        airports),
                start);
        override.managedProperty().bind(override.visibleProperty());
        override.setVisible(false);
        ofPlan = Controls.fold(
                "levers-more",
                "Rules and solver on paper",
                new VBox(
                        7,
                        Controls.row(LeverInputs.RULES.label(), LeverInputs.RULES.help(), rules),
                        Controls.stacked(LeverInputs.BUFFER.label(), LeverInputs.BUFFER.help(), buffer),
                        Controls.stacked(LeverInputs.PASSENGER_DELAY.label(), Glossary.MEASURE, measure),
                        Controls.row(LeverInputs.SOLVER.label(), Glossary.SOLVER, method),
                        Controls.row(LeverInputs.TIME_LIMIT.label(), LeverInputs.TIME_LIMIT.help(), limit)));
        ofPlan.managedProperty().bind(ofPlan.visibleProperty());
        getChildren()
                .addAll(
                        new VBox(2, name, about),
                        rho,
                        lookAhead,
                        end,
                        override,
                        weatherEnd,
                        Controls.fold(
                                "levers-orders",
                                "Fairness, pressure and orders",
                                new VBox(
                                        7,
                                        Controls.row(LeverInputs.FAIR.label(), LeverInputs.FAIR.help(), fair),
                                        Controls.row("Extra delay", LeverInputs.MAX_EXTRA.description(), maxExtra),
                                        new OrderingView(workspace))),
                        ofPlan,
                        Controls.fold("levers-dollars", "Dollars", dollars));
        workspace.project().addListener((property, before, project) -> project.ifPresent(this::show));
        // The times follow the selected airport's clock.
        workspace
                .display()
                .map(shown -> shown.map(PlanDisplay::clock))
                .addListener((property, before, clock) ->
                        workspace.project().getValue().ifPresent(this::show));
    }

    private static String methodName(SolverChoice method) {
        return switch (method) {
            case FAST -> "Fast";
            case EXACT -> "Exact";
            case EXACT_FROM_FAST -> "Fast, then exact";
        };
    }

    private void move(BiFunction<LeversModel, Levers, Levers> change) {
        LeversModel day = model;
        if (day != null) {
            workspace.move(levers -> change.apply(day, levers));
        }
    }

    private void show(Project project) {
        Scenario scenario = project.scenario();
        RunSetUp setUp = RunSetUp.of(project);
        Levers levers = setUp.levers();
        boolean observed = setUp.day().observed();
        ofPlan.setVisible(
                setUp.choice().plansOnPaper() || RunChoice.beside(project).plansOnPaper());
        LeversModel day = model != null && model.scenario().equals(scenario) ? model : turnTo(scenario);
        DisplayClock clock = workspace.clock(scenario);
        rho.show(0, LeversModel.RHOS.size() - 1, LeversModel.rhoNotch(levers.rho()), Words.rho(levers.rho()));
        lookAhead.show(
                1,
                LeversModel.WHOLE_DAY_NOTCH,
                LeversModel.lookAheadNotch(levers.lookAhead()),
                Words.lookAhead(levers.lookAhead()));
        Instant until = day.end(levers);
        boolean endless = !observed && !day.hasProgram(levers);
        end.setDisable(endless);
        end.show(
                0,
                day.lastNotch(),
                until == null ? day.lastNotch() : day.timeNotch(until),
                endless ? "no program" : until == null ? "no end" : clock.dayAndTime(until));
        Instant clears = day.weatherEnd(levers);
        weatherEnd.setVisible(!observed && (levers.weather() != null || clears != null));
        weatherEnd.show(
                0,
                day.lastNotch(),
                clears == null ? day.lastNotch() : day.timeNotch(clears),
                clears == null ? "no end" : clock.dayAndTime(clears));
        override.setVisible(levers.weather() instanceof WeatherOverride);
        if (levers.weather() instanceof WeatherOverride chosen) {
            Instant from = chosen.from();

            start.show(
                    0,
                    day.lastNotch(),
                    from == null ? 0 : day.timeNotch(from),
                    from == null ? "from the start" : clock.dayAndTime(from));
            airports.setTitle(
                    chosen.airports().isEmpty()
                            ? "All"
                            : chosen.airports().size() > 3
                                    ? chosen.airports().size() + " airports"
                                    : String.join(", ", chosen.airports()));
            showing = true;
            airports.getItems().stream()
                    .filter(airport -> airports.getCheckModel().isChecked(airport)
                            != chosen.airports().contains(airport))
                    .forEach(airports.getCheckModel()::toggleCheckState);
            showing = false;
        }
        rules.show(List.of(Rules.values()), levers.rulesFor(scenario));
        fair.show(List.of(Fairness.Among.values()), levers.fairness().among());
        maxExtra.show(EXTRAS, Objects.requireNonNullElse(levers.fairness().maxExtraMinutes(), USUAL));
        buffer.show(BUFFERS, levers.bufferMinutes());
        measure.show(List.of(DelayMeasure.values()), levers.measure());

        method.show(List.of(SolverChoice.values()), levers.method());
        limit.show(LIMITS, levers.timeLimit() == null ? Duration.ZERO : levers.timeLimit());
    }

    private LeversModel turnTo(Scenario scenario) {
        name.setText(scenario.about().name());
        about.setText(Words.count(scenario.flights().size(), "flight") + ". "
                + scenario.about().provenance());
        about.setTooltip(
                scenario.about().description().isEmpty()
                        ? null
                        : Controls.tip(scenario.about().description()));
        showing = true;
        airports.getCheckModel().clearChecks();
        airports.getItems().setAll(scenario.limitedAirports());
        showing = false;
        model = new LeversModel(scenario);
        return model;
    }
}
