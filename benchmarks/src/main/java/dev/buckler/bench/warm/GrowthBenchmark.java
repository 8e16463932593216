package dev.buckler.bench.warm;

import dev.buckler.bench.form.Outline;
import dev.buckler.view.Mounted;
import dev.buckler.view.View;
import dev.buckler.view.Views;
import javafx.scene.Node;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The same work at two sizes. */
public class GrowthBenchmark {
  /** A generated layout, which the run puts on the class path. */
  @State(Scope.Thread)
  public static class Controls {
    @Param("500")
    public int size;

    @SuppressWarnings("NullAway.Init")
    private View<Object> view;

    @Setup
    @SuppressWarnings("unchecked") // the generator writes a View<Object>
    public void load() throws ReflectiveOperationException {
      view =
          (View<Object>)
              Class.forName("layouts.Form" + size + "_0")
                  .asSubclass(View.class)
                  .getConstructor()
                  .newInstance();
      Check.same("The number of controls", size, Outline.of(Views.mount(view, this).node()).size());
    }
  }

  /** Labels and properties that exist already, so that only the bindings are timed. */
  @State(Scope.Thread)
  public static class Bindings {
    @Param("10000")
    public int size;

    @SuppressWarnings("NullAway.Init")
    private ManyLabels labels;

    @Setup
    public void create() {
      labels = new ManyLabels(size);
    }

    @TearDown(Level.Iteration)
    public void check() {
      labels.checkShown();
    }
  }

  @Benchmark
  public Node build(Controls controls) {
    return Views.mount(controls.view, controls).node();
  }

  /** Binds each label, changes each property once, and unbinds. */
  @Benchmark
  public void bind(Bindings bindings) {
    Mounted mounted = bindings.labels.bindWithBuckler();
    bindings.labels.changeAll();
    mounted.close();
  }

  /** The same with JavaFX's own binding, which shows how much of the growth is the machine's. */
  @Benchmark
  public void bindByHand(Bindings bindings) {
    bindings.labels.bindWithJavaFx();
    bindings.labels.changeAll();
    bindings.labels.unbindJavaFx();
  }
}
