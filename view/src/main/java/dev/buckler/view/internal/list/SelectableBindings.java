package dev.buckler.view.internal.list;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.internal.binding.ModelBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.list.Selectable;
import dev.buckler.viewmodel.command.Command;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;

/** Makes the bindings of a control's selection. */
abstract class SelectableBindings<M, T, S> implements Selectable<M, T, S> {
  final ViewBinder<M> binder;
  final Control control;
  private int bound;

  SelectableBindings(ViewBinder<M> binder, Control control) {
    this.binder = binder;
    this.control = control;
  }

  abstract S self();

  abstract Selection<M, T> selection();

  @Override
  public final S selected(Function<? super M, ? extends Property<T>> source) {
    return bindSelection(
        new SelectedItemBinding<>(binder, control, source, selection(), this::choose));
  }

  final <B extends ModelBinding<M> & Selection.Listener<T>> S bindSelection(B binding) {
    bound++;
    selection().addWriter(binding);
    binder.add(binding);
    return self();
  }

  /** Shows the selection that the model asks for. */
  void choose(List<T> items) {
    selection().choose(items);
    if (bound > 1 && !binder.isAttaching()) {
      selection().share();
    }
  }

  @Override
  public final S onSelect(Function<? super M, ? extends Command<? super T>> command) {
    selection()
        .addCommand(
            new Selection.Listener<>() {
              @Override
              public void selected(List<T> items, @Nullable T lead, boolean byUser) {
                if (byUser && lead != null) {
                  run(command, lead);
                }
              }
            });
    return self();
  }

  final <P> void run(Function<? super M, ? extends Command<? super P>> command, P parameter) {
    M model = binder.current();
    if (model != null) {
      binder.guard(
          control,
          () ->
              requireNonNull(command.apply(model), "The model gave null as the command")
                  .run(parameter));
    }
  }
}
