package org.blr.tests.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.blr.base.Interval;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.model.Studies;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.report.files.FigureSize;
import org.blr.report.files.Figures;
import org.blr.report.files.Provenance;
import org.blr.report.files.ReportFolder;
import org.blr.tests.support.InFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureFilesTest extends InFolder {
    private static final FigureSize SIZE = new FigureSize(127, 76.2, 8);
    private static final Chart CHART = chart("id", "Title");

    private static Chart chart(String id, String title) {
        return Chart.of(
                id,
                title,
                Axis.free("x"),
                Axis.free("y"),
                List.of(
                        Series.of(
                                Mark.CIRCLE,
                                Ink.MEASURED,
                                List.of(
                                        Dot.at(1, 1).withName("NEAR"),
                                        Dot.at(100, 100).withName("FAR"))),
                        Series.of(Mark.SQUARE, Ink.FORMAL, List.of(Dot.at(2, 2)))
                                .withLabel("Formal error")
                                .inLayer("Formal")));
    }

    private String saved(Chart chart, String name) throws IOException {
        Figures.save(chart, SIZE, folder.resolve(name));
        return Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
    }

    @Test
    void theExtensionSetsTheFormatAndEachHasTheSize() throws IOException {
        assertTrue(saved(CHART, "a.svg.PDF").startsWith("%PDF"));
        assertTrue(saved(CHART, "a.svg").matches("(?s)<svg[^>]* width=\"127mm\".*"));
        saved(CHART, "a.png");
        BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
        assertEquals(List.of(1500, 900), List.of(image.getWidth(), image.getHeight()));
    }

    @Test
    void anUnknownExtensionOrAnOddSizeIsRefused() {
        assertTrue(assertThrows(UnusableInputException.class, () -> saved(CHART, "a.eps"))
                .getMessage()
                .contains(".svg, .pdf or .png"));
        assertFalse(Files.exists(folder.resolve("a.eps")));
        assertThrows(UnusableInputException.class, () -> new FigureSize(Double.NaN, 100, 8));
        assertThrows(UnusableInputException.class, () -> new FigureSize(100, 100, 0));
    }

    @Test
    void aFigureKeepsTheZoomAndTheHiddenLayers() throws IOException {
        assertTrue(Stream.of("Formal error", "NEAR", "FAR").allMatch(saved(CHART, "all.svg")::contains));
        String seen = saved(
                CHART.withHidden(List.of("Formal")).withRanges(new Interval(0, 5), List.of(new Interval(0, 5))),
                "seen.svg");
        assertTrue(seen.contains("NEAR"));
        assertFalse(seen.contains("FAR") || seen.contains("Formal error"));
    }

    @Test
    void svgTextKeepsItsWidthInAnyFont() throws IOException {
        // In Liberation Sans these four letters are 5691 units of 2048 to the size, which is 10.
        assertTrue(Pattern.compile("<text [^>]*textLength=\"27.7\\d\"[^>]*>NEAR<")
                .matcher(saved(CHART, "a.svg"))
                .find());
    }

    @ParameterizedTest
    @ValueSource(
            ints = {7, 0xAD, 0x301, 0x5D0, 0x200B, 0x200D, 0x2028, 0x202E, 0x77F3, 0xD800, 0xFEFF, 0xFFFF, 0x1F4E1})
    void noLetterStopsAFigure(int codePoint) throws Exception {
        String letter = Character.toString(codePoint);
        for (String title : List.of(letter, "A" + letter + "B font-family=\"x\"")) {
            Chart chart = chart("id", title);
            assertTrue(saved(chart, "a.pdf").startsWith("%PDF"));
            assertTrue(saved(chart, "a.svg").contains("NEAR"));
            DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve("a.svg").toFile());
        }
    }

    @Test
    void idsThatClashOrLeaveTheFolderGetNamesOfTheirOwn() {
        List<Table> tables = Stream.of("../up", "inputs", "same", "SAME")
                .map(id -> Table.of(id, "Title", List.of(id))
                        .text("id", "Id", row -> row)
                        .build())
                .toList();
        Report report = new Report(
                "Title",
                List.of(),
                List::of,
                () -> tables,
                () -> List.of(chart("", "A"), chart("/", "B")),
                List.of(),
                List.of(),
                Map::of);
        Path out = folder.resolve("out");
        assertFalse(ReportFolder.holdsReport(out));
        for (int time = 0; time < 2; time++) {
            ReportFolder.write(report, Provenance.of("blr", List.of(), Studies.empty()), out, Progress.NONE);
        }
        assertTrue(ReportFolder.holdsReport(out));
        assertArrayEquals(new String[] {"out"}, folder.toFile().list());
        assertTrue(List.of(out.toFile().list())
                .containsAll(
                        List.of("up.csv", "inputs-2.csv", "same.csv", "SAME-2.csv", "unnamed.pdf", "unnamed-2.pdf")));
    }
}
