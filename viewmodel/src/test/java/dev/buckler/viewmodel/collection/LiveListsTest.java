package dev.buckler.viewmodel.collection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.junit.jupiter.api.Test;

class LiveListsTest {
  private static final Comparator<IntegerProperty> BY_TENS =
      Comparator.comparing(item -> item.get() / 10);

  /** JavaFX hands a listener's exception to the thread, where it would fail no test. */
  @BeforeTry
  void letListenersThrow() {
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              throw new AssertionError(failure);
            });
  }

  @AfterTry
  void restoreHandler() {
    Thread.currentThread().setUncaughtExceptionHandler(null);
  }

  @Property(tries = 200, seed = "5")
  void filteredAndSortedListAlwaysEqualsAPlainOneAndSaysHow(@ForAll long seed) {
    var random = new Random(seed);
    ObservableList<IntegerProperty> source =
        FXCollections.observableArrayList(item -> new Observable[] {item});
    var least = new SimpleObjectProperty<Integer>();
    var order = new SimpleObjectProperty<>(BY_TENS);
    var live =
        LiveLists.sorted(
            LiveLists.filtered(source, least, (item, limit) -> item.get() >= limit), order);
    var replayed = new ArrayList<IntegerProperty>();
    live.addListener(
        (ListChangeListener<IntegerProperty>)
            change -> {
              while (change.next()) {
                replayed
                    .subList(change.getFrom(), change.getFrom() + change.getRemovedSize())
                    .clear();
                replayed.addAll(change.getFrom(), change.getAddedSubList());
              }
            });
    Supplier<IntegerProperty> fresh = () -> new SimpleIntegerProperty(random.nextInt(50));
    // Never changed, as JavaFX stops observing an item when one of its two entries is removed.
    IntegerProperty repeated = fresh.get();
    for (int step = 0; step < 60; step++) {
      int at = random.nextInt(Math.max(1, source.size()));
      switch (source.isEmpty() ? 0 : random.nextInt(9)) {
        case 0 -> source.add(fresh.get());
        case 1 -> source.add(at, random.nextBoolean() ? fresh.get() : repeated);
        case 2 -> source.addAll(at, List.of(fresh.get(), fresh.get()));
        case 3 -> source.remove(at);
        case 4 -> source.set(at, fresh.get());
        case 5 ->
            (source.get(at) == repeated ? fresh.get() : source.get(at)).set(random.nextInt(50));
        case 6 -> FXCollections.shuffle(source, random);
        case 7 -> least.set(random.nextBoolean() ? null : Integer.valueOf(random.nextInt(50)));
        default ->
            order.set(Arrays.asList(null, BY_TENS, BY_TENS.reversed()).get(random.nextInt(3)));
      }
      var plain = new ArrayList<>(source);
      plain.removeIf(item -> least.get() != null && item.get() < least.get());
      if (order.get() != null) {
        plain.sort(order.get());
      }
      assertThat(List.copyOf(live)).isEqualTo(plain).isEqualTo(replayed);
    }
  }

  @Test
  void addingOneItemDoesNotSortTheListAgain() {
    var source =
        FXCollections.observableArrayList(
            IntStream.range(0, 100_000).map(n -> -2 * n).boxed().toList());
    var comparisons = new AtomicInteger();
    Comparator<Integer> counting =
        (a, b) -> {
          comparisons.incrementAndGet();
          return a.compareTo(b);
        };
    var sorted = LiveLists.sorted(source, counting);
    comparisons.set(0);
    source.add(7, -1);
    assertThat(sorted.subList(99_998, 100_001)).containsExactly(-2, -1, 0);
    assertThat(comparisons.get()).isLessThan(20);
  }
}
