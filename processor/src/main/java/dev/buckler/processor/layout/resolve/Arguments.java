package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.parse.Attribute;
import dev.buckler.processor.layout.parse.Content;
import dev.buckler.processor.layout.parse.Tag;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.problem.Position;
import dev.buckler.processor.layout.problem.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The properties of an element whose object cannot be made until they are all known. */
final class Arguments {
  /** What is given for one property: by an attribute, or else by the content of an element. */
  record Given(List<Value> values, @Nullable Attribute attribute, Position at) {
    Value first() {
      return values.get(0);
    }
  }

  private final Scope scope;
  private final Problems problems;
  private final ElementResolver elements;
  private final Tag tag;
  private final List<Attribute> otherAttributes = new ArrayList<>();
  private final List<Content> otherContent = new ArrayList<>();

  // FXMLLoader calls these properties' setters in a HashMap's order, and setters can tell.
  private final Map<String, Given> given = new HashMap<>();
  private boolean incomplete;

  Arguments(Scope scope, ElementResolver elements, Tag tag, TypeElement type) {
    this.scope = scope;
    this.problems = scope.assembly().problems;
    this.elements = elements;
    this.tag = tag;
    for (Attribute attribute : tag.attributes()) {
      if (PropertyResolver.isInstanceProperty(attribute) && !AttributeValues.isBinding(attribute)) {
        gather(attribute);
      } else {
        otherAttributes.add(attribute);
      }
    }
    String byDefault = scope.assembly().members.defaultProperty(type.asType());
    for (Content content : tag.content()) {
      if (!(content instanceof Tag child && child.isProperty())) {
        if (byDefault != null) {
          gather(byDefault, List.of(content), content.at());
        } else if (content instanceof Tag child && child.name().equals("fx:define")) {
          elements.value(child);
        } else {
          otherContent.add(content);
        }
      } else if (PropertyResolver.isStaticProperty(child) || configures(child)) {
        otherContent.add(child);
      } else {
        gather(child.name(), child.content(), child.at());
      }
    }
  }

  /** Whether a property element sets properties of the property's value, which must exist first. */
  private static boolean configures(Tag property) {
    return !property.attributes().isEmpty()
        || property.content().stream()
            .anyMatch(it -> it instanceof Tag child && child.isProperty());
  }

  private void gather(Attribute attribute) {
    Value value =
        problems.resultOf(attribute.at(), () -> new AttributeValues(scope).one(attribute));
    incomplete |= value == null;
    if (value != null) {
      given.put(attribute.name(), new Given(List.of(value), attribute, attribute.at()));
    }
  }

  private void gather(String name, List<Content> content, Position at) {
    for (Content item : content) {
      Value value =
          item instanceof Tag child
              ? elements.value(child)
              : scope.assembly().calls.literal(((Content.Text) item).text().trim());
      if (value == null) {
        incomplete |= !((Tag) item).name().equals("fx:define");
        continue;
      }
      Given earlier = given.get(name);
      if (earlier == null || earlier.attribute() != null) {
        earlier = new Given(new ArrayList<>(), null, at);
        given.put(name, earlier);
      }
      earlier.values().add(value);
    }
  }

  Map<String, Given> all() {
    return given;
  }

  /** The items that an attribute lists, or that an element holds. */
  List<Value> items(Given list) {
    return list.attribute() == null
        ? list.values()
        : new AttributeValues(scope).list(list.attribute());
  }

  /** Whether something that was given is itself a mistake, so that the rest may not add up. */
  boolean isIncomplete() {
    return incomplete;
  }

  /** What the element still has to apply once its object exists. */
  Tag rest() {
    return new Tag(tag.name(), otherAttributes, otherContent, tag.at());
  }

  /** A name for the object's variable. */
  String wish(TypeMirror type) {
    Attribute id = tag.attribute("fx:id");
    return id != null ? id.value() : elements.wishFor(type);
  }
}
