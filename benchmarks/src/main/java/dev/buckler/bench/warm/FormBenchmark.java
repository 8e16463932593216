package dev.buckler.bench.warm;

import dev.buckler.bench.form.FormControls;
import dev.buckler.bench.form.Outline;
import dev.buckler.bench.form.plain.HandWrittenForm;
import dev.buckler.view.View;
import dev.buckler.view.Views;
import java.io.IOException;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Builds the nodes of the 50-control form, and binds nothing. */
@State(Scope.Thread)
public class FormBenchmark {
  private static final URL FXML =
      Objects.requireNonNull(FormControls.class.getResource("Form.fxml"));

  private final View<Object> view = new UnboundForm();

  @Benchmark
  public Node buckler() {
    return Views.mount(view, this).node();
  }

  @Benchmark
  public Node handWritten() {
    return new HandWrittenForm().root;
  }

  @Benchmark
  public Node fxmlLoader() throws IOException {
    var loader = new FXMLLoader(FXML);
    loader.setControllerFactory(type -> new FormControls());
    return loader.load();
  }

  @TearDown
  public void check() throws IOException {
    List<String> expected = Outline.of(handWritten());
    Check.same("The number of controls", 50, expected.size());
    Check.same("Buckler's form", expected, Outline.of(buckler()));
    Check.same("FXMLLoader's form", expected, Outline.of(fxmlLoader()));
  }
}
