package dev.buckler.bench.warm;

import dev.buckler.bench.form.Outline;
import java.util.List;
import javafx.scene.Parent;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Creates the 50-control page with its view model, binds it, puts it in place and closes it. */
@State(Scope.Thread)
public class NavigateBenchmark {
  @Param public Pages.Peer peer = Pages.Peer.BUCKLER;

  /** Whether the page is in a window, and is styled and laid out before it closes. */
  @Param({"false", "true"})
  public boolean styled;

  @SuppressWarnings("NullAway.Init")
  private Pages pages;

  @Setup
  public void start() {
    pages = peer.start(styled);
  }

  @Benchmark
  public void visit() {
    open(pages);
    pages.close();
  }

  private void open(Pages in) {
    in.open();
    if (styled) {
      Parent root = in.holder().getScene().getRoot();
      root.applyCss();
      root.layout();
    }
  }

  @TearDown(Level.Iteration)
  public void check() {
    Check.same("What shows after closing", List.of(), Outline.of(pages.holder()));
    open(pages);
    List<String> shown = Outline.of(pages.holder());
    pages.close();
    Check.same("The number of controls", 50, shown.size());
    Check.same(
        "The page",
        Outline.withoutPlaces(Outline.of(Pages.Peer.handWritten())),
        Outline.withoutPlaces(shown));
    Check.same("Whether it is laid out", styled, !shown.get(0).endsWith("size=0x0"));
  }
}
