package dev.buckler.sample.catalogue;

import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.form.Field;
import dev.buckler.viewmodel.form.Form;
import dev.buckler.viewmodel.form.Rules;
import dev.buckler.viewmodel.navigation.PageViewModel;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A dialog that asks how many of a product are wanted, and finishes with the quote. */
final class QuoteViewModel extends PageViewModel<Product, Quote> {
  private final Form form = Form.of(this);
  private final ObjectProperty<Product> product = new SimpleObjectProperty<>();

  final Field<Integer> quantity =
      form.field(1).check(Rules.required()).check(Rules.between(1, 9999));
  final ObservableValue<Quote> quote =
      product.flatMap(one -> quantity.map(many -> new Quote(one, many)));
  final Command<Void> accept = command(() -> finish(quote.getValue())).when(form.valid());
  final Command<Void> cancel = command(this::dismiss);

  @Override
  protected void prepare(Product argument) {
    product.set(argument);
    setTitle(argument.name());
  }
}
