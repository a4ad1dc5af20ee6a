package org.gatehold.imports.common;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gatehold.files.Cells;
import org.gatehold.files.TextSource;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Limits;

/** Opens a table as it was downloaded: plain, gzipped, zipped or a workbook. Its first bytes say which. */
public final class Downloads {
    private Downloads() {}

    public static List<Cells> open(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String head = head(file, name);
        if (head.startsWith("PK\3\4")) {
            return unzip(file);
        } else if (head.equals("\320\317\21\340")) {
            throw new BadInputException(
                    name, "it is an old or a locked Excel workbook", "Save it as xlsx or CSV, with no password");
        }
        return Cells.readingsOf(plainOrGzipped(file, name, head));
    }

    /** Opens text that is no table: plain, gzipped or alone in a zip. */
    public static TextSource text(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String head = head(file, name);
        if (!head.startsWith("PK\3\4")) {
            return plainOrGzipped(file, name, head);
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return onlyEntry(file, zip, ".*[^/]", "files");
        }
    }

    private static String head(Path file, String name) throws IOException {
        if (Files.size(file) > Limits.DOWNLOAD_BYTES) {
            throw TextSource.tooLarge(name, Limits.DOWNLOAD_BYTES);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
    }

    private static TextSource plainOrGzipped(Path file, String name, String head) throws IOException {
        boolean gzip = head.startsWith("\37\213");
        return new TextSource(
                name,
                () -> gzip ? new GZIPInputStream(Files.newInputStream(file), 1 << 16) : Files.newInputStream(file),
                Limits.DOWNLOAD_BYTES);
    }

    private static List<Cells> unzip(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.getEntry("xl/workbook.xml") != null
                    ? WorkbookSheet.all(file, zip)
                    : Cells.readingsOf(onlyEntry(file, zip, ".*\\.(csv|tsv)", "CSV files"));
        }
    }

    private static TextSource onlyEntry(Path file, ZipFile zip, String pattern, String kind) throws IOException {
        String name = String.valueOf(file.getFileName());
        List<? extends ZipEntry> entries = zip.stream()
                .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).matches("(?!__macosx/)" + pattern))
                .toList();
        if (entries.size() != 1) {
            throw new BadInputException(
                    name,
                    "it holds " + entries.size() + " " + kind + ", not one",
                    "Unpack it, and give the file you want");
        } else if (entries.get(0).getSize() > Limits.DOWNLOAD_BYTES) {
            throw TextSource.tooLarge(name, Limits.DOWNLOAD_BYTES);
        }
        String entry = entries.get(0).getName();
        return new TextSource(name, () -> stream(file, entry), Limits.DOWNLOAD_BYTES);
    }

    private static InputStream stream(Path file, String entry) throws IOException {
        ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        return new FilterInputStream(zip.getInputStream(zip.getEntry(entry))) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }
}
