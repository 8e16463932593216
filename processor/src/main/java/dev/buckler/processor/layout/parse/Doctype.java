package dev.buckler.processor.layout.parse;

/** Takes a document type declaration out before the parser can act on any part of it. */
final class Doctype {
  private Doctype() {}

  /** The text with spaces in the declaration's place, so that all positions stay as they were. */
  static String blankOut(String text) {
    int start = text.indexOf('<');
    while (start >= 0 && skipAside(text, start) > start) {
      start = text.indexOf('<', skipAside(text, start));
    }
    if (start < 0 || !text.startsWith("<!DOCTYPE", start)) {
      return text;
    }
    char[] blanked = text.toCharArray();
    for (int i = start, end = endOf(text, start); i < end; i++) {
      blanked[i] = blanked[i] == '\n' ? '\n' : ' ';
    }
    return new String(blanked);
  }

  private static int endOf(String text, int start) {
    int open = 0;
    int at = start;
    do {
      char c = text.charAt(at);
      if (c == '"' || c == '\'') {
        at = after(text, String.valueOf(c), at + 1);
      } else if (skipAside(text, at) > at) {
        at = skipAside(text, at);
      } else {
        open += c == '<' ? 1 : c == '>' ? -1 : 0;
        at++;
      }
    } while (open > 0 && at < text.length());
    return at;
  }

  /** Where the comment or processing instruction at this index ends; the index itself if none. */
  private static int skipAside(String text, int at) {
    if (text.startsWith("<!--", at)) {
      return after(text, "-->", at + "<!--".length());
    }
    return text.startsWith("<?", at) ? after(text, "?>", at) : at;
  }

  private static int after(String text, String end, int from) {
    int index = text.indexOf(end, from);
    return index < 0 ? text.length() : index + end.length();
  }
}
