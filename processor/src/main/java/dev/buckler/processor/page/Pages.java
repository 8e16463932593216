package dev.buckler.processor.page;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.buckler.processor.diagnostic.Reporter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.Elements;

/** Pairs the pages of one compilation with their view models. It keeps names between rounds. */
public final class Pages {
  private static final String PAGE = "dev.buckler.view.Page";
  private static final String VIEW = "dev.buckler.view.View";
  private static final String VIEW_MODEL = "dev.buckler.viewmodel.ViewModel";
  private static final String PAGE_VIEW_MODEL = "dev.buckler.viewmodel.navigation.PageViewModel";
  private static final ClassName ENTRY = ClassName.get("dev.buckler.view.generated", "PageEntry");

  private final Elements elements;
  private final Reporter reporter;
  private final Map<String, String> pageByViewModel = new HashMap<>();
  private final Set<String> pageViewModels = new TreeSet<>();

  public Pages(Elements elements, Reporter reporter) {
    this.elements = elements;
    this.reporter = reporter;
  }

  public static boolean isPage(TypeElement type) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(annotation -> nameOf(annotation.getAnnotationType().asElement()).equals(PAGE));
  }

  public static boolean isViewModel(Map<String, DeclaredType> supertypes) {
    return supertypes.containsKey(VIEW_MODEL);
  }

  public static boolean isPageViewModel(Map<String, DeclaredType> supertypes) {
    return supertypes.containsKey(PAGE_VIEW_MODEL);
  }

  /**
   * Takes note of any class. For a sound page, returns the type and the instance that its catalogue
   * contributes, as two arguments.
   *
   * @param supertypes the class's supertypes, by name
   * @param visible tells whether code beside the class can name another
   */
  public Optional<CodeBlock> add(
      TypeElement type, Map<String, DeclaredType> supertypes, Predicate<Element> visible) {
    if (isPageViewModel(supertypes) && !type.getModifiers().contains(Modifier.ABSTRACT)) {
      pageViewModels.add(nameOf(type));
    }
    if (!isPage(type)) {
      return Optional.empty();
    }
    DeclaredType view = supertypes.get(VIEW);
    if (view == null) {
      return refuse(
          PageMistake.NOT_A_VIEW,
          type,
          "is a @Page but not a view. Implement View<M>, where M is its view model.");
    }
    if (!type.getTypeParameters().isEmpty()
        || view.getTypeArguments().isEmpty()
        || !(view.getTypeArguments().get(0) instanceof DeclaredType model)
        || !visible.test(model.asElement())) {
      return refuse(
          PageMistake.UNKNOWN_VIEW_MODEL,
          type,
          "does not say which view model it shows. Implement View<M> with a class for M that its"
              + " package can see, and declare no type parameters.");
    }
    var viewModel = (TypeElement) model.asElement();
    String rival = pageByViewModel.putIfAbsent(nameOf(viewModel), nameOf(type));
    if (rival != null) {
      return refuse(
          PageMistake.TWO_PAGES,
          type,
          "is a second page for %s, which has %s. Remove @Page from one of them."
              .formatted(viewModel.getSimpleName(), rival));
    }
    return Optional.of(
        CodeBlock.of(
            "$1T.class, new $1T($2T.class, $3T.class)",
            ENTRY,
            ClassName.get(viewModel),
            ClassName.get(type)));
  }

  /**
   * Reports each page view model without a page, if this compilation has pages at all.
   *
   * @param builtHere tells by binary name whether a class belongs to this compilation's output
   */
  public void checkEachViewModelHasOne(Predicate<String> builtHere) {
    if (pageByViewModel.isEmpty()) {
      return;
    }
    for (String name : pageViewModels) {
      TypeElement viewModel = elements.getTypeElement(name);
      if (viewModel != null && !mayHavePage(viewModel, builtHere)) {
        reporter.report(
            PageMistake.NO_PAGE,
            viewModel,
            "%1$s has no page. Write a @Page class that implements View<%1$s>, or make it abstract."
                .formatted(viewModel.getSimpleName()));
      }
    }
  }

  /** An ancestor from another jar may have its page there, which only start-up can tell. */
  private boolean mayHavePage(TypeElement type, Predicate<String> builtHere) {
    if (pageByViewModel.containsKey(nameOf(type))) {
      return true;
    }
    if (nameOf(type).equals(PAGE_VIEW_MODEL)) {
      return false;
    }
    return !builtHere.test(elements.getBinaryName(type).toString())
        || (type.getSuperclass() instanceof DeclaredType parent
            && mayHavePage((TypeElement) parent.asElement(), builtHere));
  }

  private Optional<CodeBlock> refuse(PageMistake mistake, TypeElement page, String predicate) {
    reporter.report(mistake, page, page.getSimpleName() + " " + predicate);
    return Optional.empty();
  }

  private static String nameOf(Element type) {
    return ((TypeElement) type).getQualifiedName().toString();
  }
}
