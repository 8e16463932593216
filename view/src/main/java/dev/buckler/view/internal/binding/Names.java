package dev.buckler.view.internal.binding;

import javafx.css.Styleable;
import org.jspecify.annotations.Nullable;

/** Names controls and views in error messages. */
public final class Names {
  private Names() {}

  /** Such as {@code Label#count}. */
  public static String ofControl(@Nullable Object control) {
    if (control == null) {
      return "A binding";
    }
    Class<?> type = control.getClass();
    String name = (type.isAnonymousClass() ? type.getSuperclass() : type).getSimpleName();
    return control instanceof Styleable styled && styled.getId() != null
        ? name + "#" + styled.getId()
        : name;
  }

  /** The view's class or, for a lambda, the class that it is written in. */
  public static String ofView(Class<?> view) {
    String name = view.getName().substring(view.getName().lastIndexOf('.') + 1);
    int lambda = name.indexOf("$$Lambda");
    return (lambda < 0 ? name : "a view of " + name.substring(0, lambda)).replace('$', '.');
  }
}
