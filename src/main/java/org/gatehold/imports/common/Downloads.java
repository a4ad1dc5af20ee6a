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
import org.gatehold.files.Table;
import org.gatehold.files.TextSource;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Limits;

/** Opens a table as it was downloaded: plain, gzipped, zipped or a workbook. Its first bytes say which. */
public final class Downloads {
    private Downloads() {}

    public static List<Cells> open(Path file) throws IOException {
        return open(file, "");
    }

    /** A blank name stands for every visible sheet of a workbook. */
    public static List<Cells> open(Path file, String sheet) throws IOException {
        String name = String.valueOf(file.getFileName());
        String head = head(file, name);
        if (head.startsWith("PK\3\4")) {
            return unzip(file, sheet);
        }
        if (head.toLowerCase(Locale.ROOT)
                .matches("(?s)(\u00ef\u00bb\u00bf)?\\s*<(\\?xml|html|!doctype|table|meta|head).*")) {
            throw new BadInputException(
                    name,
                    "it is a web page or an XML file, as some programs write under the name .xls",
                    "Open it in a spreadsheet program, and save it as xlsx or CSV");
        }
        return Cells.readingsOf(plainOrGzipped(file, name, head));
    }

    /** Names the sheet that a table came from and those passed over, if the file is a workbook of several. */
    public static void noteSheets(Table table, ImportLog log) throws IOException {
        if (table.cells() instanceof WorkbookSheet read && !read.only()) {
            log.note("Sheet read: " + read.title() + ".");
            log.unread(
                    "Sheets",
                    read.workbook().sheets().stream()
                            .filter(other -> other.index() != read.index())
                            .map(other -> other.title() + (other.hidden() ? " (hidden)" : ""))
                            .toList());
        }
    }

    public static boolean isSheet(Table table) {
        return table.cells() instanceof WorkbookSheet;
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
            return new String(in.readNBytes(32), StandardCharsets.ISO_8859_1);
        }
    }

    private static TextSource plainOrGzipped(Path file, String name, String head) throws IOException {
        boolean gzip = head.startsWith("\37\213");
        return new TextSource(
                name,
                () -> gzip ? new GZIPInputStream(Files.newInputStream(file), 1 << 16) : Files.newInputStream(file),
                Limits.DOWNLOAD_BYTES);
    }

    private static List<Cells> unzip(Path file, String sheet) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("xl/workbook.bin") != null || zip.getEntry("content.xml") != null) {
                throw new BadInputException(
                        String.valueOf(file.getFileName()),
                        "it is an xlsb or OpenDocument workbook",
                        "Save it as xlsx or CSV");
            }
            return zip.getEntry("xl/workbook.xml") != null
                    ? new Workbook(file, zip).readings(sheet)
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
