package dev.buckler.view.list;

import dev.buckler.viewmodel.convert.Converter;

/**
 * The bindings of a choice box, which shows text only.
 *
 * @param <M> the model
 * @param <T> the items
 */
public interface Choices<M, T> extends Selectable<M, T, Choices<M, T>> {
  /** Shows each item as {@code text} gives it in the application's locale. */
  Choices<M, T> text(Converter<? super T, String> text);
}
