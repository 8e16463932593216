package dev.buckler.view.internal.list;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.internal.binding.ValueBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.viewmodel.command.Command;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Stands for a command of whichever model a view shows, so that its templates can hold it. */
final class CommandOfModel<M, P> extends ValueBinding<M, Boolean> implements Command<P> {
  private final Function<? super M, ? extends Command<P>> command;
  private final ReadOnlyBooleanWrapper canRun = new ReadOnlyBooleanWrapper();

  CommandOfModel(ViewBinder<M> binder, Function<? super M, ? extends Command<P>> command) {
    super(
        binder,
        null,
        model ->
            requireNonNull(command.apply(model), "The model gave null as the command").canRun());
    this.command = command;
  }

  @Override
  protected void show(@Nullable Boolean allowed) {
    canRun.set(Boolean.TRUE.equals(allowed));
  }

  @Override
  protected void close() {
    canRun.set(false);
  }

  @Override
  public void run(@Nullable P parameter) {
    binder
        .context()
        .ui()
        .thread()
        .run(
            () -> {
              M model = binder.current();
              if (model != null) {
                binder.guard(null, () -> command.apply(model).run(parameter));
              }
            });
  }

  @Override
  public ObservableBooleanValue canRun() {
    return canRun.getReadOnlyProperty();
  }

  @Override
  public Command<P> when(ObservableValue<Boolean> condition) {
    throw new UnsupportedOperationException(
        "A view cannot restrict its model's command. Call when() in the view model.");
  }
}
