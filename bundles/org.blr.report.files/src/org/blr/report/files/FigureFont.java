package org.blr.report.files;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Names;
import org.blr.report.draw.Lettering;

/** The font that PDFBox carries, so that a figure is the same on every machine. */
final class FigureFont implements Lettering {
    static final float SIZE_PX = 12;

    private static final double LINE_SPACING = 1.25;
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private static FigureFont loaded;

    private final byte[] file;
    private final Font normal;

    private FigureFont() {
        try (InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            file = in.readAllBytes();
            normal = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file))
                    .deriveFont(SIZE_PX);
        } catch (FontFormatException | IOException | RuntimeException | LinkageError | InternalError e) {
            throw new UnusableInputException(
                    "Java cannot draw text here; on Linux install fontconfig and a font, such as fonts-dejavu-core ("
                            + e.getMessage() + ")",
                    e);
        }
    }

    /** @throws UnusableInputException on a machine where Java cannot draw text */
    static synchronized FigureFont get() {
        if (loaded == null) {
            loaded = new FigureFont();
        }
        return loaded;
    }

    /** For one PDF, which embeds the letters that it uses. */
    TrueTypeFont parsed() throws IOException {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
        font.setEnableGsub(false);
        return font;
    }

    Shape outline(String text, Type type) {
        return new TextLayout(text, of(text, type), UNHINTED).getOutline(null);
    }

    /** The system's fonts step in for letters that this one lacks. */
    Font of(String text, Type type) {
        return normal.canDisplayUpTo(text) < 0
                ? normal.deriveFont(sizePx(type))
                : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(sizePx(type));
    }

    @Override
    public double width(String text, Type type) {
        String printable = Names.printable(text);
        return of(printable, type).getStringBounds(printable, UNHINTED).getWidth();
    }

    @Override
    public double lineHeight(Type type) {
        return LINE_SPACING * sizePx(type);
    }

    static float sizePx(Type type) {
        return switch (type) {
            case TITLE -> 13.5f;
            case NORMAL -> SIZE_PX;
            case SMALL -> 10;
        };
    }
}
