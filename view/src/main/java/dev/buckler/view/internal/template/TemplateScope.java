package dev.buckler.view.internal.template;

import dev.buckler.view.View;
import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.view.template.TemplateKey;
import dev.buckler.view.template.Templates;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The templates of one view or control, and the way to those further out. */
public final class TemplateScope {
  private final @Nullable TemplateScope outer;
  private final ViewContext context;
  private final List<Templates> sets = new ArrayList<>(0);
  private final Set<String> reported;
  private boolean complete;

  public TemplateScope(@Nullable TemplateScope outer, ViewContext context) {
    this.outer = outer;
    this.context = context;
    reported = outer == null ? new HashSet<>() : outer.reported;
  }

  /** Adds {@code templates}, which outweigh those added before. */
  public void define(Templates templates) {
    sets.add(0, templates);
  }

  <T> View<? super T> find(TemplateKey<T> key) {
    for (TemplateScope scope = this; scope != null; scope = scope.outer) {
      for (Templates set : scope.sets()) {
        Optional<View<? super T>> found = set.find(key);
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    throw new IllegalStateException(
        "No template is defined for the key \""
            + key
            + "\". Add it to the Templates of the control, the page or the application.");
  }

  <T> @Nullable View<? super T> defaultFor(Class<T> type) {
    for (TemplateScope scope = this; scope != null; scope = scope.outer) {
      for (Templates set : scope.sets()) {
        Optional<View<? super T>> found = set.find(type);
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    return null;
  }

  private List<Templates> sets() {
    if (outer == null && !complete) {
      complete = true;
      context.find(Templates.class).ifPresent(sets::add);
    }
    return sets;
  }

  /**
   * Reports a failure, unless this page has had the like from the same place. It does so later,
   * because cells fail during layout, where an error handler could not open a dialog.
   */
  public void reportOnce(String where, Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    // A hot exception loses its trace, and must not count as a new one for that.
    boolean firstOfKind = reported.add(where + failure.getClass());
    boolean firstFromThere = trace.length > 0 && reported.add(where + trace[0]);
    if (firstOfKind || firstFromThere) {
      context.ui().thread().execute(() -> context.report(where, failure));
    }
  }
}
