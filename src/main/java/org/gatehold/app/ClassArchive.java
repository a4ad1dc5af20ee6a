package org.gatehold.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatehold.files.Log;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;

/** Loads the classes that a start needs, so that the launchers can have Java keep them in an archive that loads at once. */
public final class ClassArchive {
    private static final Pattern WINDOW = Pattern.compile(
            "(org/gatehold|javafx/(animation|application|beans|collections|css|event|geometry|stage|scene(?!/chart))|com/sun/(javafx|prism|scenario|glass)|org/kordamp)/.*\\.class");

    private ClassArchive() {}

    /** Takes the folder of the samples, and one to write in. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path teaching = Path.of(arguments[0], "teaching");
        run("plan", teaching, "--rho", "0.01", "--out", arguments[1]);
        run("report", teaching, "--out", Path.of(arguments[1], "report.html"));
        run("compare", teaching, "--samples", "2", "--out", Path.of(arguments[1], "sampled"));
        Path imported = Path.of(arguments[1], "imported");
        ScenarioWriter.write(withHistory(ScenarioReader.read(teaching).require()), imported);
        run("compare", imported, "--capacity", "observed", "--out", Path.of(arguments[1], "observed"));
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

    private static void run(Object... words) {
        Features.commandLine(path -> {})
                .execute(Stream.of(words).map(Object::toString).toArray(String[]::new));
    }

    /** No sample has a record of real delays, which an imported day's commands read. */
    private static Scenario withHistory(Scenario sample) {
        return sample.withHistory(sample.flights().stream()
                .map(flight -> new FlightOutcome(flight.id(), FlightOutcome.Status.FLOWN, 0, 30, 30))
                .toList());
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
