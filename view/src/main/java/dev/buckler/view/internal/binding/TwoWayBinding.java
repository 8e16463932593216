package dev.buckler.view.internal.binding;

import dev.buckler.viewmodel.convert.ConversionException;
import dev.buckler.viewmodel.convert.TwoWayConverter;
import dev.buckler.viewmodel.internal.Editable;
import dev.buckler.viewmodel.internal.ExactNumbers;
import dev.buckler.viewmodel.internal.NestedProperty;
import dev.buckler.viewmodel.text.Phrase;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;

/** Shows a property of the model in a control, and writes the user's edits back. */
class TwoWayBinding<M, S, T> extends OneWayBinding<M, S, T> implements Editable.Editor {
  private final ChangeListener<T> onInput = (property, before, now) -> inputChanged(now);
  private final ChangeListener<Boolean> onFocus = (property, before, now) -> focusChanged(now);
  private final EventHandler<ActionEvent> onEnter = event -> showCorrection();
  private final Membership membership;
  private final @Nullable HeldText<?> heldText;
  private boolean showing;
  private boolean writing;
  private boolean unreadable;

  TwoWayBinding(
      ViewBinder<M> binder,
      Object control,
      Property<T> target,
      Function<? super M, ? extends Property<S>> source,
      TwoWayConverter<S, T> converter) {
    super(binder, control, target, source, converter);
    membership = new Membership(binder, control, this);
    heldText = HeldText.of(control, target, binder, this::edited);
    target.addListener(onInput);
    if (control instanceof TextInputControl text) {
      text.focusedProperty().addListener(onFocus);
      text.addEventHandler(ActionEvent.ACTION, onEnter);
    }
  }

  @Override
  protected boolean attachesLast() {
    return true;
  }

  @Override
  protected void attach(M model) {
    super.attach(model);
    membership.join(source());
    if (control instanceof TextInputControl text && (text.isUndoable() || text.isRedoable())) {
      forgetEdits(text);
    }
  }

  /**
   * Equal text is not set again, and undoing would then write the last model's text to this one.
   */
  private static void forgetEdits(TextInputControl text) {
    if (!text.textProperty().isBound()) {
      int anchor = text.getAnchor();
      int caret = text.getCaretPosition();
      text.setText(text.getText());
      text.selectRange(anchor, caret);
    }
  }

  @Override
  protected void detach() {
    super.detach();
    membership.leave();
  }

  @Override
  protected void close() {
    target.removeListener(onInput);
    if (control instanceof TextInputControl text) {
      text.focusedProperty().removeListener(onFocus);
      text.removeEventHandler(ActionEvent.ACTION, onEnter);
    }
    if (heldText != null) {
      heldText.uninstall();
    }
  }

  @Override
  protected void show(@Nullable S value) {
    if (writing) {
      return;
    }
    showing = true;
    try {
      if (!(control instanceof TextInputControl)
          || !Objects.equals(convert(value), target.getValue())) {
        super.show(value);
      }
      if (heldText != null) {
        heldText.reset();
      }
    } finally {
      showing = false;
    }
    if (unreadable) {
      unreadable = false;
      membership.refreshed();
    }
  }

  @Override
  protected void relocalize() {
    if (heldText != null) {
      heldText.relocalize();
    }
    if (!unreadable) {
      super.relocalize();
    } else {
      writing = true; // the converter changes, and the user's text stays for them to mend
      super.relocalize();
      writing = false;
    }
  }

  /** Whether a change of the target to {@code input} asks to change the model. */
  boolean isEdit(@Nullable T input) {
    return true;
  }

  @SuppressWarnings("unchecked") // the constructor takes no other kind of source
  private void inputChanged(@Nullable T input) {
    Property<S> property = (Property<S>) source();
    if (showing || property == null) {
      return;
    }
    // A slider whose bound maximum drops moves by itself, and that is no edit.
    if (Writes.isForControlOf(this)) {
      return;
    }
    if (!isEdit(input)) {
      binder.context().ui().thread().execute(this::refresh);
      return;
    }
    binder.guard(control, () -> Writes.by(this, () -> write(property, input)));
  }

  @SuppressWarnings("unchecked") // fit narrows only a Number, and in() keeps a converter two-way
  private void write(Property<S> property, @Nullable T input) {
    Property<S> holder = property instanceof NestedProperty<S> path ? path.leaf() : property;
    if (holder == null) {
      return;
    }
    S value;
    try {
      S read = input == null ? null : ((TwoWayConverter<S, T>) localized()).convertBack(input);
      value = (S) ExactNumbers.fit(read, holder);
    } catch (ConversionException refused) {
      edited(refused.reason());
      return;
    }
    writing = true;
    try {
      holder.setValue(value);
    } finally {
      writing = false;
    }
    edited(null);
    S kept = property.getValue();
    if (!Objects.equals(kept, value) && !moreTypingMayMend(value, kept)) {
      // Later, because controls are not safe to set from inside their own change.
      binder.context().ui().thread().execute(this::showCorrection);
    }
  }

  /**
   * A model that trims would make a space impossible to type, and one that clamps to 18 or more the
   * 2 of 25. Such corrections show on Enter, or when the user leaves the field.
   */
  private boolean moreTypingMayMend(@Nullable S typed, @Nullable S kept) {
    if (!(control instanceof TextInputControl text) || !isFocusOwner(text)) {
      return false;
    }
    if (typed instanceof Number small && kept instanceof Number large) {
      return Math.abs(small.doubleValue()) < Math.abs(large.doubleValue());
    }
    return typed instanceof String words && words.stripTrailing().equals(kept);
  }

  private static boolean isFocusOwner(Node node) {
    return node.getScene() != null && node.getScene().getFocusOwner() == node;
  }

  private void showCorrection() {
    if (unreadable) {
      return;
    }
    if (control instanceof TextInputControl text) {
      int afterCaret = text.getLength() - text.getCaretPosition();
      refresh();
      text.positionCaret(text.getLength() - afterCaret);
    } else {
      refresh();
    }
  }

  private void focusChanged(boolean focused) {
    if (!focused && control instanceof Node node && !isFocusOwner(node)) {
      showCorrection();
    }
  }

  private void edited(@Nullable Phrase problem) {
    unreadable = problem != null;
    membership.edited(problem);
  }

  @Override
  public void commit() {
    PendingInput.commit(control);
  }

  @Override
  public void reset() {
    refresh();
  }

  @Override
  public void focus() {
    if (control instanceof Node node) {
      node.requestFocus();
    }
  }
}
