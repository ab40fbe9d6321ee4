package org.blr.packaging;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** The product's icon in the formats of macOS and Windows. Each holds one PNG, which the system scales. */
record Icon(Path svg) {
    byte[] icns() throws IOException {
        byte[] png = png(512);
        ByteBuffer file = ByteBuffer.allocate(16 + png.length);
        file.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(file.capacity());
        file.put("ic09".getBytes(StandardCharsets.US_ASCII)).putInt(8 + png.length);
        return file.put(png).array();
    }

    byte[] ico() throws IOException {
        byte[] png = png(256);
        ByteBuffer file = ByteBuffer.allocate(22 + png.length).order(ByteOrder.LITTLE_ENDIAN);
        // An icon with one image; a size of 0, which means 256; one plane of 32 bits; the image's length and place.
        file.putShort((short) 0).putShort((short) 1).putShort((short) 1);
        file.putInt(0)
                .putShort((short) 1)
                .putShort((short) 32)
                .putInt(png.length)
                .putInt(22);
        return file.put(png).array();
    }

    private byte[] png(int sizePx) throws IOException {
        SVGDocument drawing = new SVGLoader().load(svg.toUri().toURL());
        BufferedImage image = new BufferedImage(sizePx, sizePx, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        drawing.render(null, graphics, new ViewBox(sizePx, sizePx));
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }
}
