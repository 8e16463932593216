package dev.buckler.view;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has the processor compile an FXML file into a layout class for the annotated {@link View}. A
 * mistake in the file is a compile error.
 *
 * <p>For {@code PeoplePage} the class is {@code PeoplePageLayout}, in the same package. It has
 * {@code root()} and an accessor for each {@code fx:id}. Create it in {@link View#build}. Its
 * constructor takes the binder; then the view, if the markup uses {@code #handler} or {@code
 * controller}; then the root, if the markup uses {@code fx:root}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Layout {
  /**
   * The FXML file: relative to the annotated class's package or, with a leading slash, to the root
   * of the resources. It may lie among the resources or beside the source.
   */
  String value();

  /**
   * The base name of the {@code .properties} bundle for {@code %key} texts, such as {@code "texts"}
   * in the class's package or {@code "com.acme.texts"}. By default it is the {@code messages}
   * bundle in that package, or in the nearest one above it.
   */
  String bundle() default "";
}
