package dev.buckler.sample.catalogue;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.viewmodel.convert.Converters;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

@Page
@Layout("QuoteDialog.fxml")
final class QuoteDialog implements View<QuoteViewModel> {
  @Override
  public Node build(Binder<QuoteViewModel> bind) {
    var ui = new QuoteDialogLayout(bind);
    bind.with(ui.product()).oneWay(Label::textProperty, QuoteViewModel::title, Converters.phrase());
    bind.with(ui.quantity())
        .twoWay(TextField::textProperty, vm -> vm.quantity, Converters.integer().asInteger())
        .errorIn(ui.quantityError());
    bind.with(ui.total())
        .oneWay(
            Label::textProperty,
            vm -> vm.quote.map(Quote::total),
            Converters.currency(Product.CURRENCY));
    bind.with(ui.accept()).click(vm -> vm.accept);
    bind.with(ui.cancel()).click(vm -> vm.cancel);
    return ui.root();
  }
}
