package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.viewmodel.internal.collection.BulkOrder;
import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Orders rows by a value: null first, text for the locale, the rest naturally. */
final class ValueOrder<T> implements BulkOrder<T> {
  private static final int MOST_KEYS = 250_000;

  private record Keyed<T>(T row, @Nullable Object key) {}

  private final Function<? super T, ?> value;
  private final ViewContext context;
  private final Map<String, CollationKey> keys = new HashMap<>();
  private @Nullable Collator collator;
  private @Nullable Locale locale;

  ValueOrder(Function<? super T, ?> value, ViewContext context) {
    this.value = value;
    this.context = context;
  }

  @Override
  public int compare(T a, T b) {
    return compareKeys(keyOf(a), keyOf(b));
  }

  @Override
  public void sort(List<T> rows, boolean descending) {
    List<Keyed<T>> keyed = new ArrayList<>(rows.size());
    rows.forEach(row -> keyed.add(new Keyed<>(row, keyOf(row))));
    keyed.sort((a, b) -> descending ? compareKeys(b.key, a.key) : compareKeys(a.key, b.key));
    for (int i = 0; i < rows.size(); i++) {
      rows.set(i, keyed.get(i).row);
    }
  }

  private @Nullable Object keyOf(@Nullable T row) {
    Object read = row == null ? null : value.apply(row);
    boolean natural = read instanceof Comparable && !(read instanceof String);
    return read == null || natural ? read : collated(read.toString());
  }

  @SuppressWarnings("unchecked") // the two are of one class
  private static int compareKeys(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    } else if (kindOf(a) == kindOf(b)) {
      return ((Comparable<Object>) a).compareTo(b);
    } else if (a instanceof Number first && b instanceof Number second) {
      return Double.compare(first.doubleValue(), second.doubleValue());
    } else if (a instanceof Number || b instanceof Number) {
      return a instanceof Number ? -1 : 1;
    }
    return kindOf(a).getName().compareTo(kindOf(b).getName());
  }

  private static Class<?> kindOf(Object key) {
    return key instanceof Enum<?> constant ? constant.getDeclaringClass() : key.getClass();
  }

  /** Collating is slow, so a string is analysed once, and remembered for the next refresh. */
  private CollationKey collated(String text) {
    if (collator == null || !context.locale().equals(locale) || keys.size() >= MOST_KEYS) {
      locale = context.locale();
      collator = Collator.getInstance(locale);
      keys.clear();
    }
    return keys.computeIfAbsent(text, collator::getCollationKey);
  }
}
