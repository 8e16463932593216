package dev.buckler.host.internal.settings;

import com.fasterxml.jackson.core.JsonProcessingException;

/** Says what is wrong with a JSON text in words for its author, without quoting any of it. */
final class JsonFaults {
  /** A phrase of Jackson's message and what to say in its place. The first match counts. */
  private static final String[][] EXPLANATIONS = {
    {"end-of-input", "The file ends too early. Look for a missing }, ], \" or */."},
    {"code 160", "This is a no-break space. Replace it with an ordinary one."},
    {"code 8220", "This is a curly quote. Replace it with a straight one (\")."},
    {"was expecting comma", "A comma or a closing bracket is missing before this."},
    {"was expecting a colon", "A colon is missing after the key."},
    {"to start field name", "A key in double quotes is expected here."},
    {"close marker", "This closing bracket does not match an opening one."},
    {"Illegal unquoted character", "A text cannot hold a line break or tab. Is a \" missing?"},
    {"escape", "A backslash in a text must be doubled, as in \"C:\\\\Data\"."},
    {"Illegal character", "This control character is not allowed. Remove it."},
    {"numeric value", "This is not a JSON number. Put it in double quotes."},
    {"exceeds the maximum", "This key or number is too long."},
  };

  private JsonFaults() {}

  static String explain(JsonProcessingException fault) {
    String message = String.valueOf(fault.getOriginalMessage());
    if (!message.startsWith("Unrecognized token")) {
      for (String[] explanation : EXPLANATIONS) {
        if (message.contains(explanation[0])) {
          return explanation[1];
        }
      }
    }
    return "A value is expected here: a text in double quotes, a number, true, false, null, { or [.";
  }
}
