package dev.buckler.processor.layout.parse;

import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Position;
import dev.buckler.processor.layout.problem.Problems;
import dev.buckler.processor.layout.source.Encodings;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads FXML into a tree in which every element and attribute knows its position. */
public final class DocumentParser {
  /** How deep elements may nest, counted through includes. */
  public static final int MOST_LEVELS = 500;

  private static final Pattern GAP = Pattern.compile("\\s+");
  private static final Pattern PARSER_PREAMBLE = Pattern.compile("(?s)^.*?Message: ");

  private final Problems problems;
  private final Locator locator;
  private final List<Document.Import> imports = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();
  private final Deque<Tag> open = new ArrayDeque<>();
  private @Nullable Tag root;

  private DocumentParser(Problems problems, Locator locator) {
    this.problems = problems;
    this.locator = locator;
  }

  /** The document, or null once the reason that there is none has been added to the problems. */
  public static @Nullable Document parse(
      String file, byte[] bytes, @Nullable String charset, Problems problems) {
    Position start = new Position(file, 1, 1);
    Encodings.Decoded decoded = problems.resultOf(start, () -> Encodings.decode(bytes, charset));
    if (decoded == null) {
      return null;
    }
    if (decoded.guessed()) {
      problems.add(
          LayoutError.ENCODING_GUESSED,
          start,
          "The file is not in the encoding it declares, and was read as Windows-1252. Save it as UTF-8.");
    }
    String text = Doctype.blankOut(decoded.text().replace("\r\n", "\n").replace('\r', '\n'));
    try {
      return new DocumentParser(problems, new Locator(file, text))
          .read(factory().createXMLStreamReader(new StringReader(text)));
    } catch (XMLStreamException e) {
      Location where = e.getLocation();
      problems.add(
          LayoutError.MALFORMED,
          where == null || where.getLineNumber() < 1
              ? start
              : new Position(file, where.getLineNumber(), Math.max(1, where.getColumnNumber())),
          "This is not well-formed XML. " + explain(e));
      return null;
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // The JDK's own limits vary with its version. Ours, on size and depth, stand in for them.
    for (String limit :
        List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      factory.setProperty("jdk.xml." + limit, "0");
    }
    factory.setProperty("jdk.xml.elementAttributeLimit", "10000");
    return factory;
  }

  private static String explain(XMLStreamException e) {
    String message = PARSER_PREAMBLE.matcher(String.valueOf(e.getMessage())).replaceFirst("");
    return message.contains("PrefixUnbound")
        ? "A prefix is not declared. For fx, add xmlns:fx=\"http://javafx.com/fxml/1\" to the root element."
        : message;
  }

  private @Nullable Document read(XMLStreamReader reader) throws XMLStreamException {
    while (reader.hasNext()) {
      switch (reader.next()) {
        case XMLStreamConstants.PROCESSING_INSTRUCTION -> instruction(reader);
        case XMLStreamConstants.START_ELEMENT -> {
          Tag tag = start(reader);
          if (open.size() > MOST_LEVELS) {
            problems.add(LayoutError.TOO_LARGE, tag.at(), tooDeep());
            return null;
          }
        }
        case XMLStreamConstants.END_ELEMENT -> root = open.pop();
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text(reader);
        default -> {}
      }
    }
    return new Document(imports, Objects.requireNonNull(root), ids);
  }

  /** The message for a layout that nests deeper than {@link #MOST_LEVELS}. */
  public static String tooDeep() {
    return "Elements nest more than " + MOST_LEVELS + " levels deep. Flatten the layout.";
  }

  private void instruction(XMLStreamReader reader) {
    Position at = locator.nextMarkup();
    locator.skipInstruction();
    // <?language?> is left alone: each script that it enables is refused where it stands.
    if (reader.getPITarget().equals("import")) {
      imports.add(new Document.Import(Objects.toString(reader.getPIData(), "").trim(), at));
    }
  }

  private Tag start(XMLStreamReader reader) {
    Position at = locator.nextMarkup();
    Map<String, Position> positions = locator.attributes();
    List<Attribute> attributes = new ArrayList<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String name = qualified(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
      attributes.add(
          new Attribute(name, reader.getAttributeValue(i), positions.getOrDefault(name, at)));
      if (name.equals("fx:id")) {
        ids.add(reader.getAttributeValue(i));
      }
    }
    Tag tag =
        new Tag(
            qualified(reader.getPrefix(), reader.getLocalName()),
            attributes,
            new ArrayList<>(),
            at);
    if (!open.isEmpty()) {
      open.element().content().add(tag);
    }
    open.push(tag);
    return tag;
  }

  private void text(XMLStreamReader reader) {
    if (!reader.isWhiteSpace() && !open.isEmpty()) {
      Tag parent = open.element();
      parent
          .content()
          .add(new Content.Text(GAP.matcher(reader.getText()).replaceAll(" "), parent.at()));
    }
  }

  private static String qualified(@Nullable String prefix, String name) {
    return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
  }
}
