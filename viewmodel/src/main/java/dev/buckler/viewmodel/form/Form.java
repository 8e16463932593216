package dev.buckler.viewmodel.form;

import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.internal.Life;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;

/**
 * Fields that are checked and submitted together. A form lives with its view model, on the UI
 * thread.
 */
public sealed class Form permits EditBuffer {
  private final Life life;
  private final List<CheckedField<?>> fields = new ArrayList<>();
  private final ReadOnlyBooleanWrapper valid = new ReadOnlyBooleanWrapper(true);
  private final ReadOnlyBooleanWrapper dirty = new ReadOnlyBooleanWrapper();
  private final List<CompletableFuture<Boolean>> submissions = new ArrayList<>();
  private boolean filling;

  Form(ViewModel owner, boolean filledLater) {
    life = Life.of(owner);
    filling = filledLater;
  }

  /** An empty form, whose rules end when {@code owner} closes. */
  public static Form of(ViewModel owner) {
    return new Form(owner, false);
  }

  /** Adds a field that starts with {@code initial}. */
  public final <T> Field<T> field(@Nullable T initial) {
    return add(initial);
  }

  final <T> CheckedField<T> add(@Nullable T initial) {
    var field = new CheckedField<T>(life, initial, this);
    fields.add(field);
    return field;
  }

  /** Whether every field is {@linkplain Field#valid valid}. */
  public final ObservableBooleanValue valid() {
    return valid.getReadOnlyProperty();
  }

  /** Whether any field differs from what it started with, or holds input that cannot be read. */
  public final ObservableBooleanValue dirty() {
    return dirty.getReadOnlyProperty();
  }

  /** Puts back what each field started with, and hides the messages. */
  public final void revert() {
    fill(() -> fields.forEach(CheckedField::revert));
  }

  /**
   * Takes what the user has typed from every control, checks all fields and shows their messages.
   * If one is invalid, its control gets the focus.
   *
   * @return whether the form is valid, once the asynchronous rules have answered
   * @throws IllegalStateException if this is an edit buffer that has loaded nothing
   */
  public final CompletionStage<Boolean> submit() {
    if (filling) {
      throw new IllegalStateException("There is nothing to submit: load a value first");
    }
    fields.forEach(CheckedField::commitEditors);
    fields.forEach(CheckedField::touch);
    var outcome = new CompletableFuture<Boolean>();
    CompletionStage<Boolean> delivered = life.work().onUiThread(outcome);
    submissions.add(outcome);
    refresh();
    return delivered;
  }

  /** Sets the fields, and only then checks them, so that no rule sees half of the new values. */
  final void fill(Runnable setFields) {
    filling = true;
    try {
      setFields.run();
    } finally {
      filling = false;
    }
    fields.forEach(CheckedField::validate);
  }

  final boolean isFilling() {
    return filling;
  }

  final void refresh() {
    Optional<CheckedField<?>> invalid = fields.stream().filter(f -> !f.valid().get()).findFirst();
    valid.set(invalid.isEmpty());
    dirty.set(fields.stream().anyMatch(CheckedField::isDirty));
    if (!submissions.isEmpty() && fields.stream().noneMatch(field -> field.checking().get())) {
      var answered = List.copyOf(submissions);
      submissions.clear();
      invalid.ifPresent(CheckedField::focus);
      answered.forEach(submission -> submission.complete(invalid.isEmpty()));
    }
  }
}
