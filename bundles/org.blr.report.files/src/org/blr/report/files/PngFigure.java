package org.blr.report.files;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.blr.report.draw.Box;
import org.blr.report.draw.Pen;
import org.blr.report.draw.Tint;

/** A figure as a PNG that knows its size on paper. ImageIO would take longer to encode it than all else in a report. */
final class PngFigure extends ShapeSurface {
    private static final double DOTS_PER_MM = 300 / 25.4;
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte[] EIGHT_BIT_RGB = {8, 2, 0, 0, 0};
    private static final byte PER_METRE = 1;

    /** Each byte less the one above it. Most of a chart is then zero, and needs no work. */
    private static final byte FILTER_UP = 2;

    private final Graphics2D graphics;

    private PngFigure(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    static void write(Figure figure, OutputStream out) throws IOException {
        Box page = figure.layout().page();
        int width = (int) Math.round(figure.size().widthMm() * DOTS_PER_MM);
        int height = (int) Math.round(figure.size().heightMm() * DOTS_PER_MM);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(width / page.width(), height / page.height());
        figure.paint(new PngFigure(graphics));
        graphics.dispose();
        int dotsPerMetre = (int) Math.round(1000 * DOTS_PER_MM);
        out.write(SIGNATURE);
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put(EIGHT_BIT_RGB)
                        .array());
        chunk(
                out,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(dotsPerMetre)
                        .putInt(dotsPerMetre)
                        .put(PER_METRE)
                        .array());
        chunk(out, "IDAT", compressed(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), width));
        chunk(out, "IEND", new byte[0]);
    }

    @Override
    void fill(Shape shape, Tint tint) {
        use(tint).fill(shape);
    }

    @Override
    void draw(Shape shape, Pen pen) {
        float[] dashes = new float[pen.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = pen.dashes().get(i);
        }
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        use(pen.tint()).draw(shape);
    }

    @Override
    void write(String text, Type type, double x, double y, double degrees, Tint tint) {
        AffineTransform before = graphics.getTransform();
        graphics.rotate(-Math.toRadians(degrees), x, y);
        graphics.setFont(FigureFont.get().of(text, type));
        use(tint).drawString(text, (float) x, (float) y);
        graphics.setTransform(before);
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        graphics.setClip(rectangle(box));
        painting.run();
        graphics.setClip(null);
    }

    private Graphics2D use(Tint tint) {
        graphics.setColor(new Color(tint.alpha() << 24 | tint.rgb(), true));
        return graphics;
    }

    private static byte[] compressed(int[] pixels, int width) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream rows = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
            for (int start = 0; start < pixels.length; start += width) {
                rows.write(row(pixels, start, width));
            }
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static byte[] row(int[] pixels, int start, int width) {
        byte[] row = new byte[1 + 3 * width];
        row[0] = FILTER_UP;
        for (int x = 0; x < width; x++) {
            int pixel = pixels[start + x];
            int above = start == 0 ? 0 : pixels[start + x - width];
            if (pixel != above) {
                row[1 + 3 * x] = (byte) ((pixel >> 16) - (above >> 16));
                row[2 + 3 * x] = (byte) ((pixel >> 8) - (above >> 8));
                row[3 + 3 * x] = (byte) (pixel - above);
            }
        }
        return row;
    }

    private static void chunk(OutputStream out, String type, byte[] data) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        out.write(chunk.putInt((int) checksum.getValue()).array());
    }
}
