package org.gatehold.operations;

import org.gatehold.workbench.Mode;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.controls.Pages;
import org.kordamp.ikonli.feather.Feather;

/** The pages on what happens when a day is flown. */
public final class ReviewView {
    private ReviewView() {}

    public static void addTo(WindowFrame window) {
        window.addLazyView(Mode.REVIEW, "Review", Feather.CHECK_CIRCLE, context -> new Pages()
                .add("Compare", "Every policy, flown through the same days.", new CompareView(context))
                .add("Replay", "The plan beside its baseline and the real day.", new ReplayView(context)));
    }
}
