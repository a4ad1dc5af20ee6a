package org.gatehold.imports.common;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gatehold.files.Cells;
import org.gatehold.files.TextSource;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;

/** An xlsx workbook and its sheets. */
final class Workbook {
    private static final int MOST_SHEETS = 50;
    private static final Pattern ISO_CELL = Pattern.compile(
            "(<(?:\\w+:)?c\\s[^<>]*?)\\bt=[\"']d[\"']([^<>]*>\\s*(?:<(?:\\w+:)?f\\b[^<]*(?:</(?:\\w+:)?f>)?\\s*)?(?:<(?:\\w+:)?v>)?)([^<]*)");

    final String name;
    private final byte[] bytes;

    /** The reader refuses cells that hold ISO dates, so the workbook is copied with those turned into text. */
    Workbook(Path file, ZipFile zip) throws IOException {
        name = String.valueOf(file.getFileName());
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        long room = Limits.FILE_BYTES;
        try (ZipOutputStream out = new ZipOutputStream(copy)) {
            out.setLevel(1);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getSize() > room) {
                    throw TextSource.tooLarge(name, Limits.FILE_BYTES);
                }
                byte[] content;
                try (InputStream in = zip.getInputStream(entry)) {
                    content = in.readNBytes((int) room + 1);
                }
                room -= content.length;
                if (room < 0) {
                    throw TextSource.tooLarge(name, Limits.FILE_BYTES);
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().startsWith("xl/worksheets/") ? withoutIsoCells(content) : content);
            }
        }
        bytes = copy.toByteArray();
    }

    private static byte[] withoutIsoCells(byte[] sheet) {
        return ISO_CELL.matcher(new String(sheet, StandardCharsets.ISO_8859_1))
                .replaceAll(cell -> Matcher.quoteReplacement(
                        cell.group(1) + "t=\"str\"" + cell.group(2) + CellText.ofIso(cell.group(3))))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    ReadableWorkbook open() throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
    }

    List<WorkbookSheet> sheets() throws IOException {
        try (ReadableWorkbook workbook = open()) {
            long count = workbook.getSheets().count();
            if (count > MOST_SHEETS) {
                throw new BadInputException(
                        name,
                        "it has more than the limit of " + MOST_SHEETS + " sheets",
                        "Save the one you want by itself");
            }
            return workbook.getSheets()
                    .map(sheet -> new WorkbookSheet(
                            this,
                            sheet.getIndex(),
                            sheet.getName(),
                            sheet.getVisibility() != SheetVisibility.VISIBLE,
                            count == 1))
                    .toList();
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (RuntimeException damaged) {
            throw damaged();
        }
    }

    /** The sheet of this name, hidden or not. If the name is blank, every visible one. */
    List<Cells> readings(String chosen) throws IOException {
        List<WorkbookSheet> sheets = sheets();
        List<Cells> found = sheets.stream()
                .filter(sheet -> chosen.isBlank()
                        ? !sheet.hidden()
                        : sheet.title().strip().equalsIgnoreCase(chosen.strip()))
                .map(Cells.class::cast)
                .toList();
        if (found.isEmpty()) {
            throw new BadInputException(
                    name,
                    chosen.isBlank()
                            ? "it has no visible sheet"
                            : "it has no sheet called " + InputProblem.quote(chosen),
                    "Name one of "
                            + InputProblem.quote(
                                    String.join(
                                            ", ",
                                            sheets.stream()
                                                    .map(WorkbookSheet::title)
                                                    .toList()),
                                    300));
        }
        return found;
    }

    BadInputException damaged() {
        return new BadInputException(name, "the workbook is damaged", "Save it again, as xlsx or CSV");
    }
}
