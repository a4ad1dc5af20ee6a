package org.gatehold.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gatehold.Slow;
import org.gatehold.app.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String HEADER = row(1, "Date", "Flight", "From", "To", "Departure", "Arrival", "Tail");

    @TempDir
    Path folder;

    /** A cell that starts with a space is given as its attributes and content; any other is text. */
    private static String row(int number, String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith(" ")
                        ? "<c" + cell + "</c>"
                        : "<c t=\"inlineStr\"><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row r=\"" + number + "\">", "</row>"));
    }

    private static String flight(String id) {
        return row(2, "2025-06-12", id, "ORD", "MSP", "08:00", "09:30", "N1");
    }

    /** Style 1 is a date, 2 is h:mm, 3 is hhmm, 4 is a number shown with a colon, and 5 is [h]:mm. Sheets named Old are hidden. */
    private Path workbook(boolean from1904, String... namesAndRows) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < namesAndRows.length; i += 2) {
            sheets.append(String.format(
                    "<sheet name=\"%s\" sheetId=\"%d\" r:id=\"r%d\"%s/>",
                    namesAndRows[i], i + 1, i, namesAndRows[i].equals("Old") ? " state=\"hidden\"" : ""));
            links.append(String.format("<Relationship Id=\"r%d\" Target=\"worksheets/s%d.xml\"/>", i, i));
            parts.put(
                    "xl/worksheets/s" + i + ".xml",
                    "<worksheet><sheetData>" + HEADER + namesAndRows[i + 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><workbookPr date1904=\""
                        + (from1904 ? 1 : 0) + "\"/><sheets>" + sheets + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId=\"164\" formatCode=\"hhmm\"/><numFmt numFmtId=\"165\" formatCode=\"00\\:00\"/><numFmt numFmtId=\"166\" formatCode=\"[h]:mm\"/></numFmts><cellXfs>"
                        + Stream.of(0, 14, 20, 164, 165, 166)
                                .map(id -> "<xf numFmtId=\"" + id + "\"/>")
                                .collect(Collectors.joining())
                        + "</cellXfs></styleSheet>");
        String type = "ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" " + type
                        + "sheet.main+xml\"/><Override PartName=\"/xl/styles.xml\" " + type + "styles+xml\"/></Types>");
        Path file = folder.resolve("day.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private Invocation importing(Path file, Object... flags) {
        return Invocation.of(Stream.concat(
                        Stream.of("import", "schedule", file, "--time-zone", "UTC", "--out", folder.resolve("out")),
                        Stream.of(flags))
                .toArray());
    }

    private String imported() throws IOException {
        return Files.readString(folder.resolve("out/flights.csv"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "false|' s=\"1\"><v>45820</v>'|' s=\"2\"><v>0.9375</v>'|' s=\"2\"><v>1</v>'|2025-06-12T22:30Z,2025-06-13T00:00Z",
                "true|' s=\"1\"><v>44358</v>'|' s=\"3\"><v>0.9375</v>'|' s=\"3\"><v>0</v>'|2025-06-12T22:30Z,2025-06-13T00:00Z",
                "false|2025-06-12|' s=\"4\"><v>800</v>'|' s=\"4\"><v>930</v>'|2025-06-12T08:00Z,2025-06-12T09:30Z",
                "false|2025-06-12|' s=\"5\"><v>1.0208333</v>'|' s=\"5\"><v>1.0833333</v>'|2025-06-13T00:30Z,2025-06-13T02:00Z",
                "false|' t=\"d\"><v>2025-06-12T00:00:00</v>'|' t=\"d\"><v>07:59:59.9999</v>'|' t=\"d\"><v>2025-06-12T09:30:00.000Z</v>'|2025-06-12T08:00Z,2025-06-12T09:30Z"
            })
    void datesAndTimesAreReadAsExcelShowsThem(boolean from1904, String date, String leaves, String lands, String times)
            throws IOException {
        Invocation run = importing(workbook(from1904, "Day", row(2, date, "ZA1", "ORD", "MSP", leaves, lands, "N1")));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(imported()).contains(times);
    }

    @Test
    void aFailedLookupIsNoTail() throws IOException {
        Invocation run = importing(workbook(
                false,
                "Day",
                row(
                        2,
                        "2025-06-12",
                        "ZA1",
                        "ORD",
                        "MSP",
                        "08:00",
                        "09:30",
                        " t=\"e\"><f>VLOOKUP(B2,Z:Z,2)</f><v>#N/A</v>")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("day.xlsx, line 2, Tail", "holds #N/A");
    }

    @Test
    void hiddenSheetsArePassedOverAndEverySheetIsNamed() throws IOException {
        Path file = workbook(false, "Old", flight("ZA0"), "Monday", flight("ZA1"), "Tuesday", flight("ZA2"));
        assertThat(importing(file).out()).contains("Sheet read: Monday", "Sheets not read: Old (hidden), Tuesday");
        assertThat(imported()).contains("ZA1").doesNotContain("ZA0");
        assertThat(importing(file, "--sheet", "tuesday").status()).isZero();
        assertThat(imported()).contains("ZA2");
        assertThat(importing(file, "--sheet", "Friday").err()).contains("no sheet called", "Monday, Tuesday");
    }

    @Test
    void anOldWorkbookIsNamedWhateverItIsCalled() throws IOException {
        Path old = Files.write(
                folder.resolve("old.csv"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 1, 2, 3, 4});
        assertThat(importing(old).err()).contains("old.csv", "old Excel workbook");
        assertThat(Invocation.of("vote", old).err()).contains("old Excel workbook");
        assertThat(importing(Files.writeString(folder.resolve("web.xls"), "<html><table>"))
                        .err())
                .contains("web page");
    }

    @Slow
    @Test
    void aDamagedWorkbookGetsAMessage() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 120; trial++) {
            StringBuilder row = new StringBuilder(row(
                    2,
                    " s=\"1\"><v>45820</v>",
                    "ZA1",
                    "ORD",
                    "MSP",
                    " t=\"d\"><v>08:00:00</v>",
                    " s=\"2\"><v>0.4</v>",
                    "N1"));
            row.setCharAt(random.nextInt(row.length()), "<>\"9E-s&".charAt(random.nextInt(8)));
            Path file = workbook(false, "Day", row.toString());
            byte[] bytes = Files.readAllBytes(file);
            bytes[random.nextInt(bytes.length)] ^= (byte) (trial % 2 * random.nextInt(256));
            Invocation run = importing(Files.write(file, bytes));
            assertThat(run.status()).as("trial %d: %s", trial, run.err()).isIn(0, 2);
        }
    }
}
