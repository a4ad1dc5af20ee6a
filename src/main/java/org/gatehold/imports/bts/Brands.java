package org.gatehold.imports.bts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gatehold.imports.common.Identifiers;
import org.jspecify.annotations.Nullable;

/**
 * The airlines that sell a day's flights, where the file names them. A carrier belongs to one airline only, so an operator
 * that flies for several gets a code for each, such as OO-DL and OO-UA.
 */
final class Brands {
    /** By operator, the airlines that it flies for, which may include itself. */
    private final Map<String, Set<String>> sellers = new TreeMap<>();

    Brands(List<BtsRow> rows) {
        rows.stream().filter(row -> !row.brand().isEmpty()).forEach(row -> sellers.computeIfAbsent(
                        row.carrier(), unseen -> new TreeSet<>())
                .add(row.brand()));
        // An airline that also flies for another must keep its own code for its own group.
        rows.stream()
                .map(BtsRow::brand)
                .distinct()
                .filter(sellers::containsKey)
                .forEach(airline ->
                        sellers.getOrDefault(airline, new TreeSet<>()).add(airline));
    }

    String carrier(BtsRow row) {
        return row.brand().isEmpty() ? row.carrier() : carrier(row.carrier(), row.brand());
    }

    private String carrier(String operator, String brand) {
        return operator.equals(brand)
                        || sellers.getOrDefault(operator, Set.of()).size() < 2
                ? operator
                : Identifiers.pairing(operator, brand);
    }

    /** Each airline, followed by the carriers that fly for it. Null if the file names none. */
    @Nullable
    List<List<String>> partners() {
        Map<String, List<String>> groups = new TreeMap<>();
        sellers.forEach((operator, brands) -> brands.stream()
                .filter(brand -> !brand.equals(operator))
                .forEach(brand -> groups.computeIfAbsent(brand, unseen -> new ArrayList<>(List.of(brand)))
                        .add(carrier(operator, brand))));
        return sellers.isEmpty() ? null : List.copyOf(groups.values());
    }
}
