package dev.buckler.view.page;

import dev.buckler.view.Binder;
import dev.buckler.view.View;
import dev.buckler.view.internal.window.StackView;
import dev.buckler.viewmodel.navigation.Navigator;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/**
 * The view of a {@linkplain Navigator#nested nested} navigator: it shows that stack's top page.
 * Include it where the pages belong, as in {@code bind.include(new PageHost(), vm -> vm.content)}.
 */
public final class PageHost implements View<Navigator> {
  /** Creates the view. */
  public PageHost() {}

  @Override
  public Node build(Binder<Navigator> bind) {
    var place = new StackPane();
    bind.forEachModel(
        navigator -> {
          place.getChildren().add(StackView.ofNested(navigator));
          return place.getChildren()::clear;
        });
    return place;
  }
}
