package dev.buckler.bench.warm;

import dev.buckler.bench.form.Outline;
import dev.buckler.view.Mounted;
import dev.buckler.view.View;
import dev.buckler.view.Views;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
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
      List<String> built = Outline.of(Views.mount(view, this).node());
      Check.same("The number of controls", size, built.size());
      Check.same("The hand-written form", built, Outline.of(grid(size)));
    }
  }

  /** Properties that are made for each run, as a page's are when it opens. */
  @State(Scope.Thread)
  public static class NewProperties {
    @Param("10000")
    public int size;

    private List<StringProperty> create() {
      List<StringProperty> properties = new ArrayList<>(size);
      for (int i = 0; i < size; i++) {
        properties.add(new SimpleStringProperty(""));
      }
      return properties;
    }
  }

  /** Labels and properties that outlive every run, and so many collections. */
  @State(Scope.Thread)
  public static class OldLabels {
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

  /** The same controls from a loop, which shows how much of the growth is JavaFX's. */
  @Benchmark
  public Node buildByHand(Controls controls) {
    return grid(controls.size);
  }

  private static GridPane grid(int size) {
    List<Node> cells = new ArrayList<>(size);
    for (int row = 0; row < size / 2; row++) {
      var label = new Label("Field " + row);
      GridPane.setConstraints(label, 0, row);
      var field = new TextField();
      field.setId("field" + row);
      GridPane.setConstraints(field, 1, row);
      cells.add(label);
      cells.add(field);
    }
    var grid = new GridPane(8, 4);
    grid.getChildren().addAll(cells);
    return grid;
  }

  /** Binds each target, changes each source once, and unbinds. */
  @Benchmark
  public void bindNew(NewProperties properties) {
    List<StringProperty> sources = properties.create();
    List<StringProperty> targets = properties.create();
    Mounted mounted = ManyLabels.bindEach(targets, target -> target, sources);
    sources.forEach(source -> source.set("Oslo"));
    mounted.close();
    targets.forEach(target -> Check.same("A target", "Oslo", target.get()));
  }

  /** The same with labels that exist already. */
  @Benchmark
  public void bindOld(OldLabels old) {
    Mounted mounted = old.labels.bindWithBuckler();
    old.labels.changeAll();
    mounted.close();
  }

  /** The same with JavaFX's own binding, which shows how much of the growth is the collector's. */
  @Benchmark
  public void bindOldByHand(OldLabels old) {
    old.labels.bindWithJavaFx();
    old.labels.changeAll();
    old.labels.unbindJavaFx();
  }
}
