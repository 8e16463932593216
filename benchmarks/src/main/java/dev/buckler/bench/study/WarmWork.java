package dev.buckler.bench.study;

import dev.buckler.bench.run.Jmh;
import dev.buckler.bench.run.Jmh.Pace;
import dev.buckler.bench.run.Jmh.Rival;
import dev.buckler.bench.run.Lab;
import dev.buckler.bench.run.Row;
import dev.buckler.bench.warm.FormBenchmark;
import dev.buckler.bench.warm.ListBenchmark;
import dev.buckler.bench.warm.NavigateBenchmark;
import dev.buckler.bench.warm.Pages;
import dev.buckler.bench.warm.ResolveBenchmark;
import dev.buckler.bench.warm.UpdateBenchmark;
import dev.buckler.bench.warm.UpdateBenchmark.Link;
import java.util.List;
import java.util.Map;

/** What an application does again and again, once the JVM has compiled it. */
final class WarmWork {
  private static final Pace STYLING = new Pace(2, 7000, 1600);

  private WarmWork() {}

  static List<Row> form(Lab lab) throws Exception {
    var buckler = new Rival(FormBenchmark.class, "buckler", Map.of());
    var byHand = new Rival(FormBenchmark.class, "handWritten", Map.of());
    var loader = new Rival(FormBenchmark.class, "fxmlLoader", Map.of());
    new Jmh(lab, Pace.LONG).run(buckler, byHand, loader);
    return List.of(
        times("form/hand-written", buckler, byHand).atMost(1.15),
        times("form/fxmlloader", buckler, loader).atMost(0.05),
        times("form/floor-fxmlloader", byHand, loader));
  }

  static List<Row> update(Lab lab) throws Exception {
    Rival buckler = updating(Link.BUCKLER);
    Rival bind = updating(Link.JAVAFX_BIND);
    Rival listener = updating(Link.LISTENER);
    Rival agedBuckler = updatingAged(Link.BUCKLER);
    Rival agedBind = updatingAged(Link.JAVAFX_BIND);
    new Jmh(lab, Pace.SHORT).run(buckler, bind, listener, agedBuckler, agedBind);
    return List.of(
        times("update/javafx-bind", buckler, bind).atMost(1.5),
        times("update/floor-javafx-bind", listener, bind),
        times("update/aged-javafx-bind", agedBuckler, agedBind),
        bytes("update/allocation", buckler, bind));
  }

  static List<Row> nestedUpdate(Lab lab) throws Exception {
    Rival buckler = updating(Link.BUCKLER_PATH);
    Rival select = updating(Link.BINDINGS_SELECT);
    Rival flatMap = updating(Link.JAVAFX_PATH);
    new Jmh(lab, Pace.SHORT).run(buckler, select, flatMap);
    return List.of(
        times("nested-update/bindings-select", buckler, select).atMost(0.6),
        times("nested-update/floor-bindings-select", flatMap, select),
        bytes("nested-update/allocation", buckler, select));
  }

  static List<Row> scroll(Lab lab) throws Exception {
    int size = lab.effort().choose(1_000_000, 10_000);
    Rival buckler = listing("page", size);
    Rival byHand = listing("page", size);
    new Jmh(lab, Pace.LONG).runTogether(buckler, byHand);
    // JavaFX's own work on a long list would hide a slow cell, and on a short one it cannot.
    Rival shortBuckler = listing("page", 1000);
    Rival shortByHand = listing("page", 1000);
    new Jmh(lab, STYLING).runTogether(shortBuckler, shortByHand);
    return List.of(
        times("scroll/hand-written", buckler, byHand).atMost(1.15),
        times("scroll/short-hand-written", shortBuckler, shortByHand));
  }

  static List<Row> cellReuse(Lab lab) throws Exception {
    Rival buckler = listing("reuse", 1000);
    Rival byHand = listing("reuse", 1000);
    new Jmh(lab, new Pace(3, 2400, 800)).runTogether(buckler, byHand);
    return List.of(
        times("cell-reuse/hand-written", buckler, byHand),
        bytes("cell-reuse/allocation", buckler, byHand));
  }

  static List<Row> resolve(Lab lab) throws Exception {
    Rival buckler = resolving(ResolveBenchmark.Peer.BUCKLER);
    Rival guice = resolving(ResolveBenchmark.Peer.GUICE);
    Rival spring = resolving(ResolveBenchmark.Peer.SPRING);
    Rival dagger = resolving(ResolveBenchmark.Peer.DAGGER);
    // These allocate, so a short fork would still be touching its heap for the first time.
    new Jmh(lab, new Pace(3, 3000, 1600)).run(buckler, guice, spring, dagger);
    return List.of(
        times("resolve/guice", buckler, guice).atMost(0.33),
        times("resolve/spring", buckler, spring),
        times("resolve/dagger", buckler, dagger));
  }

  static List<Row> navigate(Lab lab) throws Exception {
    Rival buckler = visiting(Pages.Peer.BUCKLER, false);
    Rival mvvmfx = visiting(Pages.Peer.MVVMFX_GUICE, false);
    Rival byHand = visiting(Pages.Peer.HAND_WRITTEN, false);
    new Jmh(lab, Pace.LONG).run(buckler, mvvmfx, byHand);
    return List.of(
        times("navigate/mvvmfx-guice", buckler, mvvmfx).atMost(0.2),
        times("navigate/hand-written", buckler, byHand),
        times("navigate/floor-mvvmfx-guice", byHand, mvvmfx));
  }

  static List<Row> navigateStyled(Lab lab) throws Exception {
    Rival buckler = visiting(Pages.Peer.BUCKLER, true);
    Rival mvvmfx = visiting(Pages.Peer.MVVMFX_GUICE, true);
    Rival byHand = visiting(Pages.Peer.HAND_WRITTEN, true);
    new Jmh(lab, STYLING).run(buckler, mvvmfx, byHand);
    return List.of(
        times("navigate-styled/mvvmfx-guice", buckler, mvvmfx),
        times("navigate-styled/hand-written", buckler, byHand));
  }

  private static Rival updating(Link link) {
    return new Rival(UpdateBenchmark.class, "update", Map.of("link", link));
  }

  private static Rival updatingAged(Link link) {
    return new Rival(UpdateBenchmark.class, "update", Map.of("link", link, "aged", true));
  }

  private static Rival listing(String method, int size) {
    return new Rival(ListBenchmark.class, method, Map.of("size", size));
  }

  private static Rival resolving(ResolveBenchmark.Peer peer) {
    return new Rival(ResolveBenchmark.class, "resolve", Map.of("peer", peer));
  }

  private static Rival visiting(Pages.Peer peer, boolean styled) {
    return new Rival(NavigateBenchmark.class, "visit", Map.of("peer", peer, "styled", styled));
  }

  private static Row times(String name, Rival measured, Rival beside) {
    return new Row(name, measured.time(), beside.time());
  }

  private static Row bytes(String name, Rival measured, Rival beside) {
    return new Row(name, measured.allocation(), beside.allocation());
  }
}
