package dev.buckler.viewmodel.convert;

/** Removes the differences in typed or pasted text that a reader cannot see. */
final class Typed {
  private Typed() {}

  /** One plain space for each run of spaces, none at the ends, no direction marks, ASCII digits. */
  static String tidy(String text) {
    var tidy = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        if (!tidy.isEmpty() && tidy.charAt(tidy.length() - 1) != ' ') {
          tidy.append(' ');
        }
      } else if (Character.isDigit(c)) {
        tidy.append(Character.digit(c, 10));
      } else if (c == '\u2212') {
        tidy.append('-');
      } else if (Character.getType(c) != Character.FORMAT) {
        tidy.append(c);
      }
    }
    return tidy.toString().strip();
  }
}
