package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.decisions.Levers;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.Samples;
import org.junit.jupiter.api.Test;

class AutosaveTest extends Driver {
    private Path left() {
        return folder.resolve("home/unsaved-1-1.gatehold");
    }

    @Override
    Optional<Path> opening() throws Exception {
        ProjectFile.write(Project.of(Samples.read(Samples.TEACHING)).withLevers(Levers.USUAL.withRho(0.05)), left());
        return super.opening();
    }

    @Test
    void workLeftByACrashIsOfferedAndStaysGuarded() throws Exception {
        await(() -> lookup("Restore").tryQuery().isPresent());
        clickOn("Restore");
        await(() -> project().levers().rho() == 0.05 && !Files.exists(left()));
        try (Stream<Path> files = Files.list(folder.resolve("home"))) {
            assertThat(files.filter(ProjectFile::isProject).map(ProjectFile::open))
                    .singleElement()
                    .isEqualTo(project());
        }
    }
}
