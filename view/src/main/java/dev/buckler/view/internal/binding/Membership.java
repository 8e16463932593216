package dev.buckler.view.internal.binding;

import dev.buckler.viewmodel.internal.Editable;
import dev.buckler.viewmodel.internal.NestedProperty;
import dev.buckler.viewmodel.text.Phrase;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * Makes a control an editor of the form's field that it is bound to, directly or at the end of a
 * path, and shows that field's messages. With no field it shows only unreadable input.
 */
public final class Membership {
  private final ViewContext context;
  private final InputErrors errors;
  private final Editable.Editor editor;
  private @Nullable NestedProperty<?> path;
  private @Nullable Editable field;
  private Subscription following = Subscription.EMPTY;
  private Subscription joined = Subscription.EMPTY;

  public Membership(ViewBinder<?> binder, Object control, Editable.Editor editor) {
    context = binder.context();
    errors = InputErrors.of(binder, control);
    this.editor = editor;
  }

  /** Whether {@code source} is a field, or may lead to one. */
  public static boolean concerns(@Nullable ObservableValue<?> source) {
    return source instanceof Editable || source instanceof NestedProperty;
  }

  public void join(@Nullable ObservableValue<?> source) {
    if (source instanceof NestedProperty<?> nested) {
      path = nested;
      following = nested.onNewLeaf(() -> context.ui().thread().run(this::followPath));
      followPath();
    } else if (source instanceof Editable) {
      moveTo(source);
    }
  }

  public void leave() {
    path = null;
    following.unsubscribe();
    following = Subscription.EMPTY;
    moveTo(null);
  }

  /** The user has edited the control; {@code problem} says why the input is no value, if so. */
  public void edited(@Nullable Phrase problem) {
    if (field != null) {
      field.edited(editor, problem);
    } else {
      errors.show(problem);
    }
  }

  /** The control shows the model's value in place of unreadable input. */
  void refreshed() {
    if (field != null) {
      field.refreshed(editor);
    } else {
      errors.show(null);
    }
  }

  private void followPath() {
    if (path != null) {
      moveTo(path.leaf());
    }
  }

  private void moveTo(@Nullable ObservableValue<?> property) {
    joined.unsubscribe();
    joined = Subscription.EMPTY;
    field = property instanceof Editable next ? next : null;
    if (field == null) {
      errors.show(null);
    } else {
      joined = field.join(editor).and(field.error().subscribe(errors::show));
    }
  }
}
