package dev.buckler.viewmodel.form;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.ViewModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A form over an immutable value, usually a record. The user edits the fields, and the value stays
 * as it is until {@link #commit} makes the next one.
 *
 * @param <R> the edited type
 */
public final class EditBuffer<R> extends Form {
  private final List<Consumer<R>> loaders = new ArrayList<>();
  private @Nullable R original;

  private EditBuffer(ViewModel owner) {
    super(owner, true);
  }

  /**
   * A buffer whose fields are null, and unchecked, until it has {@linkplain #load loaded} a value.
   */
  public static <R> EditBuffer<R> over(ViewModel owner) {
    return new EditBuffer<>(owner);
  }

  /** Adds a field for one {@code part} of the value. */
  public <T> Field<T> edit(Function<? super R, ? extends @Nullable T> part) {
    CheckedField<T> field = add(original == null ? null : part.apply(original));
    loaders.add(value -> field.restart(part.apply(value)));
    return field;
  }

  /** Starts again from {@code value}, dropping any edits. */
  public void load(R value) {
    original = requireNonNull(value, "value");
    fill(() -> loaders.forEach(loader -> loader.accept(value)));
  }

  /**
   * The value as it was last loaded or committed.
   *
   * @throws IllegalStateException if nothing was loaded
   */
  public R original() {
    if (original == null) {
      throw new IllegalStateException("The buffer is empty: load a value first");
    }
    return original;
  }

  /**
   * Makes the edited value, loads it, and returns it. Call this after {@link #submit} has said yes.
   *
   * @param rebuild gets the value as it was loaded, and makes the new one from that and the fields
   * @throws IllegalStateException if nothing was loaded, or a field is not valid
   */
  public R commit(UnaryOperator<R> rebuild) {
    if (!valid().get()) {
      throw new IllegalStateException("A field is not valid: commit only after submit says yes");
    }
    R edited = rebuild.apply(original());
    load(edited);
    return edited;
  }
}
