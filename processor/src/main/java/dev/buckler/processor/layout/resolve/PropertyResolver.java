package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.parse.Attribute;
import dev.buckler.processor.layout.parse.Content;
import dev.buckler.processor.layout.parse.Tag;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import dev.buckler.processor.layout.problem.Problems;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Applies an element's attributes and content to its object. */
final class PropertyResolver {
  private final Scope scope;
  private final Assembly assembly;
  private final TypeSystem types;
  private final Members members;
  private final Calls calls;
  private final Problems problems;
  private final ElementResolver elements;
  private final AttributeValues values;
  private final StaticProperties statics;

  PropertyResolver(Scope scope, ElementResolver elements) {
    this.scope = scope;
    this.assembly = scope.assembly();
    this.types = assembly.types;
    this.members = assembly.members;
    this.calls = assembly.calls;
    this.problems = assembly.problems;
    this.elements = elements;
    values = new AttributeValues(scope);
    statics = new StaticProperties(scope);
  }

  static boolean isInstanceProperty(Attribute attribute) {
    String name = attribute.name();
    return !name.contains(":") && !name.contains(".") && !Handlers.isHandler(attribute);
  }

  static boolean isStaticProperty(Content content) {
    return content instanceof Tag tag && tag.isProperty() && tag.name().contains(".");
  }

  void apply(Variable object, List<Attribute> attributes, List<Content> content) {
    Target.Lazy byDefault = new Target.Lazy(() -> defaultTarget(object));
    for (Content item : content) {
      if (item instanceof Tag tag && tag.isProperty()) {
        byDefault.finish();
        problems.attempt(tag.at(), () -> propertyElement(object, tag));
      } else {
        give(byDefault, item, false);
      }
    }
    byDefault.finish();

    each(attributes, PropertyResolver::isInstanceProperty, it -> attribute(object, it));
    each(attributes, Handlers::isHandler, it -> new Handlers(scope).attach(object, it));
    each(attributes, it -> it.name().contains("."), it -> statics.attribute(object, it, values));
  }

  private void each(
      List<Attribute> attributes, Predicate<Attribute> wanted, Consumer<Attribute> work) {
    for (Attribute attribute : attributes) {
      if (wanted.test(attribute)) {
        problems.attempt(attribute.at(), () -> work.accept(attribute));
      }
    }
  }

  private void give(Target target, Content item, boolean inPropertyElement) {
    if (item instanceof Tag tag) {
      Value value = elements.value(tag);
      if (value != null) {
        problems.attempt(tag.at(), () -> target.accept(value));
      }
    } else if (item instanceof Content.Text text) {
      problems.attempt(
          text.at(),
          // FXMLLoader trims all text but that which goes straight into a default list.
          () ->
              target.accept(
                  calls.literal(
                      !inPropertyElement && target.isList() ? text.text() : text.text().trim())));
    }
  }

  /** Where an object puts the content that names no property. */
  private Target defaultTarget(Variable object) {
    if (types.is(object.type(), TypeSystem.COLLECTION)) {
      return new ListFiller(assembly, object);
    }
    String name = members.defaultProperty(object.type());
    if (name == null) {
      throw new Mistake(
          LayoutError.NO_DEFAULT_PROPERTY,
          types.describeClass(object.type())
              + " has no default property. Put its content inside an element that names a property.");
    }
    Members.Property property = members.property(object.type(), name);
    ExecutableElement getter = property.getter();
    return getter != null && types.is(getter.getReturnType(), TypeSystem.LIST)
        ? new ListFiller(assembly, calls.call(object, getter))
        : value -> set(object, property, value);
  }

  private void propertyElement(Variable object, Tag tag) {
    Target target;
    try {
      target = targetOf(object, tag);
    } catch (Mistake mistake) {
      elements.salvage(tag);
      throw mistake;
    }
    if (target == null) {
      return;
    }
    for (Attribute attribute : tag.attributes()) {
      problems.add(
          LayoutError.MISPLACED,
          attribute.at(),
          "<" + tag.name() + "> takes no attributes, since it sets a property.");
    }
    for (Content item : tag.content()) {
      give(target, item, true);
    }
    target.finish();
  }

  /** Where a property element's content goes, or null if it has been applied here already. */
  private @Nullable Target targetOf(Variable object, Tag tag) {
    String name = tag.name();
    if (name.contains(".")) {
      return statics.target(object, name);
    }
    if (types.is(object.type(), TypeSystem.MAP)) {
      return value -> put(object, name, value);
    }
    Members.Property property = members.property(object.type(), name);
    if (property.setter() != null || property.getter() == null) {
      return value -> set(object, property, value);
    }
    Value current = calls.call(object, property.getter());
    boolean configured =
        !tag.attributes().isEmpty()
            || tag.content().stream().anyMatch(it -> it instanceof Tag child && child.isProperty());
    if (!configured && types.is(current.type(), TypeSystem.COLLECTION)) {
      return new ListFiller(assembly, current);
    }
    if (!configured && members.defaultProperty(current.type()) == null) {
      return value -> set(object, property, value);
    }
    for (Attribute attribute : tag.attributes()) {
      if (attribute.name().contains(":")) {
        problems.add(
            LayoutError.MISPLACED,
            attribute.at(),
            attribute.name() + " cannot stand on a property.");
      }
    }
    apply(assembly.steps.declare(name, current), tag.attributes(), tag.content());
    return null;
  }

  private void attribute(Variable object, Attribute attribute) {
    String name = attribute.name();
    if (AttributeValues.isBinding(attribute)) {
      new Bindings(scope).bindLater(object, attribute);
      return;
    }
    if (types.is(object.type(), TypeSystem.MAP)) {
      put(object, name, values.one(attribute));
      return;
    }
    Members.Property property = members.property(object.type(), name);
    ExecutableElement getter = property.getter();
    ExecutableElement setter = property.setter();
    if (setter == null
        && getter != null
        && types.is(getter.getReturnType(), TypeSystem.COLLECTION)) {
      List<Value> items = values.list(attribute);
      ListFiller list = new ListFiller(assembly, calls.call(object, getter));
      items.forEach(list::accept);
      list.finish();
    } else if (setter != null
        && calls.parameter(object.type(), setter, 0) instanceof ArrayType array) {
      assembly.steps.run(
          calls.call(object, setter, ListFiller.array(assembly, array, values.list(attribute))));
    } else {
      set(object, property, values.one(attribute));
    }
  }

  private void put(Variable map, String key, Value value) {
    for (ExecutableElement put : members.methods(map.type(), "put", 2)) {
      if (types.is(types.type(TypeSystem.STRING), calls.parameter(map.type(), put, 0))) {
        TypeMirror type = calls.parameter(map.type(), put, 1);
        Translations.use(
            assembly,
            value,
            it -> calls.call(map, put, calls.literal(key), assembly.coercion.to(it, type)));
        return;
      }
    }
    throw new Mistake(
        LayoutError.WRONG_TYPE,
        "The keys of " + TypeSystem.describe(map.type()) + " are not text.");
  }

  private void set(Variable object, Members.Property property, Value value) {
    if (property.setter() == null) {
      throw new Mistake(
          LayoutError.READ_ONLY,
          "The property "
              + Mistake.quote(property.name())
              + " of "
              + types.describeClass(object.type())
              + " is read-only.");
    }
    set(object, property.name(), property.setter(), value);
  }

  /** Calls a setter, converting the value. A translated text is kept in step with the locale. */
  void set(Variable object, String name, ExecutableElement setter, Value value) {
    TypeMirror type = calls.parameter(object.type(), setter, 0);
    ExecutableElement observable =
        value instanceof Value.Translated ? members.observable(object.type(), name) : null;
    if (value instanceof Value.Translated text
        && observable != null
        && types.is(observable.getReturnType(), "javafx.beans.property.StringProperty")) {
      assembly.steps.run(
          calls.known(
              types.nothing(),
              text.texts(),
              "show",
              calls.literal(text.key()),
              calls.call(object, observable)));
      return;
    }
    String subject = types.describeClass(object.type()) + "." + name;
    Translations.use(
        assembly, value, it -> calls.call(object, setter, assembly.coercion.to(it, type, subject)));
  }
}
