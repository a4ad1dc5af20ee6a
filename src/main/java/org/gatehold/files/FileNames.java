package org.gatehold.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gatehold.scenario.BadInputException;

/** Tells a file's kind from its name. */
public final class FileNames {
    private FileNames() {}

    /** In small letters; blank when there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    /** The extension, which must be one of these. */
    public static String extension(Path file, List<String> allowed) {
        if (!allowed.contains(extension(file))) {
            throw new BadInputException(
                    file.toString(),
                    "its name does not say what to write",
                    "End it with ." + String.join(" or .", allowed));
        }
        return extension(file);
    }
}
