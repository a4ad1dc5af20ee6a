package org.gatehold.workbench;

public final class Launcher {
    private Launcher() {}

    public static void open(java.util.Optional<java.nio.file.Path> p) {}
}
