package dev.buckler.processor.layout.parse;

import dev.buckler.processor.layout.problem.Position;
import java.util.HashMap;
import java.util.Map;

/**
 * Follows the XML parser through the text to find where each tag and attribute starts, which StAX
 * does not say. It only visits text that the parser has accepted.
 */
final class Locator {
  private final String file;
  private final String text;
  private int offset;
  private int line = 1;
  private int lineStart;

  /** The text's lines must end in a line feed alone. */
  Locator(String file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Moves to the next start tag or processing instruction. */
  Position nextMarkup() {
    while (true) {
      moveTo(indexOf("<"));
      if (text.startsWith("<!--", offset)) {
        moveTo(offset + "<!--".length());
        skipPast("-->");
      } else if (text.startsWith("<![CDATA[", offset)) {
        skipPast("]]>");
      } else if (text.startsWith("</", offset) || atDeclaration()) {
        skipPast(">");
      } else {
        return here();
      }
    }
  }

  private boolean atDeclaration() {
    return offset == 0 && text.startsWith("<?xml") && Character.isWhitespace(text.charAt(5));
  }

  /** Moves past the processing instruction that starts here. */
  void skipInstruction() {
    skipPast("?>");
  }

  /** Moves past the start tag that starts here, and tells where each of its attributes is. */
  Map<String, Position> attributes() {
    Map<String, Position> found = new HashMap<>();
    skipUntil(" \t\n>");
    while (offset < text.length() && text.charAt(offset) != '>') {
      if (" \t\n/".indexOf(text.charAt(offset)) >= 0) {
        moveTo(offset + 1);
        continue;
      }
      Position at = here();
      int start = offset;
      skipUntil(" \t\n=");
      found.put(text.substring(start, offset), at);
      skipUntil("\"'");
      String quote = text.substring(offset, offset + 1);
      moveTo(offset + 1);
      skipPast(quote);
    }
    return found;
  }

  private Position here() {
    return new Position(file, line, offset - lineStart + 1);
  }

  private void skipUntil(String characters) {
    while (offset < text.length() && characters.indexOf(text.charAt(offset)) < 0) {
      moveTo(offset + 1);
    }
  }

  private void skipPast(String end) {
    moveTo(indexOf(end) + end.length());
  }

  private int indexOf(String part) {
    int index = text.indexOf(part, offset);
    return index < 0 ? text.length() : index;
  }

  private void moveTo(int target) {
    for (; offset < Math.min(target, text.length()); offset++) {
      if (text.charAt(offset) == '\n') {
        line++;
        lineStart = offset + 1;
      }
    }
  }
}
