package org.gatehold;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class NoticesTest {
    @Test
    void aJarIsNotCoveredByTheNoticeOfOneWithALikeName(@TempDir Path folder) throws Exception {
        Files.createFile(folder.resolve("commons-unheard-1.0.jar"));
        Process check = new ProcessBuilder("bash", "installer/notices", folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("add commons-unheard-1.0");
        assertThat(check.waitFor()).isEqualTo(1);
    }
}
