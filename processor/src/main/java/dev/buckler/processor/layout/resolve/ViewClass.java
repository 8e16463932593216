package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import dev.buckler.processor.layout.source.ResourcePath;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What a {@code @Layout} annotation and the class under it say. */
public record ViewClass(
    TypeElement element,
    TypeMirror model,
    ResourcePath folder,
    ResourcePath file,
    @Nullable String bundle) {
  /** The annotation's name. */
  public static final String LAYOUT = "dev.buckler.view.Layout";

  private static final String VIEW = "dev.buckler.view.View";

  static ViewClass of(TypeElement element, String packageName, TypeSystem types) {
    String name = element.getSimpleName().toString();
    if (!types.is(element.asType(), VIEW)) {
      // A missing supertype may still be generated, so it is reported as an unknown type is.
      boolean incomplete =
          Stream.concat(Stream.of(element.getSuperclass()), element.getInterfaces().stream())
              .anyMatch(parent -> parent.getKind() == TypeKind.ERROR);
      throw incomplete
          ? new Mistake(LayoutError.UNKNOWN_TYPE, "A supertype of " + name + " cannot be found.")
          : new Mistake(
              LayoutError.NOT_A_VIEW, name + " has a @Layout, so it must implement View<M>.");
    }
    if (!types.isAccessible(element)) {
      throw new Mistake(
          LayoutError.NOT_A_VIEW,
          name + " is private, so its layout cannot see it. Remove private.");
    }
    ResourcePath folder = ResourcePath.ofPackage(packageName);
    String file = Objects.toString(Members.annotationValue(element, LAYOUT, "value"), "");
    String bundle = Members.annotationValue(element, LAYOUT, "bundle");
    return new ViewClass(
        element,
        types.argument(element.asType(), VIEW, 0),
        folder,
        folder.resolve(file),
        bundle == null || bundle.isEmpty() ? null : bundle);
  }
}
