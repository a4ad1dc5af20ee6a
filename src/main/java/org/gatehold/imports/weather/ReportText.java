package org.gatehold.imports.weather;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gatehold.files.FileErrors;
import org.gatehold.files.TextSource;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Limits;

/** Text that holds weather reports. */
public record ReportText(String source, String text) {
    private static final int MOST_MEGABYTES = 16;

    /** Refuses files that pass the limit together before it reads any. */
    public static List<ReportText> read(List<Path> files) {
        long bytes = 0;
        for (Path file : files) {
            try {
                bytes += Files.size(file);
            } catch (IOException failure) {
                throw FileErrors.reading(file, failure);
            }
            requireWithinLimit(file.toString(), bytes);
        }
        return files.stream()
                .map(file -> new ReportText(file.toString(), TextSource.text(file, Limits.FILE_BYTES)))
                .toList();
    }

    static void requireWithinLimit(String source, long size) {
        if (size > MOST_MEGABYTES << 20) {
            throw new BadInputException(
                    source,
                    "the reports pass the limit of " + MOST_MEGABYTES + " MB for all files together",
                    "Give only the days and stations that the scenario needs");
        }
    }
}
