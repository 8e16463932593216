package dev.buckler.view.internal.template;

import dev.buckler.view.Binder;
import dev.buckler.view.View;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/**
 * A view that stands for one of several others. A cell asks it which, and shows that one directly.
 */
public interface Indirect<T> extends View<T> {
  /** The place where a model is about to be shown. */
  interface Site {
    /** Whether {@code state} is true now. The choice is made again when that changes. */
    boolean watch(ObservableValue<Boolean> state);
  }

  View<? super T> choose(T model, Site site);

  @Override
  default Node build(Binder<T> bind) {
    return inPane(this, bind);
  }

  /** Builds {@code view} where one lasting root is needed, as for a page. */
  static <T> Node inPane(View<T> view, Binder<T> bind) {
    var pane = new StackPane();
    bind.content(pane, bind.<T>fixed(model -> model)).template(view);
    return pane;
  }
}
