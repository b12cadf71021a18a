package dev.boxproof.model;

import dev.boxproof.claim.InputException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Steps through the elements of an XML file. It reads no DTD and expands no entity. */
final class Xml implements Cursor {
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final SourceFile file;
  private final XMLStreamReader reader;

  private Xml(SourceFile file, XMLStreamReader reader) {
    this.file = file;
    this.reader = reader;
  }

  /** Whether the first character is {@code <}, in any encoding and after any byte-order mark. */
  static boolean isXml(SourceFile file) {
    for (byte b : file.bytes()) {
      if (b > ' ') {
        return b == '<';
      }
    }
    return false;
  }

  /** Opens a file at its root element, which must have the given name. */
  static Xml open(SourceFile file, String root, String expected) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs stop at 100 levels by default. Nothing here recurses.
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    String text = decode(file);
    if (text.contains("<!DOCTYPE")) {
      throw file.error("a document type declaration (DOCTYPE) is not allowed, nor are entities");
    }
    try {
      Xml xml = new Xml(file, factory.createXMLStreamReader(new StringReader(text.stripLeading())));
      if (!xml.nextChild() || !xml.name().equals(root)) {
        throw file.error("this XML file is not " + expected + ": its root is not <" + root + ">");
      }
      return xml;
    } catch (XMLStreamException e) {
      throw malformed(file, e);
    }
  }

  /** The parser would print to standard error about bad bytes, so it is given characters. */
  private static String decode(SourceFile file) {
    byte[] bytes = file.bytes();
    String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    Matcher declared = DECLARED_ENCODING.matcher(start);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      Charset charset = Charset.forName(declared.group(1));
      if (!charset.name().contains("UTF")) {
        return new String(bytes, charset);
      }
    }
    return file.text();
  }

  /** Enters the next child of the current element, or else leaves that element. */
  boolean nextChild() {
    try {
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
          return event == XMLStreamConstants.START_ELEMENT;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw malformed(file, e);
    }
  }

  /** Enters the next child, which must have the given name, or else leaves the current element. */
  boolean nextChild(String name) {
    boolean found = nextChild();
    if (found && !name().equals(name)) {
      throw error("expected <" + name + ">, found <" + name() + ">");
    }
    return found;
  }

  /** Leaves the current element, whatever it holds. */
  void skip() {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  /** Leaves the current element, which must have no more children. */
  void leave() {
    if (nextChild()) {
      throw unsupported();
    }
  }

  /** Leaves the current element, and gives the text that it holds. */
  String text() {
    try {
      return reader.getElementText().strip();
    } catch (XMLStreamException e) {
      throw malformed(file, e);
    }
  }

  /** The name of the element just entered or left. */
  String name() {
    return reader.getLocalName();
  }

  boolean has(String attribute) {
    return reader.getAttributeValue(null, attribute) != null;
  }

  String attribute(String name, String otherwise) {
    String value = reader.getAttributeValue(null, name);
    return value == null ? otherwise : value.strip();
  }

  String attribute(String name) {
    if (!has(name)) {
      throw error("<" + name() + "> lacks the attribute " + name);
    }
    return attribute(name, "");
  }

  int integer(String attribute) {
    return Doubles.parseInteger(attribute(attribute), this);
  }

  /** An attribute that numbers one of so many things. */
  int index(String attribute, String thing, int count) {
    return requireIndex(integer(attribute), thing, count);
  }

  int requireIndex(long index, String thing, int count) {
    if (index < 0 || index >= count) {
      throw error("there is no " + thing + " " + index + ": the model has " + count);
    }
    return (int) index;
  }

  /** How many times the current element stands for itself. */
  int multiplicity() {
    int times = has("mult") ? integer("mult") : 1;
    if (times < 1) {
      throw error("mult must be positive, not " + times);
    }
    return times;
  }

  double number(String attribute, double otherwise) {
    return has(attribute) ? Doubles.parse(attribute(attribute), this) : otherwise;
  }

  double finite(String attribute, double otherwise) {
    return Doubles.finite(number(attribute, otherwise), this);
  }

  /** The count that an attribute declares, or -1 if it is absent. */
  int declared(String attribute) {
    return has(attribute) ? integer(attribute) : -1;
  }

  void requireCount(String things, int declared, long found) {
    if (declared != -1 && declared != found) {
      throw error("the file declares " + declared + " " + things + " but has " + found);
    }
  }

  InputException unsupported() {
    return error("the element <" + name() + "> is not supported here");
  }

  @Override
  public InputException error(String cause) {
    return file.error(Math.max(0, reader.getLocation().getLineNumber()), cause);
  }

  private static InputException malformed(SourceFile file, XMLStreamException e) {
    String message = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
    Location location = e.getLocation();
    return file.error(
        location == null ? 0 : Math.max(0, location.getLineNumber()),
        "the XML is malformed or truncated: " + Cursor.printable(message));
  }
}
