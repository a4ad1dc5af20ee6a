package org.gatehold.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.gatehold.files.Log;

/** Loads the classes that a start needs, so that the launchers can have Java keep them in an archive that loads at once. */
public final class ClassArchive {
    private static final Pattern WINDOW = Pattern.compile(
            "(org/gatehold|javafx/(animation|application|beans|collections|css|event|geometry|stage|scene(?!/chart))|com/sun/(javafx|prism|scenario|glass)|org/kordamp)/.*\\.class");

    private ClassArchive() {}

    /** Takes the folder of the samples, and one to write in. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path teaching = Path.of(arguments[0], "teaching");
        Features.commandLine(path -> {}).execute("plan", teaching.toString(), "--rho", "0.01", "--out", arguments[1]);
        Features.commandLine(path -> {})
                .execute(
                        "report",
                        teaching.toString(),
                        "--out",
                        Path.of(arguments[1], "report.html").toString());
        for (String file : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            try (JarFile jar = new JarFile(file)) {
                jar.stream()
                        .map(JarEntry::getName)
                        .filter(WINDOW.asMatchPredicate())
                        .forEach(ClassArchive::load);
            }
        }
        System.exit(0);
    }

    private static void load(String entry) {
        try {
            Class.forName(
                    entry.substring(0, entry.lastIndexOf('.')).replace('/', '.'),
                    false,
                    ClassArchive.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError elsewhere) {
            Log.detail("A class for another platform is left out of the archive", elsewhere);
        }
    }
}
