package dev.buckler.viewmodel.internal.navigation;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.navigation.PageViewModel;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A page that someone has asked for, and the result that they will get. */
public final class PageRequest {
  final Class<? extends PageViewModel<?, ?>> type;
  final @Nullable Object argument;
  final CompletableFuture<Optional<?>> result = new CompletableFuture<>();

  private PageRequest(Class<? extends PageViewModel<?, ?>> type, @Nullable Object argument) {
    this.type = requireNonNull(type, "page");
    this.argument = argument;
  }

  public static PageRequest of(Class<? extends PageViewModel<?, ?>> type) {
    return new PageRequest(type, null);
  }

  public static PageRequest of(Class<? extends PageViewModel<?, ?>> type, Object argument) {
    if (argument == null) {
      throw new NullPointerException("The argument for " + type.getSimpleName() + " is null");
    }
    return new PageRequest(type, argument);
  }

  boolean repeats(PageRequest other) {
    return type == other.type && Objects.equals(argument, other.argument);
  }
}
