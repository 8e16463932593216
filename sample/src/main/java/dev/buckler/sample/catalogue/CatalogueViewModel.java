package dev.buckler.sample.catalogue;

import dev.buckler.sample.Texts;
import dev.buckler.sample.status.ListStatus;
import dev.buckler.viewmodel.collection.KeyedList;
import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.navigation.PageViewModel;
import jakarta.inject.Inject;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The products, as tiles or as a table. */
public final class CatalogueViewModel extends PageViewModel<Void, Void> {
  final KeyedList<Product> products = new KeyedList<>(Product::code);
  final ObjectProperty<Product> selected = new SimpleObjectProperty<>();
  final ObjectProperty<Boolean> asTable = new SimpleObjectProperty<>(false);
  final ListStatus status;
  final AsyncCommand<Product> quote;

  private final AsyncCommand<Void> fetch;

  @Inject
  CatalogueViewModel(Catalogue catalogue, Dialogs dialogs) {
    setTitle(Texts.get("catalogue.title"));
    fetch = backgroundCommand((nothing, progress) -> catalogue.products(), products::refresh);
    status = adopt(new ListStatus(fetch, products, Texts.get("catalogue.none")));
    quote =
        asyncCommand(
                (Product product) ->
                    dialogs
                        .show(QuoteViewModel.class, product)
                        .thenAccept(given -> given.map(Quote::summary).ifPresent(dialogs::toast)))
            .when(selected.isNotNull());
  }

  @Override
  protected void prepare(Void nothing) {
    fetch.run(null);
  }
}
