package dev.buckler.host.internal.settings;

import dev.buckler.host.settings.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node in the tree of settings. As in .NET, a key may have both a text and keys below it, so a
 * stray variable such as {@code HTTP=1} cannot wipe out a section. A tree is changed only while its
 * layer is read; layers are then combined into new nodes.
 */
public final class Setting {
  static final int MAX_DEPTH = 64;

  /** How a JSON file wrote a node. Flat layers, which only have keys, leave it unstated. */
  enum Shape {
    UNSTATED,
    OBJECT,
    ARRAY,
    NULL
  }

  private final String name;
  private final Map<String, Setting> children = new LinkedHashMap<>();
  private Shape shape = Shape.UNSTATED;
  private @Nullable String text;
  private @Nullable Origin origin;

  Setting(String name) {
    this.name = name;
  }

  /** The last part of the key, as the earliest layer spelled it. */
  public String name() {
    return name;
  }

  public @Nullable String text() {
    return text;
  }

  public @Nullable Origin origin() {
    return origin;
  }

  /** The latest layer that had a say in this node. */
  public Origin.Layer layer() {
    return origin == null ? Origin.Layer.DEFAULT : origin.layer();
  }

  public Collection<Setting> children() {
    return children.values();
  }

  /** Finds the node at a key below this one. The empty key is this node. */
  public @Nullable Setting find(String key) {
    if (key.isEmpty()) {
      return this;
    }
    Setting node = this;
    for (String part : key.split(":", -1)) {
      node = node.children.get(fold(part));
      if (node == null) {
        return null;
      }
    }
    return node.shape == Shape.NULL ? null : node;
  }

  /** Returns the node at a key below this one, adding what is missing on the way. */
  Setting reach(String key, Origin from) {
    Setting node = this;
    for (String part : key.split(":", -1)) {
      Setting child = node.children.get(fold(part));
      if (child == null) {
        child = new Setting(part);
        child.origin = from;
        node.children.put(fold(part), child);
      }
      node = child;
    }
    return node;
  }

  void setText(String text, @Nullable Origin from) {
    this.text = text;
    this.origin = from;
  }

  void setShape(Shape shape) {
    this.shape = shape;
  }

  Shape shape() {
    return shape;
  }

  /** The children that are not null. */
  List<Setting> entries() {
    var entries = new ArrayList<Setting>();
    for (Setting child : children.values()) {
      if (child.shape != Shape.NULL) {
        entries.add(child);
      }
    }
    return entries;
  }

  /** Returns this tree with a later layer laid over it. Neither is changed. */
  Setting overlaidBy(Setting later) {
    if (later.shape == Shape.ARRAY || later.shape == Shape.NULL || shape == Shape.NULL) {
      return later;
    }
    if (isList() && (later.text != null || later.hasOnlyIndexes())) {
      return later;
    }
    var merged = new Setting(name);
    merged.shape = shape;
    merged.text = later.text != null ? later.text : text;
    merged.origin = later.text == null && text != null ? origin : later.origin;
    merged.children.putAll(children);
    for (Map.Entry<String, Setting> entry : later.children.entrySet()) {
      Setting earlier = children.get(entry.getKey());
      merged.children.put(
          entry.getKey(),
          earlier == null ? entry.getValue() : earlier.overlaidBy(entry.getValue()));
    }
    return merged;
  }

  /** Whether this is a file's array to which no later layer has added named keys. */
  boolean isArray() {
    return shape == Shape.ARRAY && (children.isEmpty() || hasOnlyIndexes());
  }

  /** Whether a text was set later than every key below, and so was meant to take their place. */
  boolean hasTextOverItsChildren() {
    for (Setting child : children.values()) {
      if (child.layer().compareTo(layer()) >= 0) {
        return false;
      }
    }
    return text != null && !text.isBlank();
  }

  private boolean isList() {
    return shape == Shape.ARRAY
        || (shape == Shape.UNSTATED && children.containsKey("0") && hasOnlyIndexes());
  }

  boolean hasOnlyIndexes() {
    for (Setting child : children.values()) {
      if (child.index() < 0) {
        return false;
      }
    }
    return !children.isEmpty();
  }

  /** The position that this node's name stands for, or -1 if the name is not a number. */
  int index() {
    if (name.isEmpty() || name.length() > 9) {
      return -1;
    }
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') {
        return -1;
      }
    }
    return Integer.parseInt(name);
  }

  static int depthOf(String key) {
    int depth = 1;
    for (int at = key.indexOf(':'); at >= 0; at = key.indexOf(':', at + 1)) {
      depth++;
    }
    return depth;
  }

  static String join(String section, String key) {
    return section.isEmpty() || key.isEmpty()
        ? section.concat(key)
        : String.join(":", section, key);
  }

  /** Reduces a name to what stays the same in {@code PageSize}, {@code page-size} and the like. */
  static String loosely(String name) {
    return fold(name).replace("_", "").replace("-", "").replace(" ", "");
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
