package dev.buckler.sample.catalogue;

import static dev.buckler.sample.catalogue.Product.Category.ACCESSORIES;
import static dev.buckler.sample.catalogue.Product.Category.AUDIO;
import static dev.buckler.sample.catalogue.Product.Category.COMPUTERS;
import static dev.buckler.sample.catalogue.Product.Category.DISPLAYS;
import static dev.buckler.sample.catalogue.Product.Category.OFFICE;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;

/** Fictitious products. */
final class InMemoryCatalogue implements Catalogue {
  @Inject
  InMemoryCatalogue() {}

  @Override
  public List<Product> products() {
    return List.of(
        product("C-101", "Laptop 13″", COMPUTERS, "1149.00", 14),
        product("C-102", "Laptop 16″", COMPUTERS, "2299.00", 5),
        product("C-103", "Workstation", COMPUTERS, "3480.00", 0),
        product("C-104", "Tablet 11″", COMPUTERS, "629.00", 21),
        product("D-201", "Monitor 24″", DISPLAYS, "189.90", 48),
        product("D-202", "Monitor 32″ 4K", DISPLAYS, "549.00", 9),
        product("D-203", "Projector", DISPLAYS, "1015.50", 2),
        product("A-301", "Headset", AUDIO, "89.95", 63),
        product("A-302", "Speakerphone", AUDIO, "134.00", 11),
        product("A-303", "Desk microphone", AUDIO, "72.40", 0),
        product("X-401", "Keyboard", ACCESSORIES, "59.00", 120),
        product("X-402", "Mouse", ACCESSORIES, "24.99", 1250),
        product("X-403", "Docking station", ACCESSORIES, "199.00", 17),
        product("O-501", "Standing desk", OFFICE, "640.00", 4),
        product("O-502", "Desk lamp", OFFICE, "38.50", 36),
        product("O-503", "Whiteboard", OFFICE, "112.00", 8));
  }

  private static Product product(
      String code, String name, Product.Category category, String price, int stock) {
    return new Product(code, name, category, new BigDecimal(price), stock);
  }
}
