package org.gatehold.operations;

import org.gatehold.operations.view.DeskPages;
import org.gatehold.workbench.Mode;
import org.gatehold.workbench.WindowFrame;
import org.kordamp.ikonli.feather.Feather;

/** The pages on what happens when a day is flown. */
public final class FlyView {
    private FlyView() {}

    public static void addTo(WindowFrame window) {
        window.addLazyView(Mode.FLY, "Fly", Feather.NAVIGATION, context -> DeskPages.of(context)
                .add("Compare", "Every policy, flown through the same days.", new CompareView(context)));
    }
}
