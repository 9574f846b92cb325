package org.theorylisp.compiler.machine.importer;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML into elements that know their places. A DTD is refused, so no entity is ever expanded or fetched. */
final class XmlReader extends DefaultHandler {
    private static final int DEEPEST = 200;

    private final SourceFile file;
    private final Lines lines;
    private final Deque<Element> open = new ArrayDeque<>();
    private @Nullable Locator locator;

    private XmlReader(SourceFile file, int start) {
        this.file = file;
        this.lines = new Lines(file.text(), start);
    }

    static Element read(SourceFile file) {
        Element plain = PlainXml.read(file);
        return plain != null ? plain : parse(file);
    }

    /** With the JDK's parser. */
    static Element parse(SourceFile file) {
        String text = file.text().stripLeading();
        int start = file.text().length() - text.length();
        if (!text.startsWith("<")) {
            throw MachineProblems.NOT_JFLAP.at(new Span(file, start, ""), text.isEmpty() ? "empty" : "not XML");
        }
        XmlReader handler = new XmlReader(file, start);
        Element document = new Element("", Map.of(), new ArrayList<>(), new StringBuilder(), new Span(file, 0, ""));
        handler.open.push(document);
        try {
            XMLReader parser = parser();
            parser.setContentHandler(handler);
            parser.setErrorHandler(handler);
            parser.parse(new InputSource(new StringReader(text)));
        } catch (SAXParseException fault) {
            String message = String.valueOf(fault.getMessage());
            Span place =
                    new Span(file, handler.lines.offset(fault.getLineNumber() - 1, fault.getColumnNumber() - 1), "");
            throw message.contains("DOCTYPE")
                    ? MachineProblems.DOCTYPE.at(place)
                    : MachineProblems.MALFORMED_XML.at(place, message);
        } catch (SAXException | IOException fault) {
            throw MachineProblems.MALFORMED_XML.at(document.span(), "it cannot be parsed");
        }
        return document.children().get(0);
    }

    private static XMLReader parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            XMLReader parser = factory.newSAXParser().getXMLReader();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            // JFLAP may end every line with a character reference, and later JDKs count those against this limit.
            parser.setProperty("jdk.xml.totalEntitySizeLimit", 0);
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
            return parser;
        } catch (ParserConfigurationException | SAXException unsupported) {
            throw new IllegalStateException(unsupported);
        }
    }

    @Override
    public void setDocumentLocator(Locator newLocator) {
        locator = newLocator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) {
        Locator at = Objects.requireNonNull(locator);
        int tagEnd = lines.offset(at.getLineNumber() - 1, at.getColumnNumber() - 1);
        Span span = new Span(file, Math.max(0, file.text().lastIndexOf('<', tagEnd - 1)), "");
        if (open.size() > DEEPEST) {
            throw MachineProblems.XML_TOO_DEEP.at(span, DEEPEST);
        }
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            attributes.put(given.getQName(i), given.getValue(i));
        }
        Element element = new Element(name, attributes, new ArrayList<>(), new StringBuilder(), span);
        open.element().children().add(element);
        open.push(element);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().characters().append(characters, start, length);
    }
}
