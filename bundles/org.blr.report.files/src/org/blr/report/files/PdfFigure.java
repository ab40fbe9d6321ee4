package org.blr.report.files;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.blr.report.draw.Box;
import org.blr.report.draw.Pen;
import org.blr.report.draw.Tint;

/**
 * A figure as a PDF of one page, with its font embedded, as journals ask. PDFBox makes the file. The page's operators
 * are written here, since its content stream compiles a pattern of ligatures for every word.
 */
final class PdfFigure extends ShapeSurface {
    private final StringBuilder content = new StringBuilder();
    private final PDResources resources = new PDResources();
    private final Map<Integer, String> opacities = new HashMap<>();
    private final PDType0Font embedded;
    private final String fontName;

    private PdfFigure(PDType0Font embedded) {
        this.embedded = embedded;
        fontName = resources.add(embedded).getName();
    }

    static void write(Figure figure, OutputStream out) throws IOException {
        float widthPt = (float) (figure.size().widthMm() * FigureSize.POINTS_PER_MM);
        float heightPt = (float) (figure.size().heightMm() * FigureSize.POINTS_PER_MM);
        try (PDDocument document = new PDDocument();
                TrueTypeFont font = FigureFont.get().parsed()) {
            PdfFigure surface = new PdfFigure(PDType0Font.load(document, font, true));
            double scale = figure.size().pointsPerPixel();
            // Pixels run down from the top, and lines have round joins.
            surface.content.append(scale + " 0 0 " + -scale + " 0 " + heightPt + " cm 1 j\n");
            figure.paint(surface);
            surface.embedded.subset();
            PDPage page = new PDPage(new PDRectangle(widthPt, heightPt));
            page.setResources(surface.resources);
            byte[] operators = surface.content.toString().getBytes(StandardCharsets.US_ASCII);
            page.setContents(new PDStream(document, new ByteArrayInputStream(operators), COSName.FLATE_DECODE));
            document.addPage(page);
            document.getDocumentInformation().setTitle(figure.title());
            // PDFBox closes the stream that it saves to.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            bytes.writeTo(out);
        }
    }

    @Override
    void fill(Shape shape, Tint tint) {
        use(tint, "rg ");
        path(shape).append("f\n");
    }

    @Override
    void draw(Shape shape, Pen pen) {
        use(pen.tint(), "RG ");
        content.append(rounded(pen.width())).append(" w [");
        pen.dashes().forEach(length -> content.append(length).append(' '));
        content.append("] 0 d ");
        path(shape).append("S\n");
    }

    @Override
    void write(String text, Type type, double x, double y, double degrees, Tint tint) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(-Math.toRadians(degrees));
        try {
            String glyphs = HexFormat.of().formatHex(embedded.encode(text));
            text.codePoints().forEach(embedded::addToSubset);
            use(tint, "rg BT /" + fontName + " " + FigureFont.sizePx(type) + " Tf ");
            double cos = place.getScaleX();
            double sin = place.getShearY();
            append(content, new double[] {cos, sin, sin, -cos, x, y}, 6).append("Tm <" + glyphs + "> Tj ET\n");
        } catch (IOException | IllegalArgumentException noSuchLetter) {
            // As straight pieces, since PDF lacks the quadratic curves of letters.
            Path2D letters = new Path2D.Double();
            letters.append(FigureFont.get().outline(text, type).getPathIterator(place, 0.02), false);
            fill(letters, tint);
        }
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        content.append("q ");
        path(rectangle(box)).append("W n\n");
        painting.run();
        content.append("Q\n");
    }

    private void use(Tint tint, String operator) {
        String state = opacities.computeIfAbsent(tint.alpha(), alpha -> {
            PDExtendedGraphicsState opacity = new PDExtendedGraphicsState();
            opacity.setStrokingAlphaConstant(alpha / 255f);
            opacity.setNonStrokingAlphaConstant(alpha / 255f);
            return resources.add(opacity).getName();
        });
        content.append('/').append(state).append(" gs ");
        for (int shift = 16; shift >= 0; shift -= 8) {
            content.append(Math.round((tint.rgb() >> shift & 0xFF) / 0.255) / 1000.0)
                    .append(' ');
        }
        content.append(operator);
    }

    private StringBuilder path(Shape shape) {
        trace(
                shape,
                (kind, corners, count) -> append(content, corners, count)
                        .append("ml?ch".charAt(kind))
                        .append(' '));
        return content;
    }
}
