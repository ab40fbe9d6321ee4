package org.blr.report.files;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.blr.base.support.Names;
import org.blr.report.chart.Chart;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Draws charts into files, with no display. */
public final class Figures {
    /** At a journal's column of 88 mm, the 10-point text of this size prints at 7 points. */
    private static final int WIDTH_PT = 360;

    private static final int PLOT_HEIGHT_PT = 255;
    private static final float FONT_PT = 10;
    private static final int PNG_SCALE = 5;

    public enum Format {
        SVG,
        PDF,
        PNG;

        public String extension() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Font font;

    /** Uses the font that PDFBox carries, so that a figure is the same on every machine. */
    public Figures() throws IOException {
        try (InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            font = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(FONT_PT);
        } catch (FontFormatException | IOException | RuntimeException | LinkageError | InternalError e) {
            throw new IOException(
                    "Java cannot draw text here; on Linux install fontconfig and a font, such as fonts-dejavu-core ("
                            + e.getMessage() + ")",
                    e);
        }
    }

    public void write(Chart chart, Format format, OutputStream out) throws IOException {
        switch (format) {
            case SVG -> out.write(svg(chart, "").getBytes(StandardCharsets.UTF_8));
            case PDF -> writePdf(chart, out);
            case PNG -> writePng(chart, out);
        }
    }

    /** Taller by what the legend or the stations' names take, so that the plot keeps its size. */
    private static int heightPt(Chart chart) {
        int legendCharacters = chart.series().stream()
                .filter(series -> !series.label().isEmpty())
                .mapToInt(series -> series.label().length() + 8)
                .sum();
        return PLOT_HEIGHT_PT
                + 13 * (legendCharacters / 62)
                + (chart.x().categories().isEmpty() ? 0 : 25);
    }

    private void draw(Chart chart, Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setColor(Color.WHITE);
        JFreeChart figure = FigurePlot.of(chart, font);
        figure.getRenderingHints().put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        figure.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH_PT, heightPt(chart)));
    }

    /** @param idPrefix keeps the ids of several figures in one page apart */
    String svg(Chart chart, String idPrefix) throws IOException {
        Document document;
        try {
            document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IOException(e);
        }
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(2);
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
                return idPrefix + super.generateID(prefix);
            }
        });
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        draw(chart, graphics);
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + WIDTH_PT + " " + heightPt(chart));
        root.setAttribute("width", WIDTH_PT + "pt");
        root.setAttribute("height", heightPt(chart) + "pt");
        root.setAttribute("role", "img");
        root.setAttribute("aria-label", Names.printable(chart.title()));
        StringWriter text = new StringWriter();
        graphics.stream(root, text, false, true);
        // The document type would send an XML parser to the network.
        String svg = text.toString().substring(text.toString().indexOf("<svg"));
        return svg.replaceAll(
                "font-family=\"[^\"]*\"", "font-family=\"Liberation Sans, Arial, Helvetica, sans-serif\"");
    }

    private void writePdf(Chart chart, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(WIDTH_PT, heightPt(chart)));
            document.addPage(page);
            document.getDocumentInformation().setTitle(chart.title());
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, WIDTH_PT, heightPt(chart));
            draw(chart, graphics);
            graphics.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            bytes.writeTo(out);
        }
    }

    private void writePng(Chart chart, OutputStream out) throws IOException {
        BufferedImage image =
                new BufferedImage(PNG_SCALE * WIDTH_PT, PNG_SCALE * heightPt(chart), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PNG_SCALE, PNG_SCALE);
        draw(chart, graphics);
        graphics.dispose();
        ImageIO.setUseCache(false);
        ImageIO.write(image, "png", out);
    }
}
