package org.gatehold.operations;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.study.Form;

/** The fields of {@link SamplingInputs} in a form. */
final class SamplingView {
    private final Form form;
    private final TextField samples;
    private final TextField seed;
    private final DropDown<String> outcome;

    SamplingView(Form form) {
        this.form = form;
        form.choice(SamplingInputs.DELAYS, DelaySource::label);
        samples = form.text(SamplingInputs.SAMPLES);
        seed = form.text(SamplingInputs.SEED);
        outcome = form.among(
                SamplingInputs.OUTCOME,
                name -> name.isEmpty() ? "Not chosen" : name,
                name -> form.set(SamplingInputs.OUTCOME, name));
    }

    /** Brings the fields up to date with the scenario, and reads them. */
    Sampling read(Scenario scenario) {
        form.suggest(SamplingInputs.DELAYS, DelaySource.usualFor(scenario).toString());
        List<String> names = SamplingInputs.outcomes(scenario);
        String chosen = form.values().text(SamplingInputs.OUTCOME);
        outcome.show(Stream.concat(Stream.of(""), names.stream()).toList(), chosen);
        outcome.setDisable(names.isEmpty() && chosen.isEmpty());
        Sampling sampling = SamplingInputs.sampling(form.values(), scenario);
        samples.setDisable(sampling.delays() != DelaySource.MODELLED);
        seed.setDisable(samples.isDisable());
        return sampling;
    }
}
