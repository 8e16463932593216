package dev.buckler.processor.inject;

import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** What a class generated beside a given one may name. */
final class Visibility {
  private final Elements elements;
  private final TypeElement home;

  Visibility(Elements elements, TypeElement home) {
    this.elements = elements;
    this.home = home;
  }

  boolean reaches(TypeMirror type) {
    return Hierarchy.parts(type)
        .allMatch(part -> !(part instanceof DeclaredType named) || reaches(named.asElement()));
  }

  /** Tells whether a class or member, and each class around it, can be named. */
  boolean reaches(Element element) {
    boolean beside = elements.getPackageOf(element).equals(elements.getPackageOf(home));
    Element outermost = element;
    for (Element each = element;
        each != null && !(each instanceof PackageElement);
        each = each.getEnclosingElement()) {
      if (each.getModifiers().contains(Modifier.PRIVATE)
          || !(beside || each.getModifiers().contains(Modifier.PUBLIC))) {
        return false;
      }
      outermost = each;
    }
    return beside
        || Objects.equals(elements.getModuleOf(outermost), elements.getModuleOf(home))
        || sees(((TypeElement) outermost).getQualifiedName());
  }

  /** Tells whether a class exists, in a package that is exported to this module and read by it. */
  boolean sees(CharSequence className) {
    ModuleElement module = elements.getModuleOf(home);
    return (module == null
            ? elements.getTypeElement(className)
            : elements.getTypeElement(module, className))
        != null;
  }
}
