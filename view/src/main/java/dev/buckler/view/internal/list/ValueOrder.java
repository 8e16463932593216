package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ViewContext;
import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Orders the values of a column: null first, text for the locale, the rest naturally. */
final class ValueOrder implements Comparator<@Nullable Object> {
  private final ViewContext context;
  private @Nullable Collator collator;
  private Map<String, CollationKey> keys = Map.of();

  ValueOrder(ViewContext context) {
    this.context = context;
  }

  @Override
  @SuppressWarnings("unchecked") // the two are of one class
  public int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    } else if (a instanceof Comparable && !(a instanceof String) && kindOf(a) == kindOf(b)) {
      return ((Comparable<Object>) a).compareTo(b);
    } else if (a instanceof Number first && b instanceof Number second) {
      return Double.compare(first.doubleValue(), second.doubleValue());
    }
    return keyOf(a.toString()).compareTo(keyOf(b.toString()));
  }

  private static Class<?> kindOf(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }

  /** Collating two strings is slow, so each is analysed once in a sort, and forgotten after it. */
  private CollationKey keyOf(String text) {
    if (collator == null) {
      collator = Collator.getInstance(context.locale());
      keys = new HashMap<>();
      context
          .ui()
          .thread()
          .execute(
              () -> {
                collator = null;
                keys = Map.of();
              });
    }
    return keys.computeIfAbsent(text, collator::getCollationKey);
  }
}
