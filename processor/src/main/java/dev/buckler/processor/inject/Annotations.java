package dev.buckler.processor.inject;

import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Finds the annotations of injection by name, so that the processor needs none of their jars. */
final class Annotations {
  private Annotations() {}

  static boolean isInjected(Element element) {
    return has(element, "jakarta.inject.Inject");
  }

  static boolean isGiven(Element parameter) {
    return has(parameter, "dev.buckler.inject.Given");
  }

  /** Dagger has its components carry the lifetime of the services in them. */
  static boolean isDaggerComponent(Element type) {
    return has(type, "dagger.Component") || has(type, "dagger.Subcomponent");
  }

  static List<AnnotationMirror> lifetimes(Element element) {
    return marked(element, "jakarta.inject.Scope");
  }

  static List<AnnotationMirror> qualifiers(Element element) {
    return marked(element, "jakarta.inject.Qualifier");
  }

  static TypeElement typeOf(AnnotationMirror annotation) {
    return (TypeElement) annotation.getAnnotationType().asElement();
  }

  private static boolean has(Element element, String name) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(annotation -> typeOf(annotation).getQualifiedName().contentEquals(name));
  }

  private static List<AnnotationMirror> marked(Element element, String meta) {
    return element.getAnnotationMirrors().stream()
        .filter(annotation -> has(typeOf(annotation), meta))
        .map(AnnotationMirror.class::cast)
        .toList();
  }
}
