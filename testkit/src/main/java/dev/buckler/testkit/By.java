package dev.buckler.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.text.Text;
import javafx.stage.Window;

/** Describes a node that a {@link User} can see, in any window. */
public final class By {
  private final String description;
  private final Predicate<Node> test;

  private By(String description, Predicate<Node> test) {
    this.description = description;
    this.test = test;
  }

  /** The node with this id, which in a layout is its {@code fx:id}. */
  public static By id(String id) {
    return new By("#" + id, node -> id.equals(node.getId()));
  }

  /** A node with this style class. */
  public static By styleClass(String name) {
    return new By("." + name, node -> node.getStyleClass().contains(name));
  }

  /** A label, button, cell, field or text that shows exactly this. */
  public static By text(String text) {
    return new By("\"" + text + "\"", node -> text.equals(textOf(node)));
  }

  /** Like {@link #text}, for a part of what it shows. */
  public static By textContaining(String part) {
    return new By("text containing \"" + part + "\"", node -> textOf(node).contains(part));
  }

  /** Such a node inside {@code area}. */
  public By in(By area) {
    return new By(this + " in " + area, node -> test.test(node) && area.surrounds(node));
  }

  private boolean surrounds(Node node) {
    return Stream.<Node>iterate(node.getParent(), Objects::nonNull, Node::getParent).anyMatch(test);
  }

  /** The first match, in the newest window. An enabled one wins, as that is not under a dialog. */
  Optional<Node> find() {
    List<Node> found = visibleNodes().filter(test).toList();
    return found.stream()
        .filter(node -> !node.isDisabled())
        .findFirst()
        .or(() -> found.stream().findFirst());
  }

  static List<String> visibleTexts() {
    return visibleNodes().map(By::textOf).filter(text -> !text.isBlank()).distinct().toList();
  }

  static String textOf(Node node) {
    String text = null;
    if (node instanceof Labeled labeled) {
      text = labeled.getText();
    } else if (node instanceof TextInputControl field) {
      text = field.getText();
    } else if (node instanceof Text shape) {
      text = shape.getText();
    }
    return Objects.requireNonNullElse(text, "");
  }

  private static Stream<Node> visibleNodes() {
    List<Window> windows = new ArrayList<>(Window.getWindows());
    Collections.reverse(windows);
    List<Node> nodes = new ArrayList<>();
    for (Window window : windows) {
      if (window.getScene() != null) {
        collect(window.getScene().getRoot(), nodes);
      }
    }
    return nodes.stream();
  }

  private static void collect(Node node, List<Node> nodes) {
    if (node.isVisible()) {
      nodes.add(node);
      if (node instanceof Parent parent) {
        parent.getChildrenUnmodifiable().forEach(child -> collect(child, nodes));
      }
    }
  }

  /** The description that failures show. */
  @Override
  public String toString() {
    return description;
  }
}
