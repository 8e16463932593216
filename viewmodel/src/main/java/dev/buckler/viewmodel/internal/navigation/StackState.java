package dev.buckler.viewmodel.internal.navigation;

import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import java.util.List;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** What can be observed of a stack. It changes only when a navigation is complete. */
final class StackState {
  private final ObservableList<PageViewModel<?, ?>> models = FXCollections.observableArrayList();
  final ObservableList<PageViewModel<?, ?>> stack =
      FXCollections.unmodifiableObservableList(models);
  final ReadOnlyObjectWrapper<@Nullable PageViewModel<?, ?>> current =
      new ReadOnlyObjectWrapper<>();
  final ReadOnlyObjectWrapper<Phrase> title = new ReadOnlyObjectWrapper<>(PageLifecycle.UNTITLED);
  final ReadOnlyBooleanWrapper canGoBack = new ReadOnlyBooleanWrapper();
  final ReadOnlyBooleanWrapper opening = new ReadOnlyBooleanWrapper();

  void show(PageStack changed) {
    List<OpenPage> pages = changed.pages;
    int same = 0;
    while (same < Math.min(pages.size(), models.size())
        && models.get(same) == pages.get(same).model()) {
      same++;
    }
    models.remove(same, models.size());
    for (OpenPage page : pages.subList(same, pages.size())) {
      models.add(page.model());
    }
    OpenPage top = changed.top();
    if (top == null) {
      title.unbind();
      title.set(PageLifecycle.UNTITLED);
    } else {
      title.bind(top.model().title());
    }
    current.set(top == null ? null : top.model());
    canGoBack.set(changed.canGoBack());
  }
}
