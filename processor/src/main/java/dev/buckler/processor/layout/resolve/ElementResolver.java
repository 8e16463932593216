package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.parse.Attribute;
import dev.buckler.processor.layout.parse.Content;
import dev.buckler.processor.layout.parse.DocumentParser;
import dev.buckler.processor.layout.parse.Tag;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the elements that stand for objects. The steps come in FXMLLoader's order, which setters
 * can tell: the object and its id, its content, its attributes, handlers and static properties.
 */
final class ElementResolver {
  // An expression that is larger than this reads better as a variable, and nests less deeply.
  private static final int LARGEST_INLINED = 24;

  // How deep objects can nest on any compiler's own stack.
  private static final int SAFE_DEPTH = 50;

  private final Scope scope;
  private final Assembly assembly;
  private final Sources sources;
  private final PropertyResolver properties;
  private final Creation creation;
  private int depth;
  private @Nullable Tag root;

  ElementResolver(Scope scope, Sources sources, int depth) {
    this.scope = scope;
    this.assembly = scope.assembly();
    this.sources = sources;
    this.depth = depth;
    properties = new PropertyResolver(scope, this);
    creation = new Creation(scope, this, properties);
  }

  /** The file's root object, or null once the reason that there is none has been reported. */
  @Nullable Value root(Tag tag) {
    root = tag;
    return value(tag);
  }

  /** The object that an element stands for, or null if it is a definition or a mistake. */
  @Nullable Value value(Tag tag) {
    depth++;
    Supplier<@Nullable Value> work = () -> assembly.problems.resultOf(tag.at(), () -> resolve(tag));
    Value value = depth == SAFE_DEPTH ? DeepStack.call(work) : work.get();
    depth--;
    return value;
  }

  private @Nullable Value resolve(Tag tag) {
    if (depth > DocumentParser.MOST_LEVELS) {
      throw new Mistake(LayoutError.TOO_LARGE, DocumentParser.tooDeep());
    }
    if (tag.name().equals("fx:script")) {
      throw Handlers.scriptRefused();
    }
    if (tag.name().equals("fx:define") && !isRoot(tag)) {
      define(tag);
      return null;
    }
    Attribute idAttribute = tag.attribute("fx:id");
    String id =
        idAttribute == null
            ? null
            : assembly.problems.resultOf(idAttribute.at(), () -> scope.claim(idAttribute));
    Creation.Created created;
    try {
      created = create(tag);
    } catch (Mistake mistake) {
      scope.abandon(tag);
      throw mistake;
    }
    return complete(created, id, tag);
  }

  private void define(Tag tag) {
    for (Attribute attribute : tag.attributes()) {
      assembly.problems.add(
          LayoutError.MISPLACED, attribute.at(), "<fx:define> takes no attributes.");
    }
    for (Content content : tag.content()) {
      if (!(content instanceof Tag child)) {
        assembly.problems.add(
            LayoutError.MISPLACED, content.at(), "<fx:define> holds elements, not text.");
      } else if (value(child) instanceof Value.New created) {
        assembly.steps.run(created);
      }
    }
  }

  private Creation.Created create(Tag tag) {
    if (tag.isProperty()) {
      salvage(tag);
      throw new Mistake(
          LayoutError.MISPLACED,
          "<"
              + tag.name()
              + "> names a property, but an object is needed here. A class name starts with a capital.");
    }
    return switch (tag.name()) {
      case "fx:include" ->
          Creation.Created.from(
              sources.include(tag, scope, depth), tag, "source", "resources", "charset");
      case "fx:reference" -> Creation.Created.from(creation.referenced(tag), tag, "source");
      case "fx:copy" -> Creation.Created.from(creation.copy(tag), tag, "source");
      case "fx:root" -> Creation.Created.from(givenRoot(tag), tag, "type");
      default -> creation.instance(tag, classOf(tag));
    };
  }

  private TypeElement classOf(Tag tag) {
    try {
      if (tag.name().contains(":")) {
        List<String> known =
            List.of("fx:copy", "fx:define", "fx:include", "fx:reference", "fx:root");
        throw new Mistake(
            LayoutError.MISPLACED,
            "<" + tag.name() + "> cannot stand here." + NearMatch.hint(tag.name(), known));
      }
      return scope.imports().resolve(tag.name());
    } catch (Mistake mistake) {
      salvage(tag);
      throw mistake;
    }
  }

  private Value givenRoot(Tag tag) {
    TypeElement type;
    try {
      if (!isRoot(tag) || scope.accessorPrefix() != null) {
        throw new Mistake(
            LayoutError.MISPLACED, "<fx:root> must be the root of a file that is not included.");
      }
      type = scope.imports().resolve(Scope.required(tag, "type").value());
    } catch (Mistake mistake) {
      salvage(tag);
      throw mistake;
    }
    // A view that is its own root may set its own properties in the markup.
    TypeMirror view = assembly.view.element().asType();
    return assembly.takeRoot(
        assembly.types.is(view, type.asType()) ? view : assembly.types.instantiate(type));
  }

  /** Checks the objects inside an element that is itself a mistake, and defines their ids. */
  void salvage(Tag tag) {
    for (Content content : tag.content()) {
      if (content instanceof Tag child) {
        if (child.isProperty()) {
          salvage(child);
        } else {
          value(child);
        }
      }
    }
  }

  private Value complete(Creation.Created created, @Nullable String id, Tag original) {
    Tag rest = created.rest();
    Value value = created.value();
    List<Attribute> attributes = withoutDirectives(rest, isRoot(original));
    if (id == null
        && attributes.isEmpty()
        && rest.content().isEmpty()
        && value.size() <= LARGEST_INLINED) {
      return value;
    }
    if (value.type().getKind() == TypeKind.NULL) {
      throw new Mistake(
          LayoutError.WRONG_TYPE, "This is null, so it can have no id and no properties.");
    }
    String wish =
        id != null
            ? id
            : isRoot(original) && scope.accessorPrefix() == null ? "root" : wishFor(value.type());
    Variable object =
        value instanceof Variable variable ? variable : assembly.steps.declare(wish, value);
    if (id != null) {
      // A constant stays one, so that what refers to it is still converted at compile time.
      scope.define(id, object, value instanceof Value.Literal ? value : object);
      setIdProperty(object, id, original, value instanceof Value.New);
    }
    properties.apply(object, attributes, rest.content());
    return object;
  }

  String wishFor(TypeMirror type) {
    TypeElement element = TypeSystem.elementOf(assembly.types.boxed(type));
    return element == null ? "value" : element.getSimpleName().toString();
  }

  private boolean isRoot(Tag tag) {
    return root != null && tag.at().equals(root.at());
  }

  private List<Attribute> withoutDirectives(Tag tag, boolean isRoot) {
    List<Attribute> ordinary = new ArrayList<>();
    for (Attribute attribute : tag.attributes()) {
      String name = attribute.name();
      if (!name.contains(":")) {
        ordinary.add(attribute);
      } else if (!name.equals("fx:id") && !(isRoot && name.equals("fx:controller"))) {
        assembly.problems.add(
            LayoutError.MISPLACED,
            attribute.at(),
            name
                + " cannot stand here."
                + NearMatch.hint(name, List.of("fx:id", "fx:value", "fx:constant", "fx:factory")));
      }
    }
    return ordinary;
  }

  /** An fx:id is also the object's id, unless it has one already. */
  private void setIdProperty(Variable object, String id, Tag tag, boolean justCreated) {
    String name = assembly.members.idProperty(object.type());
    Members.Property property =
        name == null ? null : assembly.members.findProperty(object.type(), name);
    if (property == null || property.getter() == null || property.setter() == null) {
      return;
    }
    Calls calls = assembly.calls;
    Value set = calls.call(object, property.setter(), calls.literal(id));
    if (!justCreated || !assembly.types.nameOf(object.type()).startsWith("javafx.")) {
      assembly.steps.when(
          calls.condition("==", calls.call(object, property.getter()), calls.literal(null)), set);
    } else if (tag.attribute(property.name()) == null) {
      assembly.steps.run(set);
    }
  }
}
