package org.gatehold.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** On Windows, OR-Tools crashes the whole process under an old msvcp140.dll, so its version is read beforehand. */
public final class VisualCppRuntime {
    /** Marks the version in a library's resources. The major and minor numbers lie 8 bytes on. */
    private static final int VERSION_SIGNATURE = 0xFEEF04BD;

    private static final int LEAST_VERSION = (14 << 16) | 40;

    private VisualCppRuntime() {}

    /** What the user must do, if the library that this Java has loaded is too old. */
    public static Optional<String> complaint() {
        return complaint(Path.of(System.getProperty("java.home"), "bin", "msvcp140.dll"));
    }

    static Optional<String> complaint(Path library) {
        if (!Files.isReadable(library)) {
            return Optional.empty();
        }
        ByteBuffer bytes;
        try {
            bytes = ByteBuffer.wrap(Files.readAllBytes(library)).order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        for (int at = 0; at + 12 <= bytes.limit(); at += 4) {
            if (bytes.getInt(at) == VERSION_SIGNATURE && bytes.getInt(at + 4) == 1 << 16) {
                int version = bytes.getInt(at + 8);
                return version >= LEAST_VERSION
                        ? Optional.empty()
                        : Optional.of(
                                library + " is version " + (version >> 16) + "." + (version & 0xFFFF)
                                        + ", and the exact solvers need 14.40 or later. Use a newer JDK 17, or delete that file and install the current Visual C++ Redistributable");
            }
        }
        return Optional.empty();
    }
}
