package org.gatehold.files.scenario;

import java.util.List;
import org.gatehold.files.DataTable;
import org.gatehold.scenario.Scenario;

/**
 * A part of a scenario as a table of text that a user can edit. Every change gives a new scenario, or throws a
 * {@link org.gatehold.scenario.BadInputException}; the caller validates the scenario as a whole.
 */
public interface Sheet {
    List<String> columns();

    List<List<String>> rows(Scenario scenario);

    default DataTable table(List<List<String>> rows) {
        return DataTable.of(rows)
                .columns(
                        columns(),
                        name -> name,
                        (name, row) -> row.get(columns().indexOf(name)))
                .table();
    }

    Scenario withRow(Scenario scenario, int row, List<String> cells);

    /** Whether rows can be added and removed. */
    default boolean grows() {
        return false;
    }

    /** Adds a row at the end: like the given one, or a likely one if that is negative. */
    default Scenario adding(Scenario scenario, int like) {
        return scenario;
    }

    default Scenario without(Scenario scenario, int row) {
        return scenario;
    }
}
