package org.gatehold.workbench;

import org.kordamp.ikonli.feather.Feather;

/** What people come to do. Each is one entry of the rail, and holds one view or several. */
public enum Mode {
    PLAN("Plan", Feather.SLIDERS),
    PROGRAM("Program", Feather.CLOCK),
    FLY("Fly", Feather.NAVIGATION),
    TEACH("Teach", Feather.BOOK_OPEN),
    STUDIES("Studies", Feather.LAYERS),
    SCENARIO("Scenario", Feather.DATABASE);

    private final String label;
    private final Feather icon;

    Mode(String label, Feather icon) {
        this.label = label;
        this.icon = icon;
    }

    String label() {
        return label;
    }

    Feather icon() {
        return icon;
    }
}
