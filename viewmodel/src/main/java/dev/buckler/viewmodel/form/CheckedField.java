package dev.buckler.viewmodel.form;

import dev.buckler.viewmodel.internal.Editable;
import dev.buckler.viewmodel.internal.Life;
import dev.buckler.viewmodel.internal.Wording;
import dev.buckler.viewmodel.text.Phrase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Keeps a field's message in step with its value, its rules and its editors. */
final class CheckedField<T> extends SimpleObjectProperty<T> implements Field<T>, Editable {
  private final Life life;
  private final Form form;
  private final List<Rule<? super T>> rules = new ArrayList<>();
  private final SlowRules<T> slowRules;
  private final List<Editor> editors = new ArrayList<>();
  private final Map<Editor, Phrase> unreadable = new LinkedHashMap<>();
  private final ReadOnlyObjectWrapper<@Nullable Phrase> error = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper valid = new ReadOnlyBooleanWrapper(true);
  private final ReadOnlyBooleanWrapper checking = new ReadOnlyBooleanWrapper();
  private @Nullable T original;
  private @Nullable Phrase broken;
  private boolean touched;

  CheckedField(Life life, @Nullable T initial, Form form) {
    super(initial);
    this.life = life;
    this.form = form;
    original = initial;
    slowRules = new SlowRules<>(life, this::publish);
    life.observe(this, unused -> validate());
  }

  @Override
  public Field<T> check(Rule<? super T> rule, ObservableValue<?>... others) {
    rules.add(rule);
    for (ObservableValue<?> other : others) {
      life.observe(other, unused -> validate());
    }
    validate();
    return this;
  }

  @Override
  public Field<T> checkAsync(
      Function<? super T, ? extends CompletionStage<Optional<Phrase>>> rule) {
    slowRules.add(rule);
    return this;
  }

  void validate() {
    if (form.isFilling()) {
      return;
    }
    slowRules.forget();
    broken = firstBrokenRule();
    askSlowRules();
  }

  private @Nullable Phrase firstBrokenRule() {
    try {
      return rules.stream().flatMap(rule -> rule.check(get()).stream()).findFirst().orElse(null);
    } catch (RuntimeException | Error failure) {
      life.report("A rule", failure);
      return Wording.of("unchecked");
    }
  }

  private void askSlowRules() {
    if (touched && broken == null && unreadable.isEmpty()) {
      slowRules.ask(get());
    }
    publish();
  }

  private void publish() {
    Phrase problem =
        unreadable.values().stream()
            .findFirst()
            .orElse(broken != null ? broken : slowRules.verdict());
    error.set(touched ? problem : null);
    valid.set(problem == null && !slowRules.isRunning());
    checking.set(slowRules.isRunning());
    form.refresh();
  }

  void commitEditors() {
    List.copyOf(editors).forEach(Editor::commit);
  }

  /** Shows the message, and starts the asynchronous rules that have no verdict yet. */
  void touch() {
    touched = true;
    askSlowRules();
  }

  void focus() {
    editors.stream().findFirst().ifPresent(Editor::focus);
  }

  boolean isDirty() {
    return !unreadable.isEmpty() || !same(get(), original);
  }

  private static boolean same(@Nullable Object one, @Nullable Object other) {
    return (one instanceof BigDecimal a && other instanceof BigDecimal b)
        ? a.compareTo(b) == 0
        : Objects.equals(one, other);
  }

  void revert() {
    restart(original);
  }

  /** Starts again from {@code value}, as if never edited. The form then validates it. */
  void restart(@Nullable T value) {
    original = value;
    touched = false;
    unreadable.clear();
    set(value);
    List.copyOf(editors).forEach(Editor::reset);
  }

  @Override
  public Subscription join(Editor editor) {
    editors.add(editor);
    return () -> {
      editors.remove(editor);
      refreshed(editor);
    };
  }

  @Override
  public void edited(Editor editor, @Nullable Phrase reason) {
    if (reason == null) {
      unreadable.remove(editor);
    } else {
      unreadable.put(editor, reason);
    }
    touch();
  }

  @Override
  public void refreshed(Editor editor) {
    if (unreadable.remove(editor) != null) {
      publish();
    }
  }

  @Override
  public ObservableValue<@Nullable Phrase> error() {
    return error.getReadOnlyProperty();
  }

  @Override
  public ObservableBooleanValue valid() {
    return valid.getReadOnlyProperty();
  }

  @Override
  public ObservableBooleanValue checking() {
    return checking.getReadOnlyProperty();
  }
}
