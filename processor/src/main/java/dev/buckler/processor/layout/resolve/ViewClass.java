package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import dev.buckler.processor.layout.source.ResourcePath;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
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
      throw new Mistake(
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
