package org.gatehold.rationing.assignment;

import java.util.Locale;

/** Who may take which of the slots that rationing filled. */
public enum AssignmentRule {
    SCHEDULE("As rationed"),
    OWN_SLOTS("Airline's own slots"),
    NO_LOSS("No airline loses"),
    ANY_SLOT("Any slot");

    private final String label;

    AssignmentRule(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
