package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the content of an element goes: a property, a list or a map's entry. */
@FunctionalInterface
interface Target {
  void accept(Value value);

  default boolean isList() {
    return false;
  }

  /** Says that no more values follow for now. */
  default void finish() {}

  /** A target that is only looked for once there is content for it. Its absence is said once. */
  final class Lazy implements Target {
    private final Supplier<Target> finder;
    private @Nullable Target found;
    private boolean absent;

    Lazy(Supplier<Target> finder) {
      this.finder = finder;
    }

    private Target target() {
      if (absent) {
        throw Mistake.followOn();
      }
      if (found == null) {
        absent = true;
        found = finder.get();
        absent = false;
      }
      return found;
    }

    @Override
    public void accept(Value value) {
      target().accept(value);
    }

    @Override
    public boolean isList() {
      return target().isList();
    }

    @Override
    public void finish() {
      if (found != null) {
        found.finish();
      }
    }
  }
}
