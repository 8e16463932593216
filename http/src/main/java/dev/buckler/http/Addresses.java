package dev.buckler.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;

/** Builds addresses, compares their servers, and shows them without their secrets. */
final class Addresses {
  private static final String UNRESERVED = "-._~";
  private static final String SYNTAX = UNRESERVED + ":/?#[]@!$&'()*+,;=%";

  private Addresses() {}

  /** Fills each placeholder with the next value. Messages show the template, never a value. */
  static String expand(String template, Object[] values) {
    var address = new StringBuilder();
    int from = 0;
    int used = 0;
    for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', from)) {
      int close = template.indexOf('}', open);
      if (close < 0 || used == values.length) {
        throw refusal(template, "has a { with no value to fill it");
      }
      address.append(encode(template.substring(from, open), SYNTAX));
      Object value = values[used++];
      if (value == null) {
        throw refusal(template, "was given null for " + template.substring(open, close + 1));
      }
      address.append(encode(value.toString(), UNRESERVED));
      from = close + 1;
    }
    if (used < values.length) {
      throw refusal(template, "has " + used + " placeholders for " + values.length + " values");
    }
    String expanded = address.append(encode(template.substring(from), SYNTAX)).toString();
    String path = "/" + before(before(expanded, '#'), '?') + "/";
    if (path.contains("/../") || path.contains("/./")) {
      throw refusal(template, "would have the segment . or .., which leads to another path");
    }
    return expanded;
  }

  /** Looks at the template, so that a value cannot turn a relative address into a whole one. */
  static boolean isWhole(String template) {
    String lower = template.toLowerCase(Locale.ROOT);
    return lower.startsWith("http://") || lower.startsWith("https://");
  }

  /** Appends an address to a base. {@code URI.resolve} would drop a part of the base's path. */
  static String below(URI base, String relative) {
    String address = before(relative, '#');
    String path = before(address, '?');
    var whole = new StringBuilder(base.getScheme() + "://" + base.getRawAuthority());
    whole.append(base.getRawPath());
    if (!path.isEmpty()) {
      whole.append(base.getRawPath().endsWith("/") ? "" : "/");
      whole.append(path.startsWith("/") ? path.substring(1) : path);
    }
    var query = new StringJoiner("&", "?", "").setEmptyValue("");
    if (base.getRawQuery() != null) {
      query.add(base.getRawQuery());
    }
    if (address.length() > path.length()) {
      query.add(address.substring(path.length() + 1));
    }
    return whole.append(query).toString();
  }

  static URI parse(String address, String template) {
    try {
      URI uri = new URI(address);
      if (!isWeb(uri)) {
        throw refusal(template, "has no valid host name");
      }
      return uri;
    } catch (URISyntaxException e) {
      throw refusal(template, "is not valid: " + e.getReason());
    }
  }

  /** Encodes what a server may have left raw in a {@code Location}, such as a space. */
  static String tidy(String address) {
    return encode(address.strip(), SYNTAX);
  }

  static boolean isWeb(URI uri) {
    return uri.getHost() != null && isWhole(uri.getScheme() + "://");
  }

  static boolean isSecure(URI uri) {
    return "https".equalsIgnoreCase(uri.getScheme());
  }

  /** The scheme, host and port, in one spelling. */
  static String server(URI uri) {
    boolean usualPort = uri.getPort() < 0 || uri.getPort() == (isSecure(uri) ? 443 : 80);
    String server =
        uri.getScheme() + "://" + uri.getHost() + (usualPort ? "" : ":" + uri.getPort());
    return server.toLowerCase(Locale.ROOT);
  }

  /** An address fit for a log: with no user, fragment, path parameter or query value. */
  static String redacted(URI uri) {
    String path = uri.getRawPath().replaceAll(";[^/]*", ";***");
    var query = new StringJoiner("&", "?", "").setEmptyValue("");
    if (uri.getRawQuery() != null) {
      for (String pair : uri.getRawQuery().split("&", -1)) {
        // A lone token may end in the = of Base64 padding, and is then no name.
        boolean isNamed = pair.contains("=") && !pair.endsWith("=");
        query.add(isNamed ? before(pair, '=') + "=***" : "***");
      }
    }
    return server(uri) + path + query;
  }

  static IllegalArgumentException refusal(String template, String fault) {
    String path = before(before(template, '#'), '?').replaceFirst("//[^/]*@", "//");
    String shown = template.contains("?") ? path + "?..." : path;
    return new IllegalArgumentException("The address \"" + shown + "\" " + fault + ".");
  }

  private static String encode(String text, String kept) {
    var encoded = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || kept.indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  private static String before(String text, char mark) {
    int at = text.indexOf(mark);
    return at < 0 ? text : text.substring(0, at);
  }
}
