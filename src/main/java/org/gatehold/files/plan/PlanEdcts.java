package org.gatehold.files.plan;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.TextTable;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.SlotNames;
import org.gatehold.scenario.Taxiing;

/** A network plan as EDCTs: one for each flight that it holds on the ground. They and their CTAs are runway times. */
public final class PlanEdcts {

    private PlanEdcts() {}

    /** By destination and time of arrival. */
    public static DataTable table(Plan plan) {
        Day day = plan.day();
        Taxiing taxiing = new Taxiing(day.scenario());
        Map<String, Integer> inMinute = new HashMap<>();
        List<List<?>> rows = new ArrayList<>();
        IntStream.range(0, day.size())
                .filter(f -> plan.departureDelay(f) > 0)
                .boxed()
                .sorted(Comparator.comparing((Integer f) -> day.flight(f).destination())
                        .thenComparing(plan::lands))
                .forEachOrdered(f -> {
                    Flight flight = day.flight(f);
                    Instant cta = plan.lands(f).minus(taxiing.in(flight));
                    String first = SlotNames.of(flight.destination(), cta, 0);
                    rows.add(List.of(
                            flight.id(),
                            plan.leaves(f).plus(taxiing.out(flight)),
                            cta,
                            SlotNames.of(flight.destination(), cta, inMinute.merge(first, 1, Integer::sum) - 1),
                            flight.carrier(),
                            flight.origin(),
                            flight.destination(),
                            plan.departureDelay(f) * day.grid().periodMinutes()));
                });
        return new DataTable(
                List.of("flight", "edct", "cta", "slot", "carrier", "origin", "destination", "delay_minutes"), rows);
    }

    public static Map<String, AtomicFiles.Content> files(Plan plan) {
        DataTable table = table(plan);
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
        files.put("edcts.csv", table.csv());
        files.put("edcts.txt", AtomicFiles.Content.of(TextTable.of("EDCTS (AN EXERCISE)", table)));
        return files;
    }
}
