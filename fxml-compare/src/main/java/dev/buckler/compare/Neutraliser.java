package dev.buckler.compare;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Blanks the attributes that need a controller or a bundle, so that a file loads on its own. Lines
 * and columns stay as they were.
 */
final class Neutraliser {
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<([\\w:.]++)|(?<=\\s)([\\w:.]++)\\s*+=\\s*+(\"[^\"<]*+\"|'[^'<]*+')");
  private static final Pattern QUOTED = Pattern.compile("'[^']*+'|\"[^\"]*+\"|&quot;.*?&quot;");
  private static final Pattern GIVEN_NAME =
      Pattern.compile("(?<![\\w.])(model|controller|\\w+Controller)\\b");

  private Neutraliser() {}

  static byte[] apply(byte[] fxml) {
    // This charset gives back each byte as it was, whatever the file's own.
    String text = new String(fxml, StandardCharsets.ISO_8859_1);
    StringBuilder result = new StringBuilder(text);
    String element = "";
    for (Matcher match = ATTRIBUTE.matcher(text); match.find(); ) {
      if (match.group(1) != null) {
        element = match.group(1);
      } else if (match.group(2) != null) {
        String value = match.group(3).substring(1, match.group(3).length() - 1);
        if (needsTheApplication(element, match.group(2), value, text)) {
          result.replace(match.start(), match.end(), match.group().replaceAll("[^\\r\\n]", " "));
        }
      }
    }
    return result.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static boolean needsTheApplication(
      String element, String name, String value, String file) {
    return name.equals("fx:controller")
        || (name.startsWith("on") && value.startsWith("#"))
        || (element.equals("fx:include") && name.equals("resources"))
        || (value.startsWith("$") && !value.startsWith("$$") && readsController(value, file));
  }

  private static boolean readsController(String expression, String file) {
    return GIVEN_NAME
        .matcher(QUOTED.matcher(expression).replaceAll(""))
        .results()
        .anyMatch(name -> !file.contains("fx:id=\"" + name.group() + "\""));
  }
}
