package dev.buckler.processor.layout.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands between <code>${</code> and <code>}</code>. */
public sealed interface Formula {
  /** A string, long, double, boolean or null. */
  record Constant(@Nullable Object value) implements Formula {}

  /** A name followed by properties, map keys and list indexes. */
  record KeyPath(List<String> keys) implements Formula {}

  /** Negation, with {@code -} or {@code !}. */
  record Unary(String operator, Formula operand) implements Formula {}

  /** Arithmetic, comparison or logic. */
  record Binary(String operator, Formula left, Formula right) implements Formula {}
}
