package org.gatehold.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.gatehold.scenario.BadInputException;

/** Puts failures of the file system into a user's words. */
public final class FileErrors {
    private FileErrors() {}

    public static BadInputException reading(Path path, IOException failure) {
        boolean damaged = failure instanceof ZipException
                || failure instanceof EOFException
                || failure.getCause() instanceof XMLStreamException;
        return damaged
                ? new BadInputException(path.toString(), "the file is damaged or cut short", "Fetch or save it again")
                : new BadInputException(
                        path.toString(), "it cannot be read: " + reason(failure), "Check the path and its permissions");
    }

    public static BadInputException writing(Path path, IOException failure) {
        return new BadInputException(
                path.toString(),
                "it cannot be written: " + reason(failure),
                "Choose another place, or close the program that has it open");
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        } else if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "a file stands where a folder is needed";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "the system refused");
    }

    /** A part that a stored file must have. The root is the folder itself, or the top of its zip. */
    public static Path part(Path stored, Path root, String name) {
        Path part = root.resolve(name);
        if (!Files.exists(part)) {
            throw new BadInputException(
                    stored.toString(), "its " + name + " is missing", "Put it back, or open another copy");
        }
        return part;
    }
}
