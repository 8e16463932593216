package dev.buckler.view.internal.list;

import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.convert.ConversionException;
import dev.buckler.viewmodel.convert.Converter;
import dev.buckler.viewmodel.convert.TwoWayConverter;
import dev.buckler.viewmodel.internal.ExactNumbers;
import dev.buckler.viewmodel.internal.Wording;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.Property;
import org.jspecify.annotations.Nullable;

/** How a value of a row is edited as text. */
public interface TextEdit<T> {
  @Nullable String textOf(T row, Locale locale);

  /**
   * Reads {@code text}, and returns what stores it for {@code row}.
   *
   * @throws ConversionException if the text is no value that the row can hold
   */
  Runnable read(T row, String text, Locale locale);

  /** Edits a property of the row. */
  static <T, V> TextEdit<T> ofProperty(
      Function<? super T, ? extends Property<V>> property, TwoWayConverter<V, String> converter) {
    return new TextEdit<>() {
      @Override
      public @Nullable String textOf(T row, Locale locale) {
        return convert(property.apply(row).getValue(), converter.in(locale));
      }

      @Override
      @SuppressWarnings("unchecked") // fit narrows only a Number
      public Runnable read(T row, String text, Locale locale) {
        Property<V> holder = property.apply(row);
        V value = (V) ExactNumbers.fit(converter.in(locale).convertBack(text), holder);
        return () -> holder.setValue(value);
      }
    };
  }

  /** Edits a copy of the row, and saves that. */
  static <T, V> TextEdit<T> ofCopy(
      Function<? super T, ? extends V> value,
      TwoWayConverter<V, String> converter,
      BiFunction<? super T, ? super V, ? extends T> change,
      Command<? super T> save) {
    return new TextEdit<>() {
      @Override
      public @Nullable String textOf(T row, Locale locale) {
        return convert(value.apply(row), converter.in(locale));
      }

      @Override
      public Runnable read(T row, String text, Locale locale) {
        if (!save.canRun().get()) {
          throw new ConversionException(Wording.of("notNow")); // which keeps the editor open
        }
        T changed = change.apply(row, converter.in(locale).convertBack(text));
        return () -> save.run(changed);
      }
    };
  }

  private static <V> @Nullable String convert(@Nullable V value, Converter<V, String> converter) {
    return value == null ? converter.whenNull() : converter.convert(value);
  }
}
