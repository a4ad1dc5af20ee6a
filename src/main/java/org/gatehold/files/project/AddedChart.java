package org.gatehold.files.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.JsonFile;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;

/**
 * A chart that the user has added to the report. It is kept as a picture, since the view that drew it moves on.
 *
 * @param png the picture, in Base64
 */
public record AddedChart(String title, String png) {
    public static final int MOST = 50;
    private static final int MOST_PIXELS = 4000;

    public static AddedChart of(String title, byte[] png) {
        return new AddedChart(title, Base64.getEncoder().encodeToString(png));
    }

    /** Lists the titles in a project's study.json, and adds an entry for each picture. */
    static void write(List<AddedChart> charts, ObjectNode study, Map<String, AtomicFiles.Content> entries) {
        charts.stream().map(AddedChart::title).forEach(study.putArray("charts")::add);
        for (int i = 0; i < charts.size(); i++) {
            String png = charts.get(i).png;
            entries.put(entry(i), out -> out.write(Base64.getDecoder().decode(png)));
        }
    }

    static List<AddedChart> read(JsonFile study, Path source, Path zip) throws IOException {
        List<AddedChart> charts = new ArrayList<>();
        for (String title : study.get("charts", List.<String>of(), node -> JsonFile.asList(node, JsonFile::asText))) {
            Path file = zip.resolve(entry(charts.size()));
            byte[] png = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
            if (!isPicture(png)) {
                throw new BadInputException(
                        source.toString(),
                        "the project's chart " + InputProblem.quote(title) + " is missing or damaged",
                        "Open another copy");
            }
            charts.add(of(title, png));
        }
        return charts;
    }

    private static String entry(int place) {
        return "charts/" + place + ".png";
    }

    private static boolean isPicture(byte[] png) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
            reader.setInput(in);
            return Math.max(reader.getWidth(0), reader.getHeight(0)) <= MOST_PIXELS;
        } catch (IOException damaged) {
            return false;
        } finally {
            reader.dispose();
        }
    }
}
