package org.gatehold.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibrariesTest {
    @TempDir
    Path folder;

    private Path unpack(String content) throws IOException {
        Path jar = folder.resolve("natives.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("natives/lib.so"));
            zip.write(content.getBytes(StandardCharsets.UTF_8));
        }
        return NativeCache.unpack(jar, "natives/", folder.resolve("cache")).resolve("lib.so");
    }

    @Test
    void librariesAreUnpackedOnceMendedWhenDamagedAndKeptApartByVersion() throws IOException {
        Path library = unpack("one");
        Files.setLastModifiedTime(library, FileTime.fromMillis(0));
        assertThat(Files.getLastModifiedTime(unpack("one")).toMillis()).isZero();
        Files.writeString(library, "o");
        assertThat(unpack("one")).isEqualTo(library).hasContent("one");
        Files.write(library, new byte[3]);
        assertThat(unpack("one")).hasContent("one");
        assertThat(unpack("two")).isNotEqualTo(library).hasContent("two");
    }

    private Optional<String> complaintAbout(int major, int minor) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(64)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(20, 0xFEEF04BD)
                .putInt(24, 1 << 16)
                .putInt(28, (major << 16) | minor);
        return VisualCppRuntime.complaint(Files.write(folder.resolve("msvcp140.dll"), bytes.array()));
    }

    @Test
    void onlyAnOldRuntimeIsRefused() throws IOException {
        assertThat(complaintAbout(14, 29).orElseThrow()).contains("version 14.29", "14.40 or later");
        assertThat(complaintAbout(14, 40)).isEmpty();
        assertThat(VisualCppRuntime.complaint(folder.resolve("none.dll"))).isEmpty();
    }
}
