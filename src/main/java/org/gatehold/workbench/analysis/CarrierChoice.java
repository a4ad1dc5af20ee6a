package org.gatehold.workbench.analysis;

import java.util.List;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.Choice;
import org.gatehold.workbench.state.Workspace;

/** A study's carrier. It follows the carrier or flight selected in the plan, and is otherwise the largest up to some size. */
final class CarrierChoice {
    private final Choice<String> choice;
    private final Workspace workspace;
    private final int mostFlights;
    private String followed = "";

    CarrierChoice(Form form, Workspace workspace, int mostFlights) {
        this.mostFlights = mostFlights;
        this.workspace = workspace;
        choice = form.choice(
                "Carrier", "Selecting a carrier or a flight in Plan chooses it here", List.of(), carrier -> carrier);
    }

    String of(Scenario scenario) {
        List<String> carriers = scenario.carriers();
        String selected = workspace
                .scene()
                .getValue()
                .map(scene -> scene.focus().hasFlight()
                        ? scene.day().flight(scene.focus().flight()).carrier()
                        : scene.focus().carrier())
                .orElse("");
        String wanted = selected.equals(followed) ? choice.getValue() : selected;
        followed = selected;
        return choice.show(
                        carriers,
                        wanted != null && carriers.contains(wanted)
                                ? wanted
                                : carriers.stream()
                                        .filter(one -> scenario.flightsOf(one).size() <= mostFlights)
                                        .findFirst()
                                        .orElse(carriers.get(carriers.size() - 1)))
                .getValue();
    }
}
