package org.gatehold.files.scenario;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.gatehold.files.FileErrors;
import org.gatehold.scenario.Scenario;

/** The scenarios of sample-scenarios, which are packed with the program. */
public final class Samples {

    public record Sample(String folder, String title) {}

    public static final Sample TEACHING = new Sample("teaching", "A dozen flights at Chicago");
    public static final Sample FOG = new Sample("san-francisco-fog", "San Francisco morning fog");
    public static final Sample LATE_BANK = new Sample("late-bank", "A late bank on a fair day");
    public static final Sample STORM = new Sample("three-hub-storm", "Three-hub storm");
    public static final List<Sample> ALL =
            List.of(TEACHING, LATE_BANK, FOG, new Sample("new-york-afternoon", "New York afternoon"), STORM);

    private Samples() {}

    public static Scenario read(Sample sample) {
        return packed("samples/" + sample.folder);
    }

    /** Reads a scenario folder from the program's jar, or from its folder of classes. */
    public static Scenario packed(String folder) {
        return packed(folder, path -> ScenarioReader.read(path).require());
    }

    public static <T> T packed(String folder, Function<Path, T> reader) {
        Path program;
        try {
            program = Path.of(Samples.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
        if (Files.isDirectory(program)) {
            return reader.apply(program.resolve(folder));
        }
        try (FileSystem jar = FileSystems.newFileSystem(program)) {
            return reader.apply(jar.getPath(folder));
        } catch (IOException failure) {
            throw FileErrors.reading(program, failure);
        }
    }
}
