package org.gatehold.rationing.assignment;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gatehold.rationing.Compression;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotEdit;

/** Substitutes, cancels and compresses by hand. Until compression, a cancelled flight goes on holding a slot for its airline. */
public final class HandEdits {
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final AssignmentRule rule;
    private final Function<Flight, String> airline;
    private final Set<String> cancelled = new HashSet<>();
    private SlotAllocation held;
    private String doing = "";

    private HandEdits(Scenario scenario, SlotAllocation slots, AssignmentRule rule) {
        this.rule = rule;
        airline = scenario.settings().families();
        held = slots;
    }

    public static SlotAllocation apply(
            Scenario scenario, SlotAllocation slots, AssignmentRule rule, List<SlotEdit> edits) {
        HandEdits hand = new HandEdits(scenario, slots, rule);
        for (SlotEdit edit : edits) {
            hand.doing = edit.toString();
            if (edit instanceof SlotEdit.Swap swap) {
                hand.swap(hand.find(swap.one()), hand.find(swap.other()));
            } else if (edit instanceof SlotEdit.Cancel cancel) {
                hand.cancel(hand.find(cancel.flight()));
            } else {
                hand.compress();
            }
        }
        return hand.slots();
    }

    private BadInputException refusal(String problem, String remedy) {
        return new BadInputException("--edits", "cannot " + doing + ": " + problem, remedy);
    }

    private SlotAssignment find(String name) {
        if (held.open().stream().anyMatch(slot -> slot.name().equals(name))) {
            throw refusal("compression has already left " + name + " empty", "Swap before compressing");
        }
        return held.assignments().stream()
                .filter(one -> one.flight().id().equals(name) || one.slotName().equals(name))
                .findFirst()
                .orElseThrow(() -> refusal(
                        InputProblem.quote(name) + " is not in this program",
                        "Give a flight or a slot from its slot list"));
    }

    private boolean open(SlotAssignment one) {
        return cancelled.contains(one.flight().id());
    }

    private void swap(SlotAssignment one, SlotAssignment other) {
        if (one.equals(other) || (open(one) && open(other))) {
            throw refusal("no flight would move", "Choose a flight and another slot");
        }
        List<SlotAssignment> all = new ArrayList<>(held.assignments());
        all.set(all.indexOf(one), moved(one, other));
        all.set(all.indexOf(other), moved(other, one));
        if (rule != AssignmentRule.ANY_SLOT && !airline.apply(one.flight()).equals(airline.apply(other.flight()))) {
            throw refusal(
                    "the slots belong to different airlines, " + airline.apply(one.flight()) + " and "
                            + airline.apply(other.flight()),
                    "Choose two of one airline, or let flights take any slot");
        }
        held = held.with(all);
    }

    private SlotAssignment moved(SlotAssignment one, SlotAssignment into) {
        Flight flight = one.flight();
        Optional<String> fixed = open(one) && one.slot() != SlotAssignment.NO_SLOT ? Optional.empty() : one.whyFixed();
        if (fixed.isPresent()) {
            throw refusal(flight.id() + " " + fixed.get(), "Choose another flight");
        }
        Instant earliest = one.earliest();
        if (!open(one) && earliest != null && into.slotTime().isBefore(earliest)) {
            throw refusal(
                    flight.id() + " cannot land before " + CLOCK.format(earliest) + ", and the slot is at "
                            + CLOCK.format(into.slotTime()),
                    "Choose a later slot");
        }
        return one.inSlotOf(into);
    }

    private void cancel(SlotAssignment one) {
        if (!cancelled.add(one.flight().id())) {
            throw refusal("it is cancelled already", "Choose another flight");
        }
    }

    private void compress() {
        if (cancelled.isEmpty()) {
            throw refusal("no cancellation has opened a slot that could be filled", "Cancel a flight first");
        }
        held = Compression.cancel(held, cancelled, airline);
        cancelled.clear();
    }

    private SlotAllocation slots() {
        List<SlotAssignment> gone =
                held.assignments().stream().filter(this::open).toList();
        return held.with(
                held.assignments().stream().filter(one -> !open(one)).toList(),
                Stream.concat(held.cancelled().stream(), gone.stream().map(SlotAssignment::flight))
                        .toList(),
                Stream.concat(
                                held.open().stream(),
                                gone.stream()
                                        .filter(one -> one.slot() != SlotAssignment.NO_SLOT)
                                        .map(one -> new SlotAllocation.OpenSlot(
                                                one.slotTime(), one.slotName(), airline.apply(one.flight()))))
                        .toList());
    }
}
