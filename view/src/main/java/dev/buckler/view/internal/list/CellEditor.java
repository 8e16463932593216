package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.template.CellStyles;
import dev.buckler.viewmodel.convert.ConversionException;
import java.util.Locale;
import java.util.Objects;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** The text field of one edit of one row. It writes to that row, wherever its cell goes. */
final class CellEditor<T> extends TextField {
  private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

  private final ViewBinder<?> binder;
  private final TextEdit<T> edit;
  private final T row;
  private final String original;
  private boolean finished;

  CellEditor(ViewBinder<?> binder, TextEdit<T> edit, T row) {
    this.binder = binder;
    this.edit = edit;
    this.row = row;
    original = Objects.requireNonNullElse(edit.textOf(row, binder.context().locale()), "");
    setText(original);
    getStyleClass().add("cell-editor");
    textProperty().subscribe((before, now) -> binder.guard(this, this::read));
  }

  /** Ends the edit, unless the text cannot be read, and returns what stores it. */
  @Nullable Runnable finish() {
    // Unchanged text is not read back, as it may show the value rounded.
    Runnable store = finished || original.equals(getText()) ? () -> {} : read();
    finished = store != null;
    return store;
  }

  void discard() {
    finished = true;
  }

  private @Nullable Runnable read() {
    Locale locale = binder.context().locale();
    try {
      Runnable store = edit.read(row, getText(), locale);
      mark(null);
      return store;
    } catch (ConversionException refused) {
      mark(refused.reason().in(locale));
      return null;
    }
  }

  private void mark(@Nullable String problem) {
    pseudoClassStateChanged(INVALID, problem != null);
    setTooltip(problem == null ? null : new Tooltip(problem));
    setAccessibleHelp(problem);
  }

  @Override
  public String getUserAgentStylesheet() {
    return CellStyles.SHEET;
  }
}
