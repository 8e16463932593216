package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ValueBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.viewmodel.command.Command;
import java.util.function.Function;
import java.util.function.IntSupplier;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;

/** Runs a command when the end of a list comes near, once for each state of the list. */
final class NearEnd<M> extends ValueBinding<M, Boolean> {
  private final Control list;
  private final Function<? super M, ? extends Command<Void>> command;
  private final IntSupplier size;
  private boolean asked;
  private boolean posted;

  NearEnd(
      ViewBinder<M> binder,
      Control list,
      Function<? super M, ? extends Command<Void>> command,
      IntSupplier size) {
    super(binder, list, model -> command.apply(model).canRun());
    this.list = list;
    this.command = command;
    this.size = size;
  }

  @Override
  protected void show(@Nullable Boolean canRun) {
    checkLater();
  }

  void rowsChanged() {
    asked = false;
    checkLater();
  }

  /** Later, because cells also visit rows only to measure them, and do so during layout. */
  void checkLater() {
    if (!posted && !asked) {
      posted = true;
      binder.context().ui().thread().execute(() -> binder.guard(list, this::check));
    }
  }

  private void check() {
    posted = false;
    M model = binder.current();
    Viewport viewport = Viewport.of(list);
    int rows = size.getAsInt();
    if (model == null || viewport == null || viewport.last() < 0 || rows == 0) {
      return;
    }
    Command<Void> more = command.apply(model);
    // Until the next layout the viewport may describe a longer list; its cells then ask again.
    boolean near = viewport.last() < rows && 2 * viewport.last() - viewport.first() + 1 >= rows - 1;
    if (near && more.canRun().get()) {
      asked = true;
      more.run(null);
    }
  }
}
