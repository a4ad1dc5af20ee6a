package org.gatehold.scenario;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A change made by hand to a program's slots. It prints as it is typed. */
public sealed interface SlotEdit {
    /** Each name is a flight or a slot. */
    record Swap(String one, String other) implements SlotEdit {
        @Override
        public String toString() {
            return "swap " + one + " with " + other;
        }
    }

    /** The flight's airline keeps its slot, open. */
    record Cancel(String flight) implements SlotEdit {
        @Override
        public String toString() {
            return "cancel " + flight;
        }
    }

    /** Fills the slots that cancellations have left open. */
    record FillOpenSlots() implements SlotEdit {
        @Override
        public String toString() {
            return "compress";
        }
    }

    static SlotEdit parse(String text) {
        Matcher edit =
                Pattern.compile("(?i)swap (.+) with (.+)|cancel (.+)|compress").matcher(text.strip());
        if (!edit.matches()) {
            throw new UnreadableException(
                    InputProblem.quote(text) + " is not an edit", "Write swap A with B, cancel A, or compress");
        } else if (edit.group(1) != null) {
            return new Swap(edit.group(1).strip(), edit.group(2).strip());
        }
        return edit.group(3) == null
                ? new FillOpenSlots()
                : new Cancel(edit.group(3).strip());
    }
}
