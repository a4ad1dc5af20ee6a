package org.gatehold.imports.common;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gatehold.files.Table;

/** Hands out flight identifiers. A number can fly twice in a day, so a name that is taken gets a suffix. */
public final class Identifiers {
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "0*|n0{3,}|n?x{3,}|tb[acdn]|na|nan|nil|null|none|blank|empty|missing|open|pending|unk|unkn|.?nkno.?n?"
                    + "|(un|not|notyet)(assigned|allocated|known|available|specified)|no(tail|reg|aircraft)|tobe[a-z]+ed");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** Blank for whatever stands in for an aircraft that is not known, which would chain unrelated flights. */
    public static String tail(String text) {
        return PLACEHOLDER.matcher(Table.key(text)).matches() || text.equalsIgnoreCase("\\N") ? "" : text;
    }

    public String unique(String name) {
        String id = name;
        while (!taken.add(id)) {
            id = name + "-" + (1 + repeats.merge(name, 1, Integer::sum));
        }
        return id;
    }
}
