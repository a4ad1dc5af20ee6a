package org.gatehold.holding.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatehold.holding.model.CapacityConstraints;
import org.gatehold.holding.model.DelayWindows.Chain;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.solver.UnionFind;

/**
 * Takes the best of two plans. Aircraft that differ between them fall into groups that share no cell, and each group
 * can take its times from either plan without overflow.
 */
final class PartitionCrossover {
    private PartitionCrossover() {}

    /** Leaves a working plan that has no overflow at least as cheap as it was, and as the other plan is. */
    static void merge(WorkingPlan working, LegDelays other) {
        LegDelays own = working.times.copy();
        Collection<List<Chain>> groups = groups(working.problem, own, other);
        double ownCost = working.cost();
        groups.forEach(group -> working.move(group, other));
        LegDelays base = other;
        LegDelays donor = own;
        if (working.cost() >= ownCost) {
            groups.forEach(group -> working.move(group, own));
            base = own;
            donor = other;
        }
        for (List<Chain> group : groups) {
            double before = working.cost();
            working.move(group, donor);
            if (working.cost() >= before || !working.feasible()) {
                working.move(group, base);
            }
        }
    }

    private static Collection<List<Chain>> groups(HoldingProblem problem, LegDelays one, LegDelays other) {
        CapacityConstraints capacity = problem.network().capacity;
        List<Chain> differing = problem.windows().chains.stream()
                .filter(chain -> chain.legs().anyMatch(leg -> !one.agrees(other, leg)))
                .toList();
        UnionFind unions = new UnionFind(differing.size());
        int[] user = new int[capacity.cells];
        Arrays.fill(user, -1);
        for (int i = 0; i < differing.size(); i++) {
            for (int cell : differing
                    .get(i)
                    .legs()
                    .flatMap(leg -> changedCells(capacity, leg, one, other))
                    .toArray()) {
                if (user[cell] >= 0) {
                    unions.join(user[cell], i);
                }
                user[cell] = i;
            }
        }
        Map<Integer, List<Chain>> groups = new LinkedHashMap<>();
        for (int i = 0; i < differing.size(); i++) {
            groups.computeIfAbsent(unions.root(i), root -> new ArrayList<>()).add(differing.get(i));
        }
        return groups.values();
    }

    private static IntStream changedCells(CapacityConstraints capacity, int leg, LegDelays one, LegDelays other) {
        IntStream.Builder cells = IntStream.builder();
        for (LegDelays times : List.of(one, other)) {
            if (times.flown(leg) && one.hold[leg] != other.hold[leg]) {
                cells.add(capacity.departureCell[leg] + times.hold[leg]);
            }
            if (times.flown(leg) && one.late[leg] != other.late[leg]) {
                cells.add(capacity.arrivalCell[leg] + times.late[leg]);
            }
        }
        return cells.build().filter(capacity::limited);
    }
}
