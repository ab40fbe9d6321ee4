package org.blr.report.files;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A figure as a PDF of one page, with its font embedded, as journals ask. */
final class PdfFigure {
    private PdfFigure() {}

    static void write(Figure figure, OutputStream out) throws IOException {
        float widthPt = (float) (figure.size().widthMm() * FigureSize.POINTS_PER_MM);
        float heightPt = (float) (figure.size().heightMm() * FigureSize.POINTS_PER_MM);
        try (PDDocument document = new PDDocument();
                InputStream font = FigureFont.open();
                EmbeddedText text = new EmbeddedText(PDType0Font.load(document, font))) {
            PDPage page = new PDPage(new PDRectangle(widthPt, heightPt));
            document.addPage(page);
            document.getDocumentInformation().setTitle(figure.title());
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, widthPt, heightPt);
            graphics.setFontTextDrawer(text);
            graphics.scale(figure.size().pointsPerPixel(), figure.size().pointsPerPixel());
            figure.paint(graphics);
            graphics.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            // PDFBox closes the stream that it saves to.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            bytes.writeTo(out);
        }
    }

    /** Text with letters that the font lacks is left to be drawn as shapes. */
    private static final class EmbeddedText extends PdfBoxGraphics2DFontTextDrawer {
        private final PDFont embedded;

        EmbeddedText(PDFont embedded) {
            this.embedded = embedded;
        }

        @Override
        public boolean canDrawText(AttributedCharacterIterator letters, IFontTextDrawerEnv environment) {
            StringBuilder text = new StringBuilder();
            for (char letter = letters.first(); letter != CharacterIterator.DONE; letter = letters.next()) {
                text.append(letter);
            }
            letters.first();
            try {
                // Java claims that every font has the invisible letters, so the embedded one is asked too.
                return FigureFont.get().canWrite(text.toString()) && embedded.encode(text.toString()).length > 0;
            } catch (IOException | IllegalArgumentException noGlyph) {
                return false;
            }
        }

        @Override
        protected PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
            return embedded;
        }
    }
}
