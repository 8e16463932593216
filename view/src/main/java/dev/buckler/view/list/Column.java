package dev.buckler.view.list;

import dev.buckler.view.View;
import dev.buckler.view.internal.list.ColumnContent;
import dev.buckler.view.internal.list.TextEdit;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.convert.Converter;
import dev.buckler.viewmodel.convert.TwoWayConverter;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * What a column of a table or tree table shows for each row.
 *
 * <p>A column of values sorts by the value, not by its text: strings as the application's locale
 * orders them, other {@code Comparable} values naturally, and null first. Numbers align right.
 *
 * @param <T> the rows
 */
@SuppressWarnings("exports") // only these factories can make a column
public sealed interface Column<T> permits ColumnContent {
  /** A value that is read once for each row, and shows as its {@code toString}. */
  static <T> Column<T> of(Function<? super T, ?> value) {
    return Column.<T, Object>of(value, Object::toString);
  }

  /** A value that is read once for each row, and shows as {@code text} converts it. */
  static <T, V> Column<T> of(
      Function<? super T, ? extends V> value, Converter<? super V, String> text) {
    return ColumnContent.<T, V>ofValue(
        row -> new SimpleObjectProperty<>(value.apply(row)), value, text, null);
  }

  /** An observable value, which shows as {@code text} converts it. */
  static <T, V> Column<T> live(
      Function<? super T, ? extends ObservableValue<V>> value, Converter<? super V, String> text) {
    return ColumnContent.<T, V>ofValue(value, row -> value.apply(row).getValue(), text, null);
  }

  /** A text property that the user can edit. */
  static <T> Column<T> editable(Function<? super T, ? extends Property<String>> value) {
    return editable(value, TwoWayConverter.<String, String>of(same -> same, same -> same));
  }

  /**
   * A property that the user can edit as text. A click on the selected cell, or F2, starts; Enter,
   * Tab or leaving the cell commits; Escape cancels. Text that cannot be read is marked, and never
   * reaches the property.
   */
  static <T, V> Column<T> editable(
      Function<? super T, ? extends Property<V>> value, TwoWayConverter<V, String> text) {
    return ColumnContent.<T, V>ofValue(
        value, row -> value.apply(row).getValue(), text, TextEdit.ofProperty(value, text));
  }

  /**
   * A value of an immutable row that the user can edit as text. {@code change} makes the edited
   * row, and {@code save}, from {@link dev.buckler.view.Binder#command}, is run with it.
   */
  static <T, V> Column<T> editable(
      Function<? super T, ? extends V> value,
      TwoWayConverter<V, String> text,
      BiFunction<? super T, ? super V, ? extends T> change,
      Command<? super T> save) {
    return ColumnContent.<T, V>ofValue(
        row -> new SimpleObjectProperty<>(value.apply(row)),
        value,
        text,
        TextEdit.<T, V>ofCopy(value, text, change, save));
  }

  /** A view of the whole row. The column cannot be sorted. */
  static <T> Column<T> template(View<? super T> cell) {
    return new ColumnContent<>(cell, null, null);
  }

  /** A view of the whole row, in a column that sorts in {@code order}. */
  static <T> Column<T> template(View<? super T> cell, Comparator<? super T> order) {
    return new ColumnContent<T>(cell, context -> Comparator.nullsFirst(order), null);
  }
}
