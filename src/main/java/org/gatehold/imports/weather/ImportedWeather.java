package org.gatehold.imports.weather;

import java.util.List;
import org.gatehold.files.DataTable;
import org.gatehold.scenario.Scenario;

/**
 * A scenario with the weather that reports give it.
 *
 * @param preview the spells or outcomes that the reports gave
 * @param notes the warnings of what was dropped or guessed, and then the settings that were used
 */
public record ImportedWeather(Scenario scenario, String summary, DataTable preview, List<String> notes) {}
