package org.gatehold.workbench.study;

import java.util.List;
import org.gatehold.inputs.Input;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.state.Workspace;

/** A study's carrier. It follows the carrier or flight selected in the plan, and is at first the largest up to some size. */
public final class CarrierChoice {
    private final Form form;
    private final Input<String> input;
    private final DropDown<String> choice;
    private final Workspace workspace;
    private final int mostFlights;
    private String followed = "";

    public CarrierChoice(Form form, Input<String> input, Workspace workspace, int mostFlights) {
        this.form = form;
        this.input = input;
        this.mostFlights = mostFlights;
        this.workspace = workspace;
        choice = form.among(input, carrier -> carrier, carrier -> form.set(input, carrier));
    }

    public void follow(Scenario scenario) {
        List<String> carriers = scenario.carriers();
        String selected = workspace
                .display()
                .getValue()
                .map(display -> display.focus().hasFlight()
                        ? display.day().flight(display.focus().flight()).carrier()
                        : display.focus().carrier())
                .orElse("");
        form.suggest(
                input,
                carriers.stream()
                        .filter(one -> scenario.flightsOf(one).size() <= mostFlights)
                        .findFirst()
                        .orElse(carriers.get(carriers.size() - 1)));
        boolean moved = !selected.equals(followed);
        followed = selected;
        if (moved && carriers.contains(selected)) {
            form.set(input, selected);
        }
        choice.show(carriers, form.values().text(input));
    }
}
