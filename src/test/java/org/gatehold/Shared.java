package org.gatehold;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real data that lies beside the checkout. Tests that need it are skipped without it. */
public final class Shared {
    private Shared() {}

    public static Path path(String name) {
        Path path = Path.of("..", "shared").resolve(name);
        assumeTrue(Files.exists(path), "needs " + path);
        return path;
    }
}
