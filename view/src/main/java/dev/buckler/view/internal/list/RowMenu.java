package dev.buckler.view.internal.list;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.Binder;
import dev.buckler.view.Bound;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.list.ItemMenu;
import dev.buckler.viewmodel.command.Command;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.MenuItem;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** One context menu for all the items of a control, built when it is first wanted. */
final class RowMenu<M, T> {
  private final ViewBinder<M> owner;
  private final Consumer<? super ItemMenu<M, T>> entries;
  private @Nullable ContextMenu menu;
  private @Nullable ViewBinder<T> binder;

  RowMenu(ViewBinder<M> owner, Consumer<? super ItemMenu<M, T>> entries) {
    this.owner = owner;
    this.entries = entries;
  }

  void show(T item, Control control, double screenX, double screenY) {
    if (menu == null || binder == null) {
      var fresh = new ContextMenu();
      ViewBinder<T> built = owner.buildChild(bind -> fill(fresh, bind));
      fresh.setOnHidden(hidden -> built.show(null));
      // The window owns the menu, so it would outlast a page or dialog that covers the control.
      Subscription hiding =
          Subscription.combine(
              owner.model().subscribe((before, now) -> fresh.hide()),
              control.sceneProperty().subscribe((before, now) -> fresh.hide()),
              control.disabledProperty().subscribe((before, now) -> fresh.hide()));
      owner.onClose(
          () -> {
            hiding.unsubscribe();
            fresh.hide();
            built.close();
          });
      menu = fresh;
      binder = built;
    }
    menu.hide();
    binder.show(item);
    // Owned by the window, since a menu does not close on a click into a node that owns it.
    menu.show(control.getScene().getWindow(), screenX, screenY);
  }

  private Node fill(ContextMenu empty, Binder<T> bind) {
    entries.accept(
        new ItemMenu<>() {
          @Override
          public Bound<T, MenuItem> add(
              MenuItem entry, Function<? super M, ? extends Command<? super T>> command) {
            return add(entry)
                .click(
                    item -> narrow(command.apply(requireNonNull(owner.current()))), item -> item);
          }

          @Override
          public <E extends MenuItem> Bound<T, E> add(E entry) {
            empty.getItems().add(entry);
            return bind.with(entry);
          }
        });
    return new Group(); // a view has a root, and a menu is no node
  }

  @SuppressWarnings("unchecked") // it is only run, and takes every T
  private Command<T> narrow(Command<? super T> command) {
    return (Command<T>) command;
  }
}
