package nerode.exchange.jflap;

import java.io.StringWriter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import nerode.exchange.Refusal;

/** Writes indented XML in which every name and symbol stays text. */
final class XmlWriter {
    private static final Pattern NOT_IN_XML = Pattern.compile("[[\\x00-\\x1F&&[^\\t\\n]]\\p{Cs}\\uFFFE\\uFFFF]");

    private interface Step {
        void write() throws XMLStreamException;
    }

    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;
    private int depth;

    XmlWriter(String type) {
        text.append("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>");
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        } catch (XMLStreamException fault) {
            throw new IllegalStateException(fault);
        }
        open("structure").leaf("type", type);
    }

    /** @param attributes names and values in turn */
    XmlWriter open(String name, String... attributes) {
        write(() -> start(name, false, attributes));
        depth++;
        return this;
    }

    XmlWriter leaf(String name, String value, String... attributes) {
        write(() -> {
            start(name, value.isEmpty(), attributes);
            if (!value.isEmpty()) {
                xml.writeCharacters(checked(value));
                xml.writeEndElement();
            }
        });
        return this;
    }

    void close() {
        depth--;
        write(() -> {
            newLine();
            xml.writeEndElement();
        });
    }

    String finish() {
        while (depth > 0) {
            close();
        }
        write(xml::flush);
        return text + "\n";
    }

    private void start(String name, boolean empty, String... attributes) throws XMLStreamException {
        newLine();
        if (empty) {
            xml.writeEmptyElement(name);
        } else {
            xml.writeStartElement(name);
        }
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], checked(attributes[i + 1]));
        }
    }

    private void newLine() throws XMLStreamException {
        xml.writeCharacters("\n" + "\t".repeat(depth));
    }

    private static String checked(String value) {
        Matcher barred = NOT_IN_XML.matcher(value);
        if (barred.find()) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "XML cannot hold the character U+%04X",
                    barred.group().codePointAt(0)));
        }
        return value;
    }

    /** The text goes to memory, so a failure can only be a fault of ours. */
    private static void write(Step step) {
        try {
            step.write();
        } catch (XMLStreamException fault) {
            throw new IllegalStateException(fault);
        }
    }
}
