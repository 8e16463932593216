package dev.buckler.processor.inject;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Answers what a class inherits. */
final class Hierarchy {
  private static final List<String> PLATFORM = List.of("java.", "javax.", "javafx.", "jakarta.");

  private final Elements elements;
  private final Types types;

  Hierarchy(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  static boolean isPlatform(TypeElement type) {
    return PLATFORM.stream().anyMatch(type.getQualifiedName().toString()::startsWith);
  }

  /** Returns a type and every type written inside it, such as its arguments. */
  static Stream<TypeMirror> parts(TypeMirror type) {
    Stream<? extends TypeMirror> inner = Stream.empty();
    if (type.getKind() == TypeKind.DECLARED) {
      inner = ((DeclaredType) type).getTypeArguments().stream();
    } else if (type instanceof ArrayType array) {
      inner = Stream.of(array.getComponentType());
    } else if (type instanceof WildcardType wildcard) {
      inner =
          Stream.concat(
              Stream.ofNullable(wildcard.getExtendsBound()),
              Stream.ofNullable(wildcard.getSuperBound()));
    }
    return Stream.concat(Stream.of(type), inner.flatMap(Hierarchy::parts));
  }

  /** Tells whether a type names no class that another processor has yet to generate. */
  static boolean isResolved(TypeMirror type) {
    return parts(type).noneMatch(part -> part.getKind() == TypeKind.ERROR);
  }

  /** Tells whether all that a class and its ancestors extend and implement is known. */
  boolean isResolved(TypeElement type) {
    return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .allMatch(
            parent ->
                isResolved(parent)
                    && (!(types.asElement(parent) instanceof TypeElement element)
                        || isPlatform(element)
                        || isResolved(element)));
  }

  /** Returns every proper supertype by its name, with its arguments as the class gives them. */
  Map<String, DeclaredType> supertypes(TypeElement type) {
    Map<String, DeclaredType> found = new LinkedHashMap<>();
    addSupertypes(type.asType(), found);
    return found;
  }

  private void addSupertypes(TypeMirror type, Map<String, DeclaredType> found) {
    for (TypeMirror parent : types.directSupertypes(type)) {
      if (parent instanceof DeclaredType declared
          && declared.asElement() instanceof TypeElement element
          && found.putIfAbsent(element.getQualifiedName().toString(), declared) == null) {
        addSupertypes(parent, found);
      }
    }
  }

  /** Returns the injected members: a superclass's before its subclass's, fields before methods. */
  List<Element> injectedMembers(TypeElement type) {
    List<Element> members = new ArrayList<>();
    List<ExecutableElement> below = new ArrayList<>();
    Element next = type;
    while (next instanceof TypeElement owner && !isPlatform(owner)) {
      List<ExecutableElement> methods = ElementFilter.methodsIn(owner.getEnclosedElements());
      List<Element> own =
          Stream.<Element>concat(
                  ElementFilter.fieldsIn(owner.getEnclosedElements()).stream(), methods.stream())
              .filter(Annotations::isInjected)
              .filter(member -> !member.getModifiers().contains(Modifier.STATIC))
              .filter(member -> !isOverridden(member, below))
              .toList();
      members.addAll(0, own);
      below.addAll(methods);
      next = types.asElement(owner.getSuperclass());
    }
    return members;
  }

  private boolean isOverridden(Element member, List<ExecutableElement> below) {
    return member instanceof ExecutableElement method
        && below.stream()
            .anyMatch(
                other ->
                    elements.overrides(other, method, (TypeElement) other.getEnclosingElement()));
  }
}
