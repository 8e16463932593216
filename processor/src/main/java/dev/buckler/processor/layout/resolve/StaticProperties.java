package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.parse.Attribute;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Properties that one class keeps for an object of another, such as {@code GridPane.rowIndex}. */
final class StaticProperties {
  private final Scope scope;
  private final Assembly assembly;
  private final TypeSystem types;

  StaticProperties(Scope scope) {
    this.scope = scope;
    this.assembly = scope.assembly();
    this.types = assembly.types;
  }

  void attribute(Variable object, Attribute attribute, AttributeValues values) {
    Target target = target(object, attribute.name());
    if (AttributeValues.isBinding(attribute)) {
      throw new Mistake(
          LayoutError.CANNOT_BIND,
          attribute.name() + " is a static property, which cannot be bound. Set it in code.");
    }
    target.accept(values.one(attribute));
  }

  Target target(Variable object, String qualifiedName) {
    int dot = qualifiedName.lastIndexOf('.');
    TypeElement owner = scope.imports().resolve(qualifiedName.substring(0, dot));
    String name = qualifiedName.substring(dot + 1);
    List<ExecutableElement> all =
        assembly.members.staticMethods(owner.asType(), "set" + Members.capitalize(name), 2);
    if (all.isEmpty()) {
      throw new Mistake(
          LayoutError.UNKNOWN_PROPERTY,
          "%s has no static property %s.%s"
              .formatted(
                  owner.getSimpleName(),
                  Mistake.quote(name),
                  NearMatch.hint(name, assembly.members.propertyNames(owner.asType(), true))));
    }
    List<ExecutableElement> setters =
        all.stream().filter(it -> types.is(object.type(), Members.parameter(it, 0))).toList();
    if (setters.isEmpty()) {
      throw new Mistake(
          LayoutError.WRONG_TYPE,
          "%s is for %s, not for %s."
              .formatted(
                  qualifiedName,
                  types.describeClass(Members.parameter(all.get(0), 0)),
                  types.describeClass(object.type())));
    }
    return value -> {
      ExecutableElement setter = choose(setters, value, owner, name);
      TypeMirror type = assembly.calls.parameter(owner.asType(), setter, 1);
      Translations.use(
          assembly,
          value,
          it ->
              assembly.calls.callStatic(
                  owner, setter, object, assembly.coercion.to(it, type, qualifiedName)));
    };
  }

  /** The setter for the value's own class, or else the one for what the getter returns. */
  private ExecutableElement choose(
      List<ExecutableElement> setters, Value value, TypeElement owner, String name) {
    Stream<TypeMirror> getterTypes =
        Stream.of("get", "is")
            .flatMap(
                prefix ->
                    assembly
                        .members
                        .staticMethods(owner.asType(), prefix + Members.capitalize(name), 1)
                        .stream())
            .map(ExecutableElement::getReturnType);
    return Stream.concat(Stream.of(types.boxed(value.type())), getterTypes)
        .flatMap(
            type -> setters.stream().filter(it -> types.sameClass(Members.parameter(it, 1), type)))
        .findFirst()
        .orElse(setters.get(0));
  }
}
