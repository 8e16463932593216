package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.parse.Attribute;
import dev.buckler.processor.layout.parse.Document;
import dev.buckler.processor.layout.parse.Tag;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import dev.buckler.processor.layout.problem.Position;
import dev.buckler.processor.layout.source.ResourcePath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that one FXML file knows: its imports and its ids. */
final class Scope {
  private final Assembly assembly;
  private final ResourcePath file;
  private final Document document;
  private final Translations translations;
  private final @Nullable String accessorPrefix;
  private final Imports imports;
  private final Map<String, Position> claimed = new HashMap<>();
  private final Map<String, Value> defined = new HashMap<>();
  private final Set<String> broken = new HashSet<>();

  /** An included file has an accessor prefix, which is empty if the include has no id. */
  Scope(
      Assembly assembly,
      ResourcePath file,
      Document document,
      Translations translations,
      @Nullable String accessorPrefix) {
    this.assembly = assembly;
    this.file = file;
    this.document = document;
    this.translations = translations;
    this.accessorPrefix = accessorPrefix;
    imports = new Imports(assembly.types, assembly.problems, document.imports());
  }

  Assembly assembly() {
    return assembly;
  }

  ResourcePath file() {
    return file;
  }

  Translations translations() {
    return translations;
  }

  Imports imports() {
    return imports;
  }

  @Nullable String accessorPrefix() {
    return accessorPrefix;
  }

  /** Every id in the file, wherever it stands. */
  Set<String> ids() {
    return document.ids();
  }

  /** Checks an element's id before the element is resolved, and returns it. */
  String claim(Attribute attribute) {
    String id = attribute.value();
    if (id.equals("null") || !id.chars().allMatch(Character::isJavaIdentifierPart)) {
      broken.add(id);
      throw new Mistake(
          LayoutError.INVALID_ID,
          Mistake.quote(id)
              + " cannot be an fx:id. Use letters, digits and underscores; a name for style sheets goes in id.");
    }
    Position first = claimed.putIfAbsent(id, attribute.at());
    if (first != null) {
      throw new Mistake(
          LayoutError.DUPLICATE_ID,
          "The fx:id "
              + Mistake.quote(id)
              + " is already used on line "
              + first.line()
              + ". Rename one of them.");
    }
    return id;
  }

  /** Gives the id its accessor, and what it stands for in the markup from here on. */
  void define(String id, Variable variable, Value meaning) {
    defined.put(id, meaning);
    if (!id.isEmpty()) {
      assembly.expose(
          prefixed(Objects.toString(accessorPrefix, ""), id), variable, accessorPrefix != null);
    }
  }

  /** Notes that the ids in an element that could not be resolved will never have a value. */
  void abandon(Tag tag) {
    Attribute id = tag.attribute("fx:id");
    if (id != null && !defined.containsKey(id.value())) {
      broken.add(id.value());
    }
  }

  /** What the id stands for, or null if it is not defined, or not yet. */
  @Nullable Value lookUp(String id) {
    if (broken.contains(id)) {
      throw Mistake.followOn();
    }
    return defined.get(id);
  }

  static String prefixed(String prefix, String id) {
    return prefix.isEmpty() ? id : prefix + Members.capitalize(id);
  }

  static Attribute required(Tag tag, String name) {
    Attribute attribute = tag.attribute(name);
    if (attribute == null || attribute.value().isEmpty()) {
      throw new Mistake(
          LayoutError.MISPLACED, "<" + tag.name() + "> needs a " + name + " attribute.");
    }
    return attribute;
  }
}
