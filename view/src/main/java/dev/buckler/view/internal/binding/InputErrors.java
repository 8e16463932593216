package dev.buckler.view.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.text.Phrase;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Shows one control's field error: in its style, to screen readers, and in a label or tooltip. */
final class InputErrors {
  private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

  private final ViewBinder<?> binder;
  private final Object control;
  private @Nullable Labeled label;
  private @Nullable Phrase error;
  private @Nullable String usualHelp;
  private @Nullable Tooltip usualTooltip;
  private boolean prepared;

  private InputErrors(ViewBinder<?> binder, Object control) {
    this.binder = binder;
    this.control = control;
  }

  /** The one for {@code control}, however many calls bind it. */
  static InputErrors of(ViewBinder<?> binder, Object control) {
    return binder.inputErrors().computeIfAbsent(control, key -> new InputErrors(binder, key));
  }

  void showIn(Labeled beside) {
    label = beside;
    beside.getStyleClass().add("field-error");
    showMessage(beside, error == null ? null : error.in(binder.context().locale()));
  }

  void show(@Nullable Phrase next) {
    if (next == error) {
      return;
    }
    prepare();
    if (error == null && control instanceof Node node) {
      usualHelp = node.getAccessibleHelp();
      usualTooltip = control instanceof Control widget ? widget.getTooltip() : null;
    }
    error = next;
    render();
  }

  /** Most controls never show an error, so none pays for this before its first. */
  private void prepare() {
    if (prepared) {
      return;
    }
    prepared = true;
    if (control instanceof Parent parent) {
      var sheet = requireNonNull(InputErrors.class.getResource("invalid.css"));
      parent.getStylesheets().add(sheet.toExternalForm());
    }
    Subscription following =
        binder
            .locale()
            .subscribe(
                (before, now) -> {
                  if (error != null) {
                    render();
                  }
                });
    binder.onClose(following::unsubscribe);
  }

  private void render() {
    String message = error == null ? null : error.in(binder.context().locale());
    if (label != null) {
      showMessage(label, message);
    } else if (control instanceof Control widget && !widget.tooltipProperty().isBound()) {
      widget.setTooltip(message == null ? usualTooltip : new Tooltip(message));
    }
    if (control instanceof Node node) {
      node.pseudoClassStateChanged(INVALID, message != null);
      if (!node.accessibleHelpProperty().isBound()) {
        node.setAccessibleHelp(message == null ? usualHelp : message);
        node.notifyAccessibleAttributeChanged(AccessibleAttribute.HELP);
      }
    }
  }

  private static void showMessage(Labeled label, @Nullable String message) {
    label.setText(message == null ? "" : message);
    label.setVisible(message != null);
    label.setManaged(message != null);
  }
}
