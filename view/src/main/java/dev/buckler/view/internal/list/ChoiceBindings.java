package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.list.Choices;
import dev.buckler.viewmodel.convert.Converter;
import dev.buckler.viewmodel.internal.collection.Splice;
import dev.buckler.viewmodel.internal.collection.SplicedList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.ChoiceBox;
import javafx.util.StringConverter;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Binds a choice box. */
final class ChoiceBindings<M, T> extends SelectableBindings<M, T, Choices<M, T>>
    implements Choices<M, T>, ListFeed.Sink<T> {
  private final ChoiceBox<T> box;
  private final SplicedList<T> rows = new SplicedList<>();
  private final Selection<M, T> selection;

  ChoiceBindings(
      ViewBinder<M> binder,
      ChoiceBox<T> box,
      Function<? super M, ? extends List<? extends T>> items) {
    super(binder, box);
    this.box = box;
    box.setItems(rows);
    var source = new ListBinding<M, T>(binder, box, items, rows, this);
    var port = new PickerPort<>(rows, box.getSelectionModel(), box.valueProperty());
    selection = new Selection<>(binder, box, port, source::key);
    binder.add(selection);
    binder.add(source);
  }

  @Override
  public void accept(Splice<T> splice) {
    selection.around(
        () -> {
          rows.apply(splice);
          return splice;
        });
  }

  @Override
  public Choices<M, T> text(Converter<? super T, String> text) {
    Subscription following =
        binder.locale().subscribe(locale -> box.setConverter(new Text(text.in(locale))));
    binder.onClose(following::unsubscribe);
    return this;
  }

  @Override
  Choices<M, T> self() {
    return this;
  }

  @Override
  Selection<M, T> selection() {
    return selection;
  }

  private final class Text extends StringConverter<T> {
    private final Converter<? super T, String> text;

    Text(Converter<? super T, String> text) {
      this.text = text;
    }

    @Override
    public @Nullable String toString(@Nullable T item) {
      try {
        return item == null ? text.whenNull() : text.convert(item);
      } catch (RuntimeException | Error failure) {
        binder.templateScope().reportOnce(binder.describe(box), failure);
        return null;
      }
    }

    @Override
    public T fromString(String typed) {
      throw new UnsupportedOperationException("Nothing can be typed into a choice box");
    }
  }
}
