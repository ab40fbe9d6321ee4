package org.blr.plugins.finding;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The elements of a plug-in's small XML files, at any depth and in their order. */
public final class XmlElements {
    private XmlElements() {}

    /** All under the root. */
    public static List<Element> of(String path, InputStream in) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return under(parser.parse(in).getDocumentElement());
        } catch (SAXException | ParserConfigurationException e) {
            String line = e instanceof SAXParseException broken ? ":" + broken.getLineNumber() : "";
            throw new IOException(path + line + ": " + e.getMessage(), e);
        }
    }

    static List<Element> under(Element parent) {
        NodeList all = parent.getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .map(Element.class::cast)
                .toList();
    }
}
