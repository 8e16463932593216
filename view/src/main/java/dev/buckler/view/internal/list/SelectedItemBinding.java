package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.Membership;
import dev.buckler.view.internal.binding.PendingInput;
import dev.buckler.view.internal.binding.ValueBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.viewmodel.internal.Editable;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;

/** Keeps a property of the model equal to the item that was selected last. */
final class SelectedItemBinding<M, T> extends ValueBinding<M, T>
    implements Selection.Listener<T>, Editable.Editor {
  private final Consumer<List<T>> choose;
  private final Selection<M, T> selection;
  private final Control chooser;
  private @Nullable Membership membership;
  private boolean writing;

  SelectedItemBinding(
      ViewBinder<M> binder,
      Control control,
      Function<? super M, ? extends Property<T>> source,
      Selection<M, T> selection,
      Consumer<List<T>> choose) {
    super(binder, control, source);
    this.selection = selection;
    this.choose = choose;
    chooser = control;
  }

  @Override
  protected void attach(M model) {
    super.attach(model);
    if (Membership.concerns(source())) {
      membership = new Membership(binder, chooser, this);
      membership.join(source());
    }
  }

  @Override
  protected void detach() {
    super.detach();
    if (membership != null) {
      membership.leave();
      membership = null;
    }
  }

  @Override
  protected void show(@Nullable T item) {
    if (!writing) {
      choose.accept(item == null ? List.of() : List.of(item));
    }
  }

  @Override
  @SuppressWarnings("unchecked") // the constructor takes no other kind of source
  public void selected(List<T> items, @Nullable T lead, boolean byUser) {
    Property<T> property = (Property<T>) source();
    if (property == null) {
      return;
    }
    writing = true;
    try {
      property.setValue(lead);
    } finally {
      writing = false;
      if (!Objects.equals(property.getValue(), lead)) {
        refresh(); // the model has refused or corrected the choice
      }
    }
    if (byUser && membership != null) {
      membership.edited(null);
    }
  }

  @Override
  public void commit() {
    PendingInput.commit(chooser);
    selection.flush();
  }

  @Override
  public void reset() {
    refresh();
  }

  @Override
  public void focus() {
    chooser.requestFocus();
  }
}
