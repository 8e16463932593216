package dev.buckler.viewmodel.internal.route;

import dev.buckler.viewmodel.navigation.RouteException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A link taken apart and decoded. */
record Link(List<String> path, Map<String, String> query) {
  /** Reads a link. A scheme before it and a fragment after it say nothing about the page. */
  static Link parse(String text) {
    String rest = before(text.strip(), '#');
    String path = before(rest, '?');
    Map<String, String> query = new LinkedHashMap<>();
    for (String pair : split(after(rest, '?'), "&")) {
      String name = decode(before(pair, '='));
      if (query.put(name, decode(after(pair, '='))) != null) {
        throw new RouteException("\"" + name + "\" is given twice.", null);
      }
    }
    List<String> segments = new ArrayList<>();
    for (String segment : split(withoutScheme(path), "/")) {
      segments.add(decode(segment.replace("+", "%2B"))); // only a query writes a space as a plus
    }
    return new Link(segments, query);
  }

  static List<String> split(String text, String separator) {
    var parts = new ArrayList<>(List.of(text.split(separator, -1)));
    parts.removeAll(List.of(""));
    return parts;
  }

  private static String withoutScheme(String path) {
    int slash = path.indexOf('/');
    return slash > 0 && path.startsWith("://", slash - 1) ? path.substring(slash) : path;
  }

  private static String before(String text, char mark) {
    int at = text.indexOf(mark);
    return at < 0 ? text : text.substring(0, at);
  }

  private static String after(String text, char mark) {
    int at = text.indexOf(mark);
    return at < 0 ? "" : text.substring(at + 1);
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException malformed) {
      throw new RouteException(
          "\"" + text + "\" has a % that two hexadecimal digits do not follow.", malformed);
    }
  }
}
