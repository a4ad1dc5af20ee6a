package org.gatehold.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.gatehold.scenario.BadInputException;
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
        assertThat(Failures.describe(new UnsatisfiedLinkError(message))).contains(remedy);
    }

    @Test
    void aWrappedFailureIsKnownByItsCause() {
        BadInputException refusal = new BadInputException("a.csv", "it is empty", "Fill it");
        assertThat(Failures.describe(new IllegalStateException(refusal))).isEqualTo(refusal.getMessage());
        assertThat(Failures.describe(new IllegalStateException(new OutOfMemoryError())))
                .contains("-Xmx");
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
