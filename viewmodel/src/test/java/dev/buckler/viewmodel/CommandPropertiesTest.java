package dev.buckler.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.Rerun;
import dev.buckler.viewmodel.internal.Life;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Plays random requests, outcomes and cancellations against a queue of numbers. */
class CommandPropertiesTest {
  enum Step {
    RUN,
    RUN_AGAIN,
    SUCCEED,
    FAIL,
    CANCEL,
    LEAVE_PAGE
  }

  @Property(seed = "6", tries = 300)
  void commandAgreesWithASimpleModel(@ForAll Rerun rerun, @ForAll List<Step> steps) {
    try (var ui = new SteppedUi()) {
      ViewModel model = new ViewModel() {};
      var answers = new HashMap<Integer, CompletableFuture<Integer>>();
      var delivered = new ArrayList<Integer>();
      AsyncCommand<Integer> command =
          model.asyncCommand(
              id ->
                  model
                      .onUiThread(answers.computeIfAbsent(id, key -> new CompletableFuture<>()))
                      .thenAccept(delivered::add));
      command.onRerun(rerun);

      var pending = new ArrayDeque<Integer>();
      var expected = new ArrayList<Integer>();
      int failures = 0;
      int id = 0;
      for (Step step : steps) {
        if (step == Step.RUN || step == Step.RUN_AGAIN) {
          command.run(++id);
          if (rerun == Rerun.LATEST_WINS) {
            pending.clear();
          }
          if (pending.isEmpty() || rerun == Rerun.QUEUE) {
            pending.add(id);
          }
        } else if (step == Step.CANCEL) {
          command.cancel();
          pending.clear();
        } else if (step == Step.LEAVE_PAGE) {
          Life.of(model).cancelWork();
          pending.clear();
        } else if (step == Step.SUCCEED && !pending.isEmpty()) {
          expected.add(pending.element());
          answers.get(pending.element()).complete(pending.remove());
        } else if (!pending.isEmpty()) {
          failures++;
          answers.get(pending.remove()).completeExceptionally(new IOException());
        }
        ui.drain();
        assertThat(delivered).isEqualTo(expected);
        assertThat(ui.failures).hasSize(failures);
        assertThat(command.running().get()).isEqualTo(!pending.isEmpty());
        assertThat(command.canRun().get()).isEqualTo(pending.isEmpty() || rerun != Rerun.IGNORE);
        assertThat(answers.values().stream().filter(answer -> !answer.isDone()))
            .hasSize(Math.min(1, pending.size()));
      }
    }
  }
}
