package org.gatehold.scenario;

import java.util.List;

/**
 * What a scenario is called and where it comes from.
 *
 * @param modelled the parts that are made up rather than observed, such as "passengers"
 */
public record About(String name, String description, List<String> modelled) {

    public About {
        modelled = List.copyOf(modelled);
    }

    /** The line that goes with every chart and export: the name, and what is modelled. */
    public String caption() {
        return provenance().isEmpty() ? name : name + ". " + provenance();
    }

    /** The caption, with a further sentence after it. */
    public String caption(String further) {
        return caption().replaceFirst("\\.$", "") + ". " + further;
    }

    /** A sentence on what is modelled; blank when nothing is said to be. */
    public String provenance() {
        if (!modelled.isEmpty()) {
            return "Modelled: " + String.join(", ", modelled) + ".";
        }
        return description.contains("modelled") ? description : "";
    }
}
