package org.gatehold.workbench.study;

import java.util.List;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.state.Workspace;

/** A study's carrier. It follows the carrier or flight selected in the plan, and is otherwise the largest up to some size. */
public final class CarrierChoice {
    private final DropDown<String> choice;
    private final Workspace workspace;
    private final int mostFlights;
    private String followed = "";

    public CarrierChoice(Form form, Workspace workspace, int mostFlights) {
        this.mostFlights = mostFlights;
        this.workspace = workspace;
        choice = form.choice(
                "Carrier", "Selecting a carrier or a flight in Plan chooses it here", List.of(), carrier -> carrier);
    }

    public String of(Scenario scenario) {
        List<String> carriers = scenario.carriers();
        String selected = workspace
                .display()
                .getValue()
                .map(display -> display.focus().hasFlight()
                        ? display.day().flight(display.focus().flight()).carrier()
                        : display.focus().carrier())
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
