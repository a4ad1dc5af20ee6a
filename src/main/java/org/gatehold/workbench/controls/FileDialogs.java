package org.gatehold.workbench.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for a file or a folder. Tests answer in the user's place, since the system's dialogs cannot be driven. */
public interface FileDialogs {
    Optional<Path> open(String title, List<String> patterns);

    Optional<Path> folder(String title);

    /** The answer ends with the extension. */
    Optional<Path> save(String suggestedName, String extension);
}
