package dev.buckler.viewmodel.form;

import dev.buckler.viewmodel.text.Phrase;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A condition on a field's value. {@link Rules} has the usual ones.
 *
 * @param <T> the field's type
 */
@FunctionalInterface
public interface Rule<T> {
  /** What is wrong with {@code value}, or nothing. Called on the UI thread, for null too. */
  Optional<Phrase> check(@Nullable T value);

  /** This rule with {@code message} in place of its own. */
  default Rule<T> orSay(Phrase message) {
    return value -> check(value).map(own -> message);
  }
}
