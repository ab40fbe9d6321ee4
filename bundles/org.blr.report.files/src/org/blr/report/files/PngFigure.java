package org.blr.report.files;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.blr.report.draw.Box;

/** A figure as a PNG that knows its size on paper. */
final class PngFigure {
    private static final double DOTS_PER_INCH = 300;
    private static final double DOTS_PER_MM = DOTS_PER_INCH / 25.4;

    private PngFigure() {}

    static void write(Figure figure, OutputStream out) throws IOException {
        Box page = figure.layout().page();
        BufferedImage image = new BufferedImage(
                (int) Math.round(figure.size().widthMm() * DOTS_PER_MM),
                (int) Math.round(figure.size().heightMm() * DOTS_PER_MM),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(image.getWidth() / page.width(), image.getHeight() / page.height());
        figure.paint(graphics);
        graphics.dispose();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            metadata.mergeTree(
                    metadata.getNativeMetadataFormatName(), resolution(metadata.getNativeMetadataFormatName()));
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode resolution(String format) {
        IIOMetadataNode chunk = new IIOMetadataNode("pHYs");
        String dotsPerMetre = Long.toString(Math.round(1000 * DOTS_PER_MM));
        chunk.setAttribute("pixelsPerUnitXAxis", dotsPerMetre);
        chunk.setAttribute("pixelsPerUnitYAxis", dotsPerMetre);
        chunk.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(format);
        root.appendChild(chunk);
        return root;
    }
}
