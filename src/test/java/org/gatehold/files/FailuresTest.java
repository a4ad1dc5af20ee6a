package org.gatehold.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
    @ParameterizedTest
    @CsvSource({
        "Unable to open DISPLAY,needs a display",
        "no glassgtk3 in java.library.path,libgtk-3-0",
        "libfreetype.so.6 cannot be opened,fontconfig",
        "no jniortools in java.library.path,libstdc++6",
        "PlanDisplay is missing,fault of its own"
    })
    void whatTheSystemLacksIsNamed(String message, String remedy) {
        assertThat(Failures.of(new UnsatisfiedLinkError(message)).words()).contains(remedy);
    }

    @Test
    void aWrappedFailureIsKnownByItsCause() {
        BadInputException refusal = new BadInputException("a.csv", "it is empty", "Fill it");
        assertThat(Failures.of(new IllegalStateException(refusal))).isEqualTo(new Failure.BadInput(refusal));
        assertThat(Failures.of(new IllegalStateException(new OutOfMemoryError()))
                        .words())
                .contains("-Xmx");
    }

    @Test
    void onlyTheCommandLineMarksAnError() {
        Failure refused = Failures.of(new BadInputException(List.of(
                InputProblem.error("a.csv", 2, "seats", "it is blank", "Fill it"),
                InputProblem.error("b.csv", 0, "", "it is empty", "Fill it"))));
        assertThat(refused.words())
                .isEqualTo("a.csv, line 2, seats: it is blank. Fill it.\nb.csv: it is empty. Fill it.");
        assertThat(refused.printed().lines())
                .containsExactlyElementsOf(
                        refused.words().lines().map(line -> "error: " + line).toList());
        Failure fault = Failures.of(new OutOfMemoryError());
        assertThat(fault.words()).startsWith("Gatehold ran out");
        assertThat(fault.printed()).isEqualTo("error: " + fault.words());
        assertThat(Failures.of(new NoFeasiblePlanException("No plan.")).printed())
                .isEqualTo("No plan.");
    }

    @Test
    void theFileSystemsFailuresAreInPlainWords() {
        Path file = Path.of("a.csv");
        assertThat(FileErrors.reading(file, new NoSuchFileException("a")))
                .hasMessageContainingAll("a.csv", "no such file");
        assertThat(FileErrors.reading(file, new EOFException())).hasMessageContaining("cut short");
        assertThat(FileErrors.writing(file, new AccessDeniedException("a")))
                .hasMessageContaining("permission is denied");
        assertThat(FileErrors.writing(file, new FileAlreadyExistsException("a")))
                .hasMessageContaining("a folder is needed");
        assertThat(FileErrors.writing(file, new FileSystemException("a"))).hasMessageContaining("the system refused");
    }
}
