package nerode.exchange.jflap;

import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import nerode.exchange.Refusal;
import nerode.text.Encoding;
import nerode.text.Source;

/** Reads bytes into elements. Nothing but those bytes is ever read: no DTD and no external entity. */
final class Xml {
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
    private static final int HEAD = 256;

    private Xml() {}

    static boolean hasDeclaration(byte[] bytes) {
        return head(bytes).startsWith("<?xml ");
    }

    /** The first characters as ASCII, without what any byte-order mark or wide encoding adds. */
    private static String head(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1)
                .replaceAll("[^ -~]", "")
                .stripLeading();
    }

    static Element read(byte[] bytes, Remarks remarks) {
        String text = decode(bytes, remarks);
        if (text.isBlank()) {
            throw new Refusal("the file is empty");
        }
        String trimmed = text.stripLeading();
        int skipped = new Source(text.substring(0, text.length() - trimmed.length())).lineCount() - 1;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            return elements(factory.createXMLStreamReader(new StringReader(trimmed)), skipped);
        } catch (XMLStreamException fault) {
            int line = fault.getLocation() == null ? 1 : fault.getLocation().getLineNumber();
            String detail = String.valueOf(fault.getMessage()).replaceFirst("(?s).*?Message: ", "");
            throw new Refusal("it is not well-formed XML, so JFLAP cannot open it either (line " + (line + skipped)
                    + ": " + detail.strip().replaceFirst("\\.$", "") + ")");
        }
    }

    /** An editor that saves in another encoding leaves the declaration as it was, so the bytes come first. */
    private static String decode(byte[] bytes, Remarks remarks) {
        Encoding encoding = Encoding.of(bytes);
        Matcher declared = DECLARED.matcher(head(bytes));
        boolean narrow = encoding.isGuess() || encoding.equals(new Encoding(StandardCharsets.UTF_8, false));
        if (narrow
                && declared.lookingAt()
                && Charset.isSupported(declared.group(1))
                && !Charset.forName(declared.group(1)).name().contains("UTF")) {
            encoding = new Encoding(Charset.forName(declared.group(1)), false);
        } else if (encoding.isGuess()) {
            remarks.warn(0, "The file" + Encoding.GUESS_WARNING);
        }
        try {
            return encoding.decode(bytes);
        } catch (CharacterCodingException fault) {
            throw new Refusal(encoding.damageIn(bytes));
        }
    }

    private static Element elements(XMLStreamReader reader, int skipped) throws XMLStreamException {
        Element document = new Element("", 0);
        Deque<Element> open = new ArrayDeque<>(List.of(document));
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    Element element = new Element(
                            reader.getLocalName(), reader.getLocation().getLineNumber() - 1 + skipped);
                    for (int i = 0; i < reader.getAttributeCount(); i++) {
                        element.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                    }
                    open.element().children.add(element);
                    open.push(element);
                }
                case XMLStreamConstants.END_ELEMENT -> open.pop();
                case XMLStreamConstants.CHARACTERS -> {
                    if (open.element().text.isEmpty()) {
                        open.element().text = reader.getText();
                    }
                }
                case XMLStreamConstants.DTD ->
                    throw new Refusal("it has a DOCTYPE, which JFLAP never writes and Nerode never reads");
                default -> {}
            }
        }
        return document.children.get(0);
    }
}
