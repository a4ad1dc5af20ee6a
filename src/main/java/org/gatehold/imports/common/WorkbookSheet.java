package org.gatehold.imports.common;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.gatehold.files.Cells;
import org.gatehold.files.TextSource;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Limits;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook as text. Cells formatted as dates or times become ISO text with no zone. */
record WorkbookSheet(Path file, int index) implements Cells {
    private static final int MOST_SHEETS = 20;

    static List<Cells> all(Path file, ZipFile zip) throws IOException {
        long room = Limits.FILE_BYTES;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                room -= entry.getSize() > room ? entry.getSize() : in.skip(room + 1);
            }
            if (room < 0) {
                throw TextSource.tooLarge(String.valueOf(file.getFileName()), Limits.FILE_BYTES);
            }
        }
        long sheets = zip.stream()
                .filter(entry -> entry.getName().matches("xl/worksheets/[^/]+\\.xml"))
                .count();
        return IntStream.range(0, (int) Math.max(1, Math.min(MOST_SHEETS, sheets)))
                .<Cells>mapToObj(sheet -> new WorkbookSheet(file, sheet))
                .toList();
    }

    @Override
    public String name() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public void scan(Visitor visitor) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
                Stream<Row> rows = workbook.getSheet(index).orElseThrow().openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                if (!visitor.visit(
                        row.getRowNum(), row.stream().map(WorkbookSheet::text).toList())) {
                    return;
                }
            }
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (RuntimeException damaged) {
            throw new BadInputException(name(), "the workbook is damaged", "Save it again, as xlsx or CSV");
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getType() == CellType.ERROR ? "#ERROR" : cell.getText();
        }
        String format = String.valueOf(cell.getDataFormatString())
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|\\[[^]]*]", "");
        boolean dated = format.matches(".*[dy].*");
        boolean timed = format.contains(":");
        if (!dated && !timed) {
            return number.stripTrailingZeros().toPlainString();
        } else if (number.compareTo(BigDecimal.ONE) < 0) {
            return LocalTime.MIDNIGHT
                    .plusMinutes(Math.round(number.doubleValue() * 24 * 60))
                    .toString();
        }
        LocalDateTime time = cell.asDate().plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
        return timed || !time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toString()
                : time.toLocalDate().toString();
    }
}
