package dev.buckler.processor.layout.parse;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What stands between <code>${</code> and <code>}</code>. */
public sealed interface Formula {
  /** Whether any path in this passes the test. */
  default boolean reads(Predicate<KeyPath> test) {
    if (this instanceof Binary binary) {
      return binary.left().reads(test) || binary.right().reads(test);
    }
    return this instanceof Unary unary
        ? unary.operand().reads(test)
        : this instanceof KeyPath path && test.test(path);
  }

  /**
   * The same value with each negated product written one way: {@code -(a * b)} as {@code -a * b}.
   */
  default Formula normalised() {
    if (this instanceof Binary binary) {
      return new Binary(binary.operator(), binary.left().normalised(), binary.right().normalised());
    }
    if (!(this instanceof Unary unary)) {
      return this;
    }
    return unary.operator().equals("-")
            && unary.operand() instanceof Binary product
            && "*/%".contains(product.operator())
        ? new Binary(product.operator(), new Unary("-", product.left()), product.right())
            .normalised()
        : new Unary(unary.operator(), unary.operand().normalised());
  }

  /** A string, long, double, boolean or null. */
  record Constant(@Nullable Object value) implements Formula {}

  /** A name followed by properties, map keys and list indexes. */
  record KeyPath(List<String> keys) implements Formula {}

  /** Negation, with {@code -} or {@code !}. */
  record Unary(String operator, Formula operand) implements Formula {}

  /** Arithmetic, comparison or logic. */
  record Binary(String operator, Formula left, Formula right) implements Formula {}
}
