package io.github.diskclique.formats.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.diskclique.formats.input.value.InputLimit;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams through XML, and reads chosen elements whole. It reads no DTD and no external entity. */
final class XmlCursor implements Closeable {
  private static final int DECLARATION_BYTES = 200;
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

  private final Meter text;
  private final XMLStreamReader reader;
  private final List<String> path = new ArrayList<>();
  private int nodes;

  private XmlCursor(Reader characters) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Real files use prefixes that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // These differ between JDKs, and count even &amp;. With no DTD, our own limits are enough.
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);

    text = new Meter(withoutLeadingSpace(characters));
    try {
      reader = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw explained(e);
    }
  }

  /** Returns the source in the encoding that it declares, unless the user has named one. */
  static Source asDeclared(Source source) throws IOException {
    Matcher declared = ENCODING.matcher(new String(source.head(DECLARATION_BYTES), ISO_8859_1));
    // The Unicode and Latin-1 labels are often wrong.
    boolean isOther =
        source.options().encoding() == null
            && declared.lookingAt()
            && !declared.group(1).matches("(?i)utf.*|iso-8859-1|(us-)?ascii|windows-1252")
            && Charset.isSupported(declared.group(1));
    return isOther ? source.encodedAs(Charset.forName(declared.group(1))) : source;
  }

  static XmlCursor open(Source source) throws IOException {
    return Opener.owning(source.openText(), XmlCursor::new);
  }

  /** Moves to the start of the next element at any depth, and returns its name; null at the end. */
  @Nullable String nextStart() throws IOException {
    int event;
    do {
      text.sinceReset = 0;
      event = advance();
    } while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_DOCUMENT);
    return event == XMLStreamConstants.START_ELEMENT ? path.get(path.size() - 1) : null;
  }

  /** Returns the names of the elements around the current one, outermost first. */
  List<String> ancestors() {
    return path.subList(0, path.size() - 1);
  }

  /** Reads the element at whose start the cursor stands. */
  Element read() throws IOException {
    nodes = 0;
    return element();
  }

  private Element element() throws IOException {
    nodes += 1 + reader.getAttributeCount();
    InputLimit.XML_NODES.check(nodes);
    String name = path.get(path.size() - 1);
    Map<String, String> attributes = reader.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(
          withoutPrefix(reader.getAttributeLocalName(i)), reader.getAttributeValue(i).strip());
    }
    StringBuilder content = new StringBuilder();
    List<Element> children = new ArrayList<>();
    for (int event; (event = advance()) != XMLStreamConstants.END_ELEMENT; ) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(element());
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        content.append(reader.getText());
      }
    }
    return new Element(name, Map.copyOf(attributes), content.toString(), List.copyOf(children));
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private int advance() throws IOException {
    try {
      int event = reader.hasNext() ? reader.next() : XMLStreamConstants.END_DOCUMENT;
      if (event == XMLStreamConstants.START_ELEMENT) {
        path.add(withoutPrefix(reader.getLocalName()));
        InputLimit.NESTING.check(path.size());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        path.remove(path.size() - 1);
      }
      return event;
    } catch (XMLStreamException e) {
      throw explained(e);
    }
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static Reader withoutLeadingSpace(Reader characters) throws IOException {
    PushbackReader text = new PushbackReader(characters);
    int first;
    do {
      first = text.read();
    } while (Character.isWhitespace(first));
    text.unread(first);
    return text;
  }

  private static IOException explained(XMLStreamException failure) {
    if (failure.getNestedException() instanceof IOException cause) {
      return cause;
    }
    String line =
        failure.getLocation() == null ? "" : "line " + failure.getLocation().getLineNumber() + ": ";
    return new IOException(
        line
            + "the XML is malformed or truncated: "
            + String.valueOf(failure.getMessage()).replaceFirst("(?s).*?Message: ", ""),
        failure);
  }

  /** Bounds the text behind one event or one element read whole, which the parser does not. */
  private static final class Meter extends FilterReader {
    private long sinceReset;

    Meter(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      InputLimit.FIELD_LENGTH.check(sinceReset);
      int count = super.read(buffer, offset, length);
      sinceReset += count;
      return count;
    }
  }

  /** An element and all within it. Names have no prefix, and attributes have no padding. */
  record Element(
      String name, Map<String, String> attributes, String content, List<Element> children) {
    /** Returns the element's own text without padding. */
    String text() {
      return content.strip();
    }

    String attribute(String attribute) {
      return attributes.getOrDefault(attribute, "");
    }

    /** Returns the elements of this name at any depth, in order. */
    Stream<Element> descendants(String wanted) {
      return children.stream()
          .flatMap(
              child -> child.name.equals(wanted) ? Stream.of(child) : child.descendants(wanted));
    }

    /** Returns the text of the first descendant of this name, or nothing. */
    String textOf(String wanted) {
      return descendants(wanted).findFirst().map(Element::text).orElse("");
    }
  }
}
