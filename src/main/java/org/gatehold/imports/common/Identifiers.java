package org.gatehold.imports.common;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.gatehold.scenario.Tails;

/** Hands out flight identifiers. A number can fly twice in a day, so a name that is taken gets a suffix. */
public final class Identifiers {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** Blank for whatever stands in for an aircraft that is not known, which would chain unrelated flights. */
    public static String tail(String text) {
        return Tails.isPlaceholder(text) ? "" : text;
    }

    public String unique(String name) {
        String id = name;
        while (!taken.add(id)) {
            id = name + "-" + (1 + repeats.merge(name, 1, Integer::sum));
        }
        return id;
    }
}
