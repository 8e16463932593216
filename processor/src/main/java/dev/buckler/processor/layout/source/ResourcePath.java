package dev.buckler.processor.layout.source;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;

/** Where a resource lies, as {@code Class.getResource} takes it: {@code /com/acme/Page.fxml}. */
public record ResourcePath(String absolute) {
  /** The folder of a package. */
  public static ResourcePath ofPackage(String name) {
    return new ResourcePath(name.isEmpty() ? "/" : "/" + name.replace('.', '/') + "/");
  }

  /** Resolves a name against this file or folder. Steps up past the root are kept. */
  public ResourcePath resolve(String name) {
    String joined =
        name.startsWith("/") ? name : absolute.substring(0, absolute.lastIndexOf('/') + 1) + name;
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : joined.split("/", -1)) {
      if (segment.equals("..") && !segments.isEmpty() && !segments.getLast().equals("..")) {
        segments.removeLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.addLast(segment);
      }
    }
    boolean folder = joined.endsWith("/") || joined.endsWith("/.") || joined.endsWith("/..");
    return new ResourcePath(
        "/" + String.join("/", segments) + (folder && !segments.isEmpty() ? "/" : ""));
  }

  /** Resolves a relative URL, in which Scene Builder writes a space as {@code %20}. */
  public ResourcePath resolveUrl(String url) {
    try {
      return resolve(URLDecoder.decode(url.replace("+", "%2B"), StandardCharsets.UTF_8));
    } catch (IllegalArgumentException percentIsNoEscape) {
      return resolve(url);
    }
  }

  public String fileName() {
    return absolute.substring(absolute.lastIndexOf('/') + 1);
  }

  /** The path from the root, without the leading slash. */
  public String relative() {
    return absolute.substring(1);
  }

  @Override
  public String toString() {
    return absolute;
  }
}
