package dev.buckler.processor.layout.parse;

import dev.buckler.processor.layout.problem.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element. Its name has the prefix, if any: {@code fx:include}. */
public record Tag(String name, List<Attribute> attributes, List<Content> content, Position at)
    implements Content {

  public @Nullable Attribute attribute(String attributeName) {
    for (Attribute attribute : attributes) {
      if (attribute.name().equals(attributeName)) {
        return attribute;
      }
    }
    return null;
  }

  /** Whether this names a property, as {@code children} and {@code GridPane.margin} do. */
  public boolean isProperty() {
    int start = name.lastIndexOf('.') + 1;
    return !name.contains(":")
        && start < name.length()
        && Character.isLowerCase(name.charAt(start));
  }
}
