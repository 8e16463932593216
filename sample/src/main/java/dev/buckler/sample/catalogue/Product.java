package dev.buckler.sample.catalogue;

import java.math.BigDecimal;
import java.util.Currency;

/** Something that staff can order. */
public record Product(String code, String name, Category category, BigDecimal price, int stock) {
  /** The currency of all prices. */
  public static final Currency CURRENCY = Currency.getInstance("EUR");

  /** The shelves of the catalogue. */
  public enum Category {
    COMPUTERS,
    DISPLAYS,
    AUDIO,
    ACCESSORIES,
    OFFICE
  }
}
