package dev.buckler.sample.status;

import dev.buckler.sample.Texts;
import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.text.Phrase;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Why a list has nothing to show: it is loading, it is empty, or loading failed. */
public final class ListStatus extends ViewModel {
  private final BooleanProperty started = new SimpleBooleanProperty();
  private final AsyncCommand<Void> load;
  private final ObservableValue<Boolean> loading;
  private final ObservableValue<Phrase> message;

  /**
   * Follows {@code load}, and takes over the telling of its {@link Trouble}s.
   *
   * @param items is emptied when loading fails, since what it holds is then outdated
   */
  public ListStatus(AsyncCommand<Void> load, List<?> items, Phrase whenEmpty) {
    this.load = load;
    load.onFailure(Trouble.class, trouble -> items.clear());
    observe(load.running(), running -> started.set(true));
    loading = started.not().or(load.running());
    ObservableValue<Phrase> outcome = load.failure().map(Trouble::explain).orElse(whenEmpty);
    message =
        loading.flatMap(
            busy -> busy ? new SimpleObjectProperty<>(Texts.get("status.loading")) : outcome);
  }

  AsyncCommand<Void> load() {
    return load;
  }

  ObservableValue<Boolean> loading() {
    return loading;
  }

  ObservableValue<Phrase> message() {
    return message;
  }
}
