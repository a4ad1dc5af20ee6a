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
        if (Files.size(file) > Limits.DOWNLOAD_BYTES) {
            throw TextSource.tooLarge(name, Limits.DOWNLOAD_BYTES);
        }
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (head.startsWith("PK\3\4")) {
            return unzip(file, name);
        } else if (head.equals("\320\317\21\340")) {
            throw new BadInputException(
                    name, "it is an old or a locked Excel workbook", "Save it as xlsx or CSV, with no password");
        }
        boolean gzip = head.startsWith("\37\213");
        return Cells.readingsOf(new TextSource(
                name,
                () -> gzip ? new GZIPInputStream(Files.newInputStream(file), 1 << 16) : Files.newInputStream(file),
                Limits.DOWNLOAD_BYTES));
    }

    private static List<Cells> unzip(Path file, String name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("xl/workbook.xml") != null) {
                return WorkbookSheet.all(file, zip);
            }
            List<? extends ZipEntry> tables = zip.stream()
                    .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).matches("(?!__macosx/).*\\.(csv|tsv)"))
                    .toList();
            if (tables.size() != 1) {
                throw new BadInputException(
                        name,
                        "it holds " + tables.size() + " CSV files, not one",
                        "Unpack it, and give the file you want");
            } else if (tables.get(0).getSize() > Limits.DOWNLOAD_BYTES) {
                throw TextSource.tooLarge(name, Limits.DOWNLOAD_BYTES);
            }
            String entry = tables.get(0).getName();
            return Cells.readingsOf(new TextSource(name, () -> stream(file, entry), Limits.DOWNLOAD_BYTES));
        }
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
