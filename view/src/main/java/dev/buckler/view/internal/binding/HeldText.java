package dev.buckler.view.internal.binding;

import dev.buckler.viewmodel.convert.ConversionException;
import dev.buckler.viewmodel.convert.Converters;
import dev.buckler.viewmodel.convert.TwoWayConverter;
import dev.buckler.viewmodel.internal.Wording;
import dev.buckler.viewmodel.text.Phrase;
import java.time.LocalDate;
import java.time.format.FormatStyle;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TextField;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/**
 * Date pickers, spinners and editable combo boxes hold typed text back, and convert it themselves.
 * They throw or silently revert when that fails. Put in as their converter, this keeps the text and
 * makes it a field error.
 */
final class HeldText<T> extends StringConverter<T> {
  private final Property<T> value;
  private final ObjectProperty<StringConverter<T>> slot;
  private final @Nullable StringConverter<T> original;
  private final TextField editor;
  private final Supplier<TwoWayConverter<T, String>> converterForLocale;
  private final Consumer<@Nullable Phrase> edited;
  private TwoWayConverter<T, String> converter;
  private @Nullable String unreadable;
  private @Nullable T valueWhenUnreadable;

  private HeldText(
      Property<T> value,
      ObjectProperty<StringConverter<T>> slot,
      TextField editor,
      Supplier<TwoWayConverter<T, String>> converterForLocale,
      Consumer<@Nullable Phrase> edited) {
    this.value = value;
    this.slot = slot;
    this.editor = editor;
    this.converterForLocale = converterForLocale;
    this.edited = edited;
    original = slot.get();
    converter = converterForLocale.get();
    slot.set(this);
  }

  /** Installs one if {@code target} is the value of such a control. */
  static @Nullable HeldText<?> of(
      Object control, Property<?> target, ViewBinder<?> binder, Consumer<@Nullable Phrase> edited) {
    if (control instanceof DatePicker picker && target == picker.valueProperty()) {
      // The picker's default converter reads 31 February as the month's last day.
      TwoWayConverter<LocalDate, String> dates =
          picker.converterProperty().get() == null
              ? Converters.date(FormatStyle.SHORT)
              : adapt(picker.getConverter(), true);
      binder.followLocale();
      return new HeldText<>(
          picker.valueProperty(),
          picker.converterProperty(),
          picker.getEditor(),
          () -> dates.in(binder.context().locale()),
          edited);
    } else if (control instanceof Spinner<?> spinner && spinner.isEditable()) {
      return of(spinner, target, edited);
    } else if (control instanceof ComboBox<?> combo && combo.isEditable()) {
      return of(combo, target, edited);
    }
    return null;
  }

  private static <T> @Nullable HeldText<T> of(
      Spinner<T> spinner, Property<?> target, Consumer<@Nullable Phrase> edited) {
    SpinnerValueFactory<T> values = spinner.getValueFactory();
    if (values == null || target != values.valueProperty() || values.getConverter() == null) {
      return null;
    }
    TwoWayConverter<T, String> own = adapt(values.getConverter(), false);
    return new HeldText<>(
        values.valueProperty(), values.converterProperty(), spinner.getEditor(), () -> own, edited);
  }

  private static <T> @Nullable HeldText<T> of(
      ComboBox<T> combo, Property<?> target, Consumer<@Nullable Phrase> edited) {
    if (target != combo.valueProperty() || combo.getConverter() == null) {
      return null;
    }
    TwoWayConverter<T, String> own = adapt(combo.getConverter(), true);
    return new HeldText<>(
        combo.valueProperty(), combo.converterProperty(), combo.getEditor(), () -> own, edited);
  }

  private static <T> TwoWayConverter<T, String> adapt(StringConverter<T> own, boolean optional) {
    return TwoWayConverter.of(
        own::toString,
        text -> {
          T read;
          try {
            read = own.fromString(text);
          } catch (RuntimeException refused) { // JavaFX's converters throw just that
            throw new ConversionException(Wording.of("invalid"));
          }
          if (read == null && !optional) {
            throw new ConversionException(Wording.of("required"));
          }
          return read;
        });
  }

  @Override
  public @Nullable String toString(@Nullable T shown) {
    if (unreadable != null && Objects.equals(shown, valueWhenUnreadable)) {
      return unreadable;
    }
    unreadable = null;
    return shown == null ? "" : converter.convert(shown);
  }

  @Override
  public @Nullable T fromString(@Nullable String text) {
    try {
      T read = converter.convertBack(text == null ? "" : text);
      if (unreadable != null) {
        unreadable = null;
        edited.accept(null);
      }
      return read;
    } catch (ConversionException refused) {
      unreadable = text;
      valueWhenUnreadable = value.getValue();
      edited.accept(refused.reason());
      return valueWhenUnreadable;
    }
  }

  /** Drops whatever was typed, and shows the value. */
  void reset() {
    unreadable = null;
    editor.setText(toString(value.getValue()));
  }

  void relocalize() {
    converter = converterForLocale.get();
    editor.setText(toString(value.getValue()));
  }

  void uninstall() {
    slot.set(original);
  }
}
