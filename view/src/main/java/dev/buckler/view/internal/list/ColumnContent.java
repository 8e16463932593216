package dev.buckler.view.internal.list;

import dev.buckler.view.View;
import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.view.list.Column;
import dev.buckler.viewmodel.convert.Converter;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Column} is made of.
 *
 * @param order makes the rows' order, or is null for a column that cannot be sorted
 * @param edit is null for a column that cannot be edited
 */
public record ColumnContent<T>(
    View<? super T> view,
    @Nullable Function<ViewContext, Comparator<T>> order,
    @Nullable TextEdit<T> edit)
    implements Column<T> {

  /** A column that shows {@code shown} as text, and sorts by what {@code value} reads of it. */
  public static <T, V> Column<T> ofValue(
      Function<? super T, ? extends ObservableValue<V>> shown,
      Function<? super T, ? extends V> value,
      Converter<? super V, String> text,
      @Nullable TextEdit<T> edit) {
    View<T> view =
        bind -> {
          var label = new Label();
          bind.with(label)
              .<V, String>oneWay(Label::textProperty, shown, new Aligning<>(text, label));
          return label;
        };
    return new ColumnContent<>(view, context -> new ValueOrder<T>(value, context), edit);
  }

  /** Converts as {@code text} does, and moves {@code label} to the right for a number. */
  private record Aligning<V>(Converter<? super V, String> text, Label label)
      implements Converter<V, String> {
    @Override
    public @Nullable String convert(V value) {
      if (value instanceof Number) {
        label.setMaxWidth(Double.MAX_VALUE);
        label.setAlignment(Pos.CENTER_RIGHT);
      } else {
        label.setMaxWidth(Region.USE_COMPUTED_SIZE);
      }
      return text.convert(value);
    }

    @Override
    public @Nullable String whenNull() {
      return text.whenNull();
    }

    @Override
    public Converter<V, String> in(Locale locale) {
      Converter<? super V, String> fixed = text.in(locale);
      return fixed == text ? this : new Aligning<>(fixed, label);
    }
  }
}
