package dev.buckler.processor.inject;

import java.util.Arrays;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;

/** A lifetime's annotation, and the method that lists it in a catalogue. */
enum Lifetime {
  SINGLETON("jakarta.inject.Singleton", "singleton"),
  SCOPED("dev.buckler.inject.Scoped", "scoped"),
  TRANSIENT("dev.buckler.inject.Transient", "transientService");

  private final String annotation;
  final String listingMethod;

  Lifetime(String annotation, String listingMethod) {
    this.annotation = annotation;
    this.listingMethod = listingMethod;
  }

  static Optional<Lifetime> of(AnnotationMirror mirror) {
    String name = Annotations.typeOf(mirror).getQualifiedName().toString();
    return Arrays.stream(values()).filter(each -> each.annotation.equals(name)).findFirst();
  }
}
