package dev.buckler.bench.warm;

import dev.buckler.bench.form.FirstFrame;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The least that a stack of pages can be, for the peers that have none. */
final class SwappedPages implements Pages {
  private final Supplier<Node> maker;
  private final StackPane holder = new StackPane(new Pane());
  private final Deque<Node> covered = new ArrayDeque<>();

  SwappedPages(Supplier<Node> maker, boolean inWindow) {
    this.maker = maker;
    if (inWindow) {
      var stage = new Stage();
      stage.setScene(new Scene(holder, FirstFrame.WIDTH, FirstFrame.HEIGHT));
      stage.show();
    }
  }

  @Override
  public Parent holder() {
    return holder;
  }

  @Override
  public void open() {
    covered.push(holder.getChildren().set(0, maker.get()));
  }

  @Override
  public void close() {
    holder.getChildren().set(0, covered.pop());
  }
}
