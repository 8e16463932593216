package dev.buckler.viewmodel.internal;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.Progress;
import dev.buckler.viewmodel.command.Rerun;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** A command that is running until the stage of its action completes. */
public final class StagedCommand<P> extends GuardedCommand<P> implements AsyncCommand<P> {
  private static final double INDETERMINATE = -1;

  private final BiFunction<P, Progress, CompletionStage<?>> action;
  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(INDETERMINATE);
  private final ReadOnlyObjectWrapper<@Nullable Throwable> failure = new ReadOnlyObjectWrapper<>();
  private final List<Predicate<Throwable>> failureHandlers = new ArrayList<>();
  private final Queue<Run> waiting = new ArrayDeque<>();
  private Rerun rerun = Rerun.IGNORE;
  private Duration quiet = Duration.ZERO;
  private Subscription debouncing = Subscription.EMPTY;
  private @Nullable Run current;
  private boolean advancing;

  public StagedCommand(Life life, BiFunction<P, Progress, CompletionStage<?>> action) {
    super(life);
    this.action = action;
  }

  @Override
  void accept(P parameter) {
    debouncing.unsubscribe();
    if (rerun == Rerun.LATEST_WINS) {
      dropRuns();
    }
    if (!quiet.isZero()) {
      startWhenQuiet(parameter);
    } else {
      waiting.add(new Run(parameter));
    }
    advance();
  }

  private void startWhenQuiet(P parameter) {
    Runnable start =
        () -> {
          debouncing.unsubscribe();
          if (isAllowed()) {
            waiting.add(new Run(parameter));
            advance();
          }
        };
    Subscription timer = life.context().thread().schedule(quiet, start);
    debouncing = timer.and(life.work().onCancel(timer));
  }

  /** Starts waiting runs. It loops, so that a long queue of quick runs does not fill the stack. */
  private void advance() {
    if (advancing) {
      return;
    }
    advancing = true;
    while (current == null && !waiting.isEmpty()) {
      current = waiting.remove();
      current.start();
    }
    advancing = false;
    running.set(current != null);
    refresh();
  }

  private void dropRuns() {
    waiting.clear();
    Run dropped = current;
    current = null;
    if (dropped != null) {
      dropped.cancel();
    }
  }

  private void fail(Throwable cause) {
    failure.set(cause);
    life.guard(
        "A command's failure handler",
        () -> {
          if (failureHandlers.stream().noneMatch(handler -> handler.test(cause))) {
            life.report("A command", cause);
          }
        });
  }

  @Override
  boolean isOccupied() {
    return current != null && rerun == Rerun.IGNORE;
  }

  @Override
  public void cancel() {
    life.context()
        .thread()
        .run(
            () -> {
              debouncing.unsubscribe();
              dropRuns();
              advance();
            });
  }

  @Override
  public ObservableBooleanValue running() {
    return running.getReadOnlyProperty();
  }

  @Override
  public ObservableDoubleValue progress() {
    return progress.getReadOnlyProperty();
  }

  @Override
  public ObservableValue<@Nullable Throwable> failure() {
    return failure.getReadOnlyProperty();
  }

  @Override
  public AsyncCommand<P> when(ObservableValue<Boolean> condition) {
    super.when(condition);
    return this;
  }

  @Override
  public AsyncCommand<P> onRerun(Rerun rerun) {
    this.rerun = requireNonNull(rerun, "rerun");
    return this;
  }

  @Override
  public AsyncCommand<P> debounce(Duration quiet) {
    if (quiet.isNegative()) {
      throw new IllegalArgumentException("A command cannot debounce for " + quiet);
    }
    this.quiet = quiet;
    return this;
  }

  @Override
  public <E extends Throwable> AsyncCommand<P> onFailure(
      Class<E> type, Consumer<? super E> handler) {
    failureHandlers.add(
        cause -> {
          if (type.isInstance(cause)) {
            handler.accept(type.cast(cause));
          }
          return type.isInstance(cause);
        });
    return this;
  }

  private final class Run implements Progress {
    private final P parameter;
    private final AtomicBoolean reportOnItsWay = new AtomicBoolean();
    private volatile double fraction;
    private volatile boolean cancelled;
    private Subscription work = Subscription.EMPTY;
    private Subscription pageCancel = Subscription.EMPTY;

    Run(P parameter) {
      this.parameter = parameter;
    }

    void start() {
      failure.set(null);
      progress.set(INDETERMINATE);
      running.set(true);
      refresh();
      work = life.work().<Object>run(() -> action.apply(parameter, this), this::finish);
      if (cancelled) {
        work.unsubscribe(); // the action cancelled its own run, or ran the command again
      } else if (current == this) {
        // Newer than the run's own work, so it is cancelled first and no waiting run starts.
        pageCancel = life.work().onCancel(StagedCommand.this::cancel);
      }
    }

    void cancel() {
      cancelled = true;
      pageCancel.unsubscribe();
      work.unsubscribe();
    }

    private void finish(@Nullable Object unused, @Nullable Throwable cause) {
      if (current != this) {
        return;
      }
      if (cause != null && Failures.isCancellation(cause)) {
        cancelled = true;
        waiting.clear();
      }
      pageCancel.unsubscribe();
      current = null;
      refresh();
      if (cause != null && !cancelled) {
        fail(cause);
      }
      advance();
    }

    @Override
    public void report(double done) {
      fraction = Math.max(0, Math.min(1, done));
      if (reportOnItsWay.compareAndSet(false, true)) {
        life.context().thread().run(this::showProgress);
      }
    }

    private void showProgress() {
      reportOnItsWay.set(false);
      if (current == this) {
        progress.set(fraction);
      }
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }
  }
}
