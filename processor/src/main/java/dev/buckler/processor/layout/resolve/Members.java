package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the properties, methods and fields that markup can name. */
final class Members {
  /** A bean property. At least one of its methods exists. */
  record Property(
      String name, @Nullable ExecutableElement getter, @Nullable ExecutableElement setter) {}

  private final TypeSystem types;
  private final Hierarchies hierarchies;

  Members(TypeSystem types, Hierarchies hierarchies) {
    this.types = types;
    this.hierarchies = hierarchies;
  }

  /** All members by name, including those that the layout class may not use. */
  Map<String, List<Element>> all(TypeMirror type) {
    TypeElement element = TypeSystem.elementOf(types.boxed(type));
    return element == null ? Map.of() : hierarchies.members(element);
  }

  private Stream<Element> usable(TypeMirror type, String name, boolean isStatic) {
    return all(type).getOrDefault(name, List.of()).stream()
        .filter(member -> member.getModifiers().contains(Modifier.STATIC) == isStatic)
        .filter(types::isAccessible);
  }

  private List<ExecutableElement> methods(
      TypeMirror type, String name, int arity, boolean isStatic) {
    return ElementFilter.methodsIn(usable(type, name, isStatic).toList()).stream()
        .filter(method -> method.getParameters().size() == arity)
        .toList();
  }

  List<ExecutableElement> methods(TypeMirror type, String name, int arity) {
    return methods(type, name, arity, false);
  }

  List<ExecutableElement> staticMethods(TypeMirror type, String name, int arity) {
    return methods(type, name, arity, true);
  }

  /** The instance method of this name that takes nothing and returns something. */
  @Nullable ExecutableElement reader(TypeMirror type, String name) {
    return methods(type, name, 0).stream()
        .filter(method -> method.getReturnType().getKind() != TypeKind.VOID)
        .findFirst()
        .orElse(null);
  }

  @Nullable VariableElement field(TypeMirror type, String name, boolean isStatic) {
    return ElementFilter.fieldsIn(usable(type, name, isStatic).toList()).stream()
        .findFirst()
        .orElse(null);
  }

  List<ExecutableElement> constructors(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(types::isAccessible)
        .toList();
  }

  @Nullable ExecutableElement getter(TypeMirror type, String property) {
    ExecutableElement getter = reader(type, "get" + capitalize(property));
    return getter != null ? getter : reader(type, "is" + capitalize(property));
  }

  /** The property's observable: {@code textProperty()} for {@code text}. */
  @Nullable ExecutableElement observable(TypeMirror type, String property) {
    ExecutableElement method = reader(type, property + "Property");
    return method != null && types.is(method.getReturnType(), TypeSystem.OBSERVABLE_VALUE)
        ? method
        : null;
  }

  /** As in FXMLLoader, the setter is the one that takes what the getter returns. */
  @Nullable Property findProperty(TypeMirror type, String name) {
    ExecutableElement getter = getter(type, name);
    for (ExecutableElement setter : methods(type, "set" + capitalize(name), 1)) {
      if (getter == null || types.sameClass(parameter(setter, 0), getter.getReturnType())) {
        return new Property(name, getter, setter);
      }
    }
    return getter == null ? null : new Property(name, getter, null);
  }

  Property property(TypeMirror type, String name) {
    Property property = findProperty(type, name);
    if (property == null) {
      throw noSuchProperty(type, name, List.of());
    }
    return property;
  }

  Mistake noSuchProperty(TypeMirror type, String name, Collection<String> otherNames) {
    Set<String> names = new HashSet<>(otherNames);
    names.addAll(propertyNames(type, false));
    return new Mistake(
        LayoutError.UNKNOWN_PROPERTY,
        types.describeClass(type)
            + " has no property "
            + Mistake.quote(name)
            + "."
            + NearMatch.hint(name, names));
  }

  /** The names that follow {@code get}, {@code is} or {@code set} in the type's methods. */
  Set<String> propertyNames(TypeMirror type, boolean isStatic) {
    Set<String> names = new HashSet<>();
    for (String method : names(type, isStatic)) {
      for (String prefix : List.of("get", "is", "set")) {
        if (method.startsWith(prefix) && method.length() > prefix.length()) {
          names.add(decapitalize(method.substring(prefix.length())));
        }
      }
    }
    return names;
  }

  /** The names of the fields and methods that the layout class may use. */
  List<String> names(TypeMirror type, boolean isStatic) {
    return all(type).keySet().stream()
        .filter(name -> usable(type, name, isStatic).findAny().isPresent())
        .toList();
  }

  /** The property that takes an element's content, if the class has one. */
  @Nullable String defaultProperty(TypeMirror type) {
    return inheritedAnnotation(type, "javafx.beans.DefaultProperty");
  }

  /** The property that an {@code fx:id} also sets, if the class has one. */
  @Nullable String idProperty(TypeMirror type) {
    return inheritedAnnotation(type, "com.sun.javafx.beans.IDProperty");
  }

  private @Nullable String inheritedAnnotation(TypeMirror type, String annotation) {
    TypeElement element = TypeSystem.elementOf(type);
    for (TypeElement owner :
        element == null ? List.<TypeElement>of() : hierarchies.lineage(element)) {
      String value = annotationValue(owner, annotation, "value");
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** What an annotation on the element says for one of its members, if it says anything. */
  static @Nullable String annotationValue(Element element, String annotation, String member) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (((TypeElement) mirror.getAnnotationType().asElement())
          .getQualifiedName()
          .contentEquals(annotation)) {
        for (var entry : mirror.getElementValues().entrySet()) {
          if (entry.getKey().getSimpleName().contentEquals(member)) {
            return String.valueOf(entry.getValue().getValue());
          }
        }
      }
    }
    return null;
  }

  static TypeMirror parameter(ExecutableElement method, int index) {
    return method.getParameters().get(index).asType();
  }

  static String capitalize(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  static String decapitalize(String name) {
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
