package dev.buckler.sample.catalogue;

import dev.buckler.sample.Texts;
import dev.buckler.viewmodel.convert.Converters;
import dev.buckler.viewmodel.text.Phrase;
import java.math.BigDecimal;

/** What a number of one product would cost. */
record Quote(Product product, int quantity) {
  BigDecimal total() {
    return product.price().multiply(BigDecimal.valueOf(quantity));
  }

  Phrase summary() {
    Phrase amount =
        locale -> "" + Converters.currency(Product.CURRENCY).in(locale).convert(total());
    return Texts.get("quote.summary", quantity, product.name(), amount);
  }
}
