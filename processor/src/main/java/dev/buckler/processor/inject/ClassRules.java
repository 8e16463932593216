package dev.buckler.processor.inject;

import dev.buckler.processor.diagnostic.Reporter;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/** Reports what is wrong with the injection annotations of one class, whatever else exists. */
final class ClassRules {
  private static final Set<String> WRAPPERS =
      Set.of("jakarta.inject.Provider", "dev.buckler.inject.Lazy", "java.util.Optional");

  private final Reporter reporter;
  private final TypeElement type;
  private boolean hold = true;

  private ClassRules(Reporter reporter, TypeElement type) {
    this.reporter = reporter;
    this.type = type;
  }

  /** Returns whether the class is free of these mistakes. */
  static boolean check(Reporter reporter, TypeElement type) {
    var rules = new ClassRules(reporter, type);
    rules.checkLifetime();
    boolean hasConstructor = false;
    for (Element member : type.getEnclosedElements()) {
      if (Annotations.isInjected(member)) {
        boolean constructor = member.getKind() == ElementKind.CONSTRUCTOR;
        if (constructor && hasConstructor) {
          rules.report(
              ServiceMistake.TWO_CONSTRUCTORS,
              member,
              "%s has more than one @Inject constructor. Keep @Inject on one of them.");
        }
        hasConstructor |= constructor;
        rules.checkMember(member);
      }
    }
    return rules.hold;
  }

  private void checkLifetime() {
    List<AnnotationMirror> lifetimes = Annotations.lifetimes(type);
    if (lifetimes.size() > 1) {
      report(ServiceMistake.TWO_LIFETIMES, type, "%s has more than one lifetime. Keep one.");
    } else if (lifetimes.size() == 1 && Lifetime.of(lifetimes.get(0)).isEmpty()) {
      report(
          ServiceMistake.UNKNOWN_LIFETIME,
          type,
          "%s has the unknown lifetime @"
              + Annotations.typeOf(lifetimes.get(0)).getSimpleName()
              + ". Use @Singleton, @Scoped or @Transient.");
    }
    if (!lifetimes.isEmpty()) {
      checkQualifiers(type);
    }
  }

  private void checkMember(Element member) {
    String subject = "%s." + member.getSimpleName();
    Set<Modifier> modifiers = member.getModifiers();
    if (modifiers.contains(Modifier.STATIC)) {
      report(
          ServiceMistake.STATIC_MEMBER,
          member,
          subject + " is static, and static members are not injected. Remove \"static\".");
    } else if (member instanceof VariableElement field) {
      if (modifiers.contains(Modifier.FINAL)) {
        report(
            ServiceMistake.FINAL_FIELD,
            member,
            subject + " is final, so it cannot be injected. Make it a constructor parameter.");
      }
      checkDependency(field);
    } else if (member instanceof ExecutableElement executable) {
      if (modifiers.contains(Modifier.ABSTRACT) || type.getKind().isInterface()) {
        report(
            ServiceMistake.UNUSABLE_METHOD,
            member,
            subject + " is abstract or in an interface. Put @Inject on its implementation.");
      } else if (!executable.getTypeParameters().isEmpty()) {
        report(
            ServiceMistake.UNUSABLE_METHOD,
            member,
            "An @Inject constructor or method of %s declares type parameters. Remove them.");
      }
      executable.getParameters().forEach(this::checkDependency);
    }
  }

  private void checkDependency(VariableElement dependency) {
    checkQualifiers(dependency);
    if (dependency.asType() instanceof DeclaredType declared
        && declared.getTypeArguments().isEmpty()
        && WRAPPERS.contains(((TypeElement) declared.asElement()).getQualifiedName().toString())) {
      report(
          ServiceMistake.RAW_WRAPPER,
          dependency,
          "%s injects a raw "
              + declared.asElement().getSimpleName()
              + ". Give it the service's type as an argument.");
    }
  }

  private void checkQualifiers(Element element) {
    if (Annotations.qualifiers(element).size() > 1) {
      report(
          ServiceMistake.TWO_QUALIFIERS,
          element,
          "\"" + element.getSimpleName() + "\" in %s has more than one qualifier. Keep one.");
    }
  }

  /** Reports a message in which {@code %s} stands for the class. */
  private void report(ServiceMistake mistake, Element where, String message) {
    hold = false;
    reporter.report(mistake, where, message.formatted(type.getSimpleName()));
  }
}
