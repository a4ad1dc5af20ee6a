package org.gatehold.files.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
    @Test
    void theEightLatestFilesAreRememberedOnceEach(@TempDir Path home) {
        Preferences preferences = Preferences.USUAL
                .withDark(true)
                .withLocalTime(true)
                .withSize(new Preferences.WindowSize(1234, 777, true))
                .withToured(true);
        for (char name : "abcdefghie".toCharArray()) {
            preferences = preferences.having(home.resolve(String.valueOf(name)));
        }
        preferences.write(home);
        assertThat(Preferences.read(home)).isEqualTo(preferences);
        assertThat(preferences.recent())
                .extracting(path -> path.getFileName().toString())
                .containsExactly("e", "i", "h", "g", "f", "d", "c", "b");
    }

    @Test
    void aDamagedFileGivesTheDefaults(@TempDir Path home) throws IOException {
        Files.writeString(home.resolve("preferences.json"), "{\"dark\": tr");
        assertThat(Preferences.read(home)).isEqualTo(Preferences.USUAL);
    }
}
