package dev.buckler.sample.catalogue;

import dev.buckler.sample.Texts;
import dev.buckler.sample.status.ListStatusView;
import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.view.list.Column;
import dev.buckler.viewmodel.convert.Converters;
import javafx.scene.Node;

@Page
@Layout("CataloguePage.fxml")
final class CataloguePage implements View<CatalogueViewModel> {
  @Override
  public Node build(Binder<CatalogueViewModel> bind) {
    var ui = new CataloguePageLayout(bind);
    bind.with(ui.showTiles()).choice(vm -> vm.asTable, false);
    bind.with(ui.showTable()).choice(vm -> vm.asTable, true);
    bind.with(ui.quote()).click(vm -> vm.quote, vm -> vm.selected.get());

    bind.with(ui.tiles()).shown(vm -> vm.asTable, Converters.inverse());
    bind.items(ui.tiles(), vm -> vm.products)
        .template(new ProductTile())
        .empty(empty -> empty.include(new ListStatusView(), vm -> vm.status))
        .selected(vm -> vm.selected)
        .onActivate(vm -> vm.quote);

    bind.with(ui.table()).shown(vm -> vm.asTable);
    bind.items(ui.table(), vm -> vm.products)
        .column(ui.code(), Column.of(Product::code))
        .column(ui.name(), Column.of(Product::name))
        .column(ui.category(), Column.of(Product::category, Texts.labels(Product.Category.class)))
        .column(ui.price(), Column.of(Product::price, Converters.currency(Product.CURRENCY)))
        .column(ui.stock(), Column.of(Product::stock, Converters.integer()))
        .empty(empty -> empty.include(new ListStatusView(), vm -> vm.status))
        .selected(vm -> vm.selected)
        .onActivate(vm -> vm.quote);
    return ui.root();
  }
}
