package org.blr.report.files;

import java.io.IOException;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.blr.base.support.Text;
import org.blr.report.draw.Box;
import org.blr.report.draw.Lettering;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A figure as SVG, whose text stays text. */
final class SvgFigure {
    private SvgFigure() {}

    /** @param idPrefix keeps the ids of several figures in one page apart */
    static String of(Figure figure, String idPrefix) throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
        context.setComment(null);
        context.setPrecision(2);
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
                return idPrefix + super.generateID(prefix);
            }
        });
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        figure.paint(graphics);
        Element root = graphics.getRoot();
        Box page = figure.layout().page();
        root.setAttribute("viewBox", "0 0 " + Text.fixed(page.width(), 2) + " " + Text.fixed(page.height(), 2));
        root.setAttribute("width", Text.plain(figure.size().widthMm()) + "mm");
        root.setAttribute("height", Text.plain(figure.size().heightMm()) + "mm");
        root.setAttribute("role", "img");
        root.setAttribute("aria-label", figure.title());
        setFonts(root, FigureFont.SIZE_PX);
        StringWriter text = new StringWriter();
        // Unescaped, since Batik would write each half of a surrogate pair as a reference of its own.
        graphics.stream(root, text, false, false);
        // The document type would send an XML parser to the network.
        return text.toString().substring(text.toString().indexOf("<svg"));
    }

    /** The same picture, cut off under its title. */
    static String withoutTitle(String svg, Figure figure) {
        Box page = figure.layout().page();
        double top = figure.layout().title().stream()
                .mapToDouble(line -> line.box().bottom())
                .max()
                .orElse(0);
        String view = "0 " + Text.fixed(top, 2) + " " + Text.fixed(page.width(), 2) + " "
                + Text.fixed(page.height() - top, 2);
        return svg.replaceFirst("viewBox=\"[^\"]*\"", "viewBox=\"" + view + "\"")
                .replaceFirst("\\sheight=\"[\\d.]+mm\"", "");
    }

    /** Each text is held to the width that it was laid out with, since a viewer may have only a wider font. */
    private static void setFonts(Element element, double inheritedSizePx) {
        double sizePx = element.hasAttribute("font-size")
                ? Double.parseDouble(element.getAttribute("font-size").replace("px", ""))
                : inheritedSizePx;
        if (element.getTagName().equals("text")) {
            double widthPx = FigureFont.get().width(element.getTextContent(), Lettering.Type.NORMAL)
                    * sizePx
                    / FigureFont.SIZE_PX;
            element.setAttribute("textLength", Text.fixed(widthPx, 2));
            element.setAttribute("lengthAdjust", "spacingAndGlyphs");
        }
        if (element.hasAttribute("font-family")) {
            element.setAttribute("font-family", "Liberation Sans, Arial, Helvetica, sans-serif");
        }
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                setFonts(inner, sizePx);
            }
        }
    }

    private static Document emptyDocument() throws IOException {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IOException(e);
        }
    }
}
