package dev.buckler.bench.warm;

import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Scrolls a long list whose cells have three bindings. Buckler's cells and hand-written ones take
 * turns by iteration, Buckler's first. They share a JVM, because JavaFX's own part of the work
 * takes over three times as long in one JVM as in the next.
 */
@State(Scope.Thread)
public class ListBenchmark {
  private static final int STOPS = 4;
  private static final int PAGES_AT_A_STOP = 3;

  @Param("1000000")
  public int size;

  private List<ContactList> rivals = List.of();
  private int turn;

  @SuppressWarnings("NullAway.Init")
  private ContactList list;

  @Setup
  public void fill() {
    ObservableList<Contact> contacts =
        FXCollections.observableArrayList(IntStream.range(0, size).mapToObj(Contact::new).toList());
    rivals = List.of(ContactList.withBuckler(contacts), ContactList.byHand(contacts));
  }

  @Setup(Level.Iteration)
  public void takeTurns() {
    list = rivals.get(turn++ % rivals.size());
  }

  /**
   * JavaFX takes longer for a page the further down it lies. So each call turns the same pages, in
   * runs that are spread evenly over the list.
   */
  @Benchmark
  @OperationsPerInvocation(STOPS * PAGES_AT_A_STOP)
  public void page() {
    for (int stop = 0; stop < STOPS; stop++) {
      list.jumpTo((double) stop / STOPS);
      for (int page = 0; page < PAGES_AT_A_STOP; page++) {
        list.turnPage();
      }
    }
  }

  /** Gives one cell its next item, with no CSS or layout. */
  @Benchmark
  public void reuse() {
    list.reuseCell();
  }

  @TearDown(Level.Iteration)
  public void check() {
    list.check();
  }
}
