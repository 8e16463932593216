package dev.buckler.sample.catalogue;

import dev.buckler.sample.Texts;
import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.View;
import dev.buckler.viewmodel.convert.Converters;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A product in the grid. */
@Layout("ProductTile.fxml")
final class ProductTile implements View<Product> {
  @Override
  public Node build(Binder<Product> bind) {
    var ui = new ProductTileLayout(bind);
    bind.with(ui.icon()).once(FontIcon::iconCodeProperty, ProductTile::iconOf);
    bind.with(ui.price())
        .once(Label::textProperty, Product::price, Converters.currency(Product.CURRENCY));
    bind.with(ui.stock())
        .once(
            Label::textProperty,
            p -> Texts.get("catalogue.inStock", p.stock()),
            Converters.phrase())
        .styleClass("danger", bind.fixed(product -> product.stock() == 0));
    return ui.root();
  }

  private static Ikon iconOf(Product product) {
    return switch (product.category()) {
      case COMPUTERS -> Feather.CPU;
      case DISPLAYS -> Feather.MONITOR;
      case AUDIO -> Feather.HEADPHONES;
      case ACCESSORIES -> Feather.MOUSE_POINTER;
      case OFFICE -> Feather.BRIEFCASE;
    };
  }
}
