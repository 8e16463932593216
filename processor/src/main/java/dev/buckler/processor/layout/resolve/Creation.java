package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.parse.Attribute;
import dev.buckler.processor.layout.parse.Content;
import dev.buckler.processor.layout.parse.FormulaParser;
import dev.buckler.processor.layout.parse.Tag;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** The ways in which an element gets its object. */
final class Creation {
  private static final String BUILDER = "javafx.util.Builder";

  /** An object, and the part of its element that creating it did not use up. */
  record Created(Value value, Tag rest) {
    static Created from(Value value, Tag tag, String... usedAttributes) {
      List<String> used = List.of(usedAttributes);
      List<Attribute> rest =
          tag.attributes().stream().filter(it -> !used.contains(it.name())).toList();
      return new Created(value, new Tag(tag.name(), rest, tag.content(), tag.at()));
    }
  }

  private final Scope scope;
  private final Assembly assembly;
  private final TypeSystem types;
  private final Members members;
  private final Calls calls;
  private final ElementResolver elements;
  private final PropertyResolver properties;

  Creation(Scope scope, ElementResolver elements, PropertyResolver properties) {
    this.scope = scope;
    this.assembly = scope.assembly();
    this.types = assembly.types;
    this.members = assembly.members;
    this.calls = assembly.calls;
    this.elements = elements;
    this.properties = properties;
  }

  /** The object for an element that names a class. */
  Created instance(Tag tag, TypeElement type) {
    for (String directive : List.of("fx:value", "fx:constant", "fx:factory")) {
      Attribute attribute = tag.attribute(directive);
      if (attribute != null) {
        Value value = assembly.problems.resultOf(attribute.at(), () -> directed(attribute, type));
        if (value == null) {
          elements.salvage(tag);
          throw Mistake.followOn();
        }
        return Created.from(value, tag, directive);
      }
    }
    if (BuiltInBuilders.builds(type)) {
      Arguments arguments = new Arguments(scope, elements, tag, type);
      return new Created(new BuiltInBuilders(assembly, arguments, type).build(), arguments.rest());
    }
    if (NamedConstructors.exist(type, members)) {
      Arguments arguments = new Arguments(scope, elements, tag, type);
      return new Created(
          new NamedConstructors(assembly, properties, arguments, type).build(), arguments.rest());
    }
    Value created = withoutArguments(type, tag);
    return types.is(created.type(), BUILDER) ? built(created, tag) : new Created(created, tag);
  }

  private Value directed(Attribute directive, TypeElement type) {
    String text = directive.value();
    return switch (directive.name()) {
      case "fx:value" -> assembly.coercion.to(calls.literal(text), types.instantiate(type));
      case "fx:constant" -> constant(type, text);
      default -> factory(type, text);
    };
  }

  private Value constant(TypeElement type, String name) {
    VariableElement field = members.field(type.asType(), name, true);
    if (field == null || !field.getModifiers().contains(Modifier.FINAL)) {
      throw noSuch("constant", type, name);
    }
    return new Value.Constant(type, name, field.asType());
  }

  private Value factory(TypeElement type, String name) {
    for (ExecutableElement method : members.staticMethods(type.asType(), name, 0)) {
      if (method.getReturnType().getKind() != TypeKind.VOID) {
        return calls.callStatic(type, method);
      }
    }
    throw noSuch("static method without parameters", type, name);
  }

  private Mistake noSuch(String what, TypeElement type, String name) {
    return new Mistake(
        LayoutError.CANNOT_CREATE,
        "%s has no %s named %s.%s"
            .formatted(
                type.getSimpleName(),
                what,
                Mistake.quote(name),
                NearMatch.hint(name, members.names(type.asType(), true))));
  }

  private Value withoutArguments(TypeElement type, Tag tag) {
    String obstacle =
        "it has no public constructor that takes nothing, or whose parameters have @NamedArg";
    if (type.getModifiers().contains(Modifier.ABSTRACT)) {
      obstacle = "it is abstract";
    } else if (type.getKind() == ElementKind.ENUM) {
      obstacle = "it is an enum, so choose a constant with fx:value";
    } else if (type.getNestingKind() != NestingKind.TOP_LEVEL
        && !type.getModifiers().contains(Modifier.STATIC)) {
      obstacle = "it is an inner class, so make it static";
    } else {
      for (ExecutableElement constructor : members.constructors(type)) {
        if (constructor.getParameters().isEmpty()) {
          return calls.construct(types.instantiate(type), constructor, List.of());
        }
      }
    }
    elements.salvage(tag);
    throw new Mistake(
        LayoutError.CANNOT_CREATE, "Cannot create " + type.getSimpleName() + ": " + obstacle + ".");
  }

  /** A class that is itself a builder takes the properties, and stands for what it builds. */
  private Created built(Value created, Tag tag) {
    Variable builder = assembly.steps.declare(elements.wishFor(created.type()), created);
    Map<Boolean, List<Attribute>> attributes =
        tag.attributes().stream()
            .collect(Collectors.partitioningBy(PropertyResolver::isInstanceProperty));
    Map<Boolean, List<Content>> content =
        tag.content().stream()
            .collect(Collectors.partitioningBy(PropertyResolver::isStaticProperty));
    properties.apply(builder, attributes.getOrDefault(true, List.of()), List.of());
    properties.apply(builder, List.of(), content.getOrDefault(false, List.of()));
    return new Created(
        calls.call(builder, Objects.requireNonNull(members.reader(builder.type(), "build"))),
        new Tag(
            tag.name(),
            attributes.getOrDefault(false, List.of()),
            content.getOrDefault(true, List.of()),
            tag.at()));
  }

  /** The object that an {@code fx:reference} or {@code fx:copy} names. */
  Value referenced(Tag tag) {
    Attribute source = Scope.required(tag, "source");
    Value value =
        assembly.problems.resultOf(
            source.at(), () -> Paths.now(scope).read(FormulaParser.parsePath(source.value())));
    if (value == null) {
      throw Mistake.followOn();
    }
    return value;
  }

  Value copy(Tag tag) {
    Value original = referenced(tag);
    TypeElement type = TypeSystem.elementOf(original.type());
    if (type != null && !type.getModifiers().contains(Modifier.ABSTRACT)) {
      for (ExecutableElement constructor : members.constructors(type)) {
        if (constructor.getParameters().size() == 1
            && types.sameClass(Members.parameter(constructor, 0), original.type())) {
          return calls.construct(types.instantiate(type), constructor, List.of(original));
        }
      }
    }
    throw new Mistake(
        LayoutError.CANNOT_CREATE,
        "Cannot copy "
            + types.describeClass(original.type())
            + ": it has no public constructor that takes its own class.");
  }
}
