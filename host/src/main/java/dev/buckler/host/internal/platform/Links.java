package dev.buckler.host.internal.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds mail and telephone links from people's text, which stays text. */
public final class Links {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(\\+?[0-9*#]+)(?:(?:,?x|,?ext|,?extension|;ext=)([0-9]+))?", Pattern.CASE_INSENSITIVE);
  private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}\\p{Pd}\\p{Cf}()./]");

  private Links() {}

  /** Follows RFC 6068. */
  public static URI mail(String address, String subject, String body) {
    var fields = new StringJoiner("&", "?", "").setEmptyValue(address.isBlank() ? "?" : "");
    if (!subject.isEmpty()) {
      fields.add("subject=" + encode(subject.replaceAll("\\R", " ")));
    }
    if (!body.isEmpty()) {
      fields.add("body=" + encode(body.replaceAll("\\R", "\r\n")));
    }
    String recipient = encode(address.replaceAll("\\R", "").strip()).replace("%40", "@");
    return URI.create("mailto:" + recipient + fields);
  }

  /** Follows RFC 3966. */
  public static URI telephone(String number) {
    // In "+44 (0)20 ..." the zero is for callers at home only.
    String dialled = number.contains("+") ? number.replace("(0)", "") : number;
    Matcher parts = NUMBER.matcher(SPACING.matcher(dialled).replaceAll(""));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "\"" + number + "\" is not a telephone number such as +1 202 555 0143.");
    }
    String extension = parts.group(2) == null ? "" : ";ext=" + parts.group(2);
    return URI.create("tel:" + parts.group(1).replace("#", "%23") + extension);
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
