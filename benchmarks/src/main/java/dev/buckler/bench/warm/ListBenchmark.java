package dev.buckler.bench.warm;

import dev.buckler.view.View;
import dev.buckler.view.Views;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Scrolls a long list whose cells have three bindings. */
@State(Scope.Thread)
public class ListBenchmark {
  /** Who makes the cells. */
  public enum Cells {
    BUCKLER,
    HAND_WRITTEN
  }

  private static final int STOPS = 4;
  private static final int PAGES_AT_A_STOP = 3;
  private static final int ITEMS_FOR_REUSE = 1000;

  @Param public Cells cells = Cells.BUCKLER;

  @Param("1000000")
  public int size;

  private final ListView<Contact> list = new ListView<>();
  private int reused;

  @SuppressWarnings("NullAway.Init")
  private VirtualFlow<?> flow;

  @SuppressWarnings("NullAway.Init")
  private ListCell<?> cell;

  @Setup
  public void fill() {
    ObservableList<Contact> contacts =
        FXCollections.observableArrayList(IntStream.range(0, size).mapToObj(Contact::new).toList());
    if (cells == Cells.BUCKLER) {
      View<ObservableList<Contact>> view =
          bind -> {
            bind.items(list, all -> all).template(ContactRow::template);
            return list;
          };
      Views.mount(view, contacts);
    } else {
      list.setItems(contacts);
      list.setCellFactory(view -> new ContactRow.HandWrittenCell());
    }
    new Scene(list, 400, 600).getRoot().applyCss();
    list.layout();
    flow = (VirtualFlow<?>) list.lookup(".virtual-flow");
    cell = (ListCell<?>) flow.getFirstVisibleCell();
  }

  /**
   * JavaFX takes longer for a page the further down it lies. So each call turns the same pages, in
   * runs that are spread evenly over the list.
   */
  @Benchmark
  @OperationsPerInvocation(STOPS * PAGES_AT_A_STOP)
  public void page() {
    for (int stop = 0; stop < STOPS; stop++) {
      flow.setPosition((double) stop / STOPS);
      list.layout();
      for (int page = 0; page < PAGES_AT_A_STOP; page++) {
        int top = flow.getFirstVisibleCell().getIndex();
        flow.scrollPixels(flow.getHeight());
        list.applyCss();
        list.layout();
        if (flow.getFirstVisibleCell().getIndex() <= top) {
          throw new IllegalStateException("The list did not scroll on from " + top);
        }
      }
    }
  }

  /** Gives one cell its next item, with no CSS or layout. */
  @Benchmark
  public void reuse() {
    reused = (reused + 1) % ITEMS_FOR_REUSE;
    cell.updateIndex(reused);
  }

  @TearDown(Level.Iteration)
  public void check() {
    ContactRow.check(reused > 0 ? cell : (ListCell<?>) flow.getLastVisibleCell());
  }
}
