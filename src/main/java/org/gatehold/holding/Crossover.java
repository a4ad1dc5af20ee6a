package org.gatehold.holding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatehold.holding.Windows.Chain;
import org.gatehold.solver.Unions;

/**
 * Takes the best of two plans. Aircraft that differ between them fall into groups that share no cell, and each group
 * can take its times from either plan without overflow.
 */
final class Crossover {
    private Crossover() {}

    /** Leaves a draft that has no overflow at least as cheap as it was, and as the other plan is. */
    static void merge(Draft draft, Times other) {
        Times own = draft.times.copy();
        Collection<List<Chain>> groups = groups(draft.problem, own, other);
        double ownCost = draft.cost();
        groups.forEach(group -> draft.move(group, other));
        Times base = other;
        Times donor = own;
        if (draft.cost() >= ownCost) {
            groups.forEach(group -> draft.move(group, own));
            base = own;
            donor = other;
        }
        for (List<Chain> group : groups) {
            double before = draft.cost();
            draft.move(group, donor);
            if (draft.cost() >= before || !draft.feasible()) {
                draft.move(group, base);
            }
        }
    }

    private static Collection<List<Chain>> groups(Problem problem, Times one, Times other) {
        Runways runways = problem.network().runways;
        List<Chain> differing = problem.windows().chains.stream()
                .filter(chain -> chain.legs().anyMatch(leg -> !one.agrees(other, leg)))
                .toList();
        Unions unions = new Unions(differing.size());
        int[] user = new int[runways.cells];
        Arrays.fill(user, -1);
        for (int i = 0; i < differing.size(); i++) {
            for (int cell : differing
                    .get(i)
                    .legs()
                    .flatMap(leg -> changedCells(runways, leg, one, other))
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

    private static IntStream changedCells(Runways runways, int leg, Times one, Times other) {
        IntStream.Builder cells = IntStream.builder();
        for (Times times : List.of(one, other)) {
            if (times.flown(leg) && one.hold[leg] != other.hold[leg]) {
                cells.add(runways.departureCell[leg] + times.hold[leg]);
            }
            if (times.flown(leg) && one.late[leg] != other.late[leg]) {
                cells.add(runways.arrivalCell[leg] + times.late[leg]);
            }
        }
        return cells.build().filter(runways::limited);
    }
}
