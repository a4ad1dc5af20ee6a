package org.gatehold.imports.common;

import java.util.Locale;
import org.gatehold.files.Table;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;

/** Refuses a file while it is read, before what is kept of it fills the memory and Java slows to a halt. */
public final class Room {
    /** A generous size for a row as it is held while reading. */
    private static final int BYTES_PER_FLIGHT = 1000;

    private static final long MEMORY = Runtime.getRuntime().maxMemory();

    private Room() {}

    /** The count is of the rows kept so far. */
    public static void requireForFlights(String file, long count, String what) {
        flights(file, 0, count, what);
    }

    /** A refusal at the header's line ends the reading of a table. */
    public static void requireForFlights(Table table, long count, String what) {
        flights(table.name(), table.headerLine(), count, what);
    }

    public static void require(Table table, long count, int bytesEach, String what) {
        memory(table.name(), table.headerLine(), count, bytesEach, what);
    }

    private static void flights(String file, long line, long count, String what) {
        if (count > Limits.FLIGHTS) {
            throw new BadInputException(InputProblem.error(
                    file,
                    line,
                    "",
                    String.format(Locale.ROOT, "it has more than the limit of %,d %s", Limits.FLIGHTS, what),
                    "Use a smaller part of it"));
        }
        memory(file, line, count, BYTES_PER_FLIGHT, what);
    }

    /** Half of the memory is left for the scenario that is made of them. */
    private static void memory(String file, long line, long count, int bytesEach, String what) {
        long most = MEMORY / 2 / bytesEach;
        if (count > most) {
            throw new BadInputException(InputProblem.error(
                    file,
                    line,
                    "",
                    String.format(
                            Locale.ROOT,
                            "it has more than %,d %s, which is the limit with %,d MB of memory",
                            most,
                            what,
                            MEMORY >> 20),
                    "Use a smaller part of it, or give Java more, as in JAVA_OPTS=-Xmx" + (2 + (MEMORY >> 29)) + "g"));
        }
    }
}
