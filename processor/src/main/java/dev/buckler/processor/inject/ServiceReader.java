package dev.buckler.processor.inject;

import com.palantir.javapoet.CodeBlock;
import dev.buckler.processor.diagnostic.Reporter;
import dev.buckler.processor.inject.Service.Need;
import dev.buckler.processor.inject.Service.Site;
import dev.buckler.processor.page.Pages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Decides whether one class belongs in a catalogue, and how. */
final class ServiceReader {
  private final Types types;
  private final Reporter reporter;
  private final Hierarchy hierarchy;
  private final Visibility visibility;
  private final TypeElement type;
  private final List<ExecutableElement> constructors;

  ServiceReader(Elements elements, Types types, Reporter reporter, TypeElement type) {
    this.types = types;
    this.reporter = reporter;
    this.type = type;
    hierarchy = new Hierarchy(elements, types);
    visibility = new Visibility(elements, type);
    constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
  }

  /** Tells whether the class can be read now, or must wait for another processor's output. */
  boolean isReady() {
    return hierarchy.isResolved(type)
        && Stream.concat(constructor().stream(), hierarchy.injectedMembers(type).stream())
            .flatMap(element -> variables(element).stream())
            .allMatch(ServiceReader::isResolved);
  }

  Optional<Service> read(Pages pages) {
    boolean page = Pages.isPage(type);
    if (!visibility.sees(CatalogueWriter.CATALOGUE.canonicalName())) {
      // Layouts can be used without the container, and beside another one. Pages cannot.
      if (page) {
        report(
            ServiceMistake.NO_CONTAINER,
            "is a @Page, which needs the container. Depend on buckler-inject, and in a module add"
                + " \"requires dev.buckler.inject;\".");
      }
      return Optional.empty();
    }
    Map<String, DeclaredType> supertypes = hierarchy.supertypes(type);
    Optional<CodeBlock> contribution = pages.add(type, supertypes, visibility::reaches);
    if (!ClassRules.check(reporter, type) || (page && contribution.isEmpty())) {
      return Optional.empty();
    }
    Optional<Lifetime> declared =
        Annotations.lifetimes(type).stream().findFirst().flatMap(Lifetime::of);
    Optional<ExecutableElement> constructor = constructor();
    if (!isConstructible(page || declared.isPresent()) || constructor.isEmpty()) {
      return Optional.empty();
    }

    boolean marked = Annotations.isInjected(constructor.get());
    boolean viewModel =
        marked
            ? Pages.isViewModel(supertypes)
            : Pages.isPageViewModel(supertypes) && constructor.get().getParameters().isEmpty();
    Optional<Lifetime> lifetime =
        declared.or(() -> page || viewModel ? Optional.of(Lifetime.TRANSIENT) : Optional.empty());
    List<Site> members = hierarchy.injectedMembers(type).stream().map(this::site).toList();
    if (lifetime.isEmpty() && !marked && members.isEmpty()) {
      return Optional.empty();
    }
    boolean registered =
        type.getTypeParameters().isEmpty()
            && constructor.get().getParameters().stream().noneMatch(Annotations::isGiven);
    Site creation = site(constructor.get());
    return Optional.of(
        new Service(
            type,
            lifetime,
            registered,
            creation,
            members,
            declared.isPresent() && registered ? aliases(supertypes) : List.of(),
            contribution,
            !Stream.concat(Stream.of(creation), members.stream()).allMatch(this::isReachable)));
  }

  /** Reports what stands in the way only if the class asked to be registered or constructed. */
  private boolean isConstructible(boolean registers) {
    Optional<String> obstacle = Optional.empty();
    boolean wrong = registers;
    if (type.getModifiers().contains(Modifier.ABSTRACT) || type.getKind() == ElementKind.ENUM) {
      obstacle = Optional.of("is not a concrete class. Annotate an implementation instead.");
    } else if (type.getNestingKind().isNested() && !type.getModifiers().contains(Modifier.STATIC)) {
      obstacle = Optional.of("is an inner class, so it cannot be injected. Make it static.");
      wrong |= constructors.stream().anyMatch(Annotations::isInjected);
    } else if (!visibility.reaches(type)) {
      obstacle = Optional.of("is private, so it cannot register itself. Remove \"private\".");
    } else if (registers && constructor().isEmpty()) {
      report(ServiceMistake.NO_CONSTRUCTOR, "has no constructor to inject. Mark one with @Inject.");
    }
    if (wrong) {
      obstacle.ifPresent(text -> report(ServiceMistake.NOT_CONSTRUCTIBLE, text));
    }
    return obstacle.isEmpty();
  }

  /** The {@code @Inject} constructor, or else the only one or the one without parameters. */
  private Optional<ExecutableElement> constructor() {
    return constructors.stream()
        .filter(Annotations::isInjected)
        .findFirst()
        .or(
            () ->
                constructors.stream()
                    .filter(each -> constructors.size() == 1 || each.getParameters().isEmpty())
                    .filter(each -> !each.getModifiers().contains(Modifier.PRIVATE))
                    .findFirst());
  }

  /**
   * A concrete superclass may be a service of its own, and a platform's type, such as {@code
   * Runnable}, says what a class can do and not which service it is.
   */
  private List<Need> aliases(Map<String, DeclaredType> supertypes) {
    Optional<AnnotationMirror> qualifier = Annotations.qualifiers(type).stream().findFirst();
    List<Need> aliases = new ArrayList<>();
    if (qualifier.isPresent()) {
      aliases.add(new Need(type.asType(), qualifier));
    }
    for (DeclaredType supertype : supertypes.values()) {
      var element = (TypeElement) supertype.asElement();
      if (element.getModifiers().contains(Modifier.ABSTRACT)
          && !Hierarchy.isPlatform(element)
          && visibility.reaches(supertype)) {
        aliases.add(new Need(supertype, qualifier));
      }
    }
    return aliases;
  }

  private Site site(Element element) {
    TypeMirror inherited = types.asMemberOf((DeclaredType) type.asType(), element);
    List<? extends TypeMirror> actual =
        inherited instanceof ExecutableType call ? call.getParameterTypes() : List.of(inherited);
    List<? extends VariableElement> variables = variables(element);
    List<Need> needs = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      needs.add(
          new Need(actual.get(i), Annotations.qualifiers(variables.get(i)).stream().findFirst()));
    }
    return new Site(element, needs);
  }

  /** A final field or generic method here is inherited: reflection explains it at start-up. */
  private boolean isReachable(Site site) {
    Element element = site.element();
    boolean usable =
        element instanceof ExecutableElement executable
            ? executable.getTypeParameters().isEmpty()
            : !element.getModifiers().contains(Modifier.FINAL);
    return usable
        && visibility.reaches(element)
        && site.needs().stream().map(Need::type).allMatch(visibility::reaches)
        && variables(element).stream()
            .map(variable -> types.erasure(variable.asType()))
            .allMatch(visibility::reaches);
  }

  static List<? extends VariableElement> variables(Element injected) {
    return injected instanceof ExecutableElement executable
        ? executable.getParameters()
        : List.of((VariableElement) injected);
  }

  private static boolean isResolved(VariableElement variable) {
    return Hierarchy.isResolved(variable.asType())
        && variable.getAnnotationMirrors().stream().allMatch(QualifierCode::isResolved);
  }

  private void report(ServiceMistake mistake, String predicate) {
    reporter.report(mistake, type, type.getSimpleName() + " " + predicate);
  }
}
