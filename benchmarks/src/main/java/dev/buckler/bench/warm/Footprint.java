package dev.buckler.bench.warm;

import dev.buckler.bench.form.Outline;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;

/** Prints the bytes of heap that one binding or one open page holds, a line for each trial. */
public final class Footprint {
  /** With these, the heap in use after a collection is exactly the size of the live objects. */
  public static final List<String> JVM_FLAGS =
      List.of("-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-XX:-UseTLAB");

  private static final int BINDINGS = 10_000;

  private Footprint() {}

  /** The arguments are {@code binding} or {@code page}, a {@link Pages.Peer}, and the trials. */
  public static void main(String[] args) throws InterruptedException, ExecutionException {
    Pages.Peer peer = Pages.Peer.valueOf(args[1]);
    var ui = new FxExecutor(1, "footprint");
    Pages pages = args[0].equals("page") ? ui.submit(() -> peer.start(false)).get() : null;
    Callable<Double> trial = () -> pages != null ? ofPage(pages) : ofBinding(peer);
    ui.submit(trial).get(); // loads the classes
    for (int i = Integer.parseInt(args[2]); i > 0; i--) {
      System.out.println(ui.submit(trial).get());
    }
  }

  private static double ofBinding(Pages.Peer peer) {

    var labels = new ManyLabels(BINDINGS);
    long before = heapInUse();
    Object bindings = bind(labels, peer);
    try {
      long after = heapInUse();
      labels.changeAll();
      labels.checkShown();
      return (double) (after - before) / BINDINGS;
    } finally {
      Reference.reachabilityFence(bindings);
    }
  }

  private static Object bind(ManyLabels labels, Pages.Peer peer) {
    if (peer == Pages.Peer.BUCKLER) {
      return labels.bindWithBuckler();
    }
    labels.bindWithJavaFx();
    return labels;
  }

  private static double ofPage(Pages pages) {
    long before = heapInUse();
    pages.open();
    long after = heapInUse();
    Check.same("The number of controls", 50, Outline.of(pages.holder()).size());
    pages.close();
    return (double) (after - before);
  }

  private static long heapInUse() {
    var memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    memory.gc(); // for what the first collection only unlinked
    return memory.getHeapMemoryUsage().getUsed();
  }
}
