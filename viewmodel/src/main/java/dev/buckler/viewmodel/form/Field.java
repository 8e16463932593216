package dev.buckler.viewmodel.form;

import dev.buckler.viewmodel.text.Phrase;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WritableObjectValue;
import org.jspecify.annotations.Nullable;

/**
 * One value of a {@link Form}, with its rules. Bind it two-way like any property: input that cannot
 * be converted then counts as an error of the field. Use it on the UI thread.
 *
 * @param <T> the value's type
 */
public sealed interface Field<T> extends Property<T>, WritableObjectValue<T> permits CheckedField {
  /**
   * Adds a rule, and returns this field. The first rule that fails gives the message.
   *
   * @param others what else the rule reads, such as another field; it is checked again when they
   *     change
   */
  Field<T> check(Rule<? super T> rule, ObservableValue<?>... others);

  /**
   * Adds a rule that takes time, such as asking a server, and returns this field. It starts on the
   * UI thread after an edit or on submit, once the other rules pass, and a newer value cancels it.
   * If it fails, the error handler is told and the field is invalid until it is checked again.
   */
  Field<T> checkAsync(Function<? super T, ? extends CompletionStage<Optional<Phrase>>> rule);

  /**
   * The message to show, or null. There is none until the user has edited the field or submitted.
   */
  ObservableValue<@Nullable Phrase> error();

  /** Whether nothing is known to be wrong, and no asynchronous rule is running. */
  ObservableBooleanValue valid();

  /** Whether an asynchronous rule is running. */
  ObservableBooleanValue checking();
}
