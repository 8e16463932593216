package dev.buckler.processor.layout.parse;

import dev.buckler.processor.layout.problem.Position;
import java.util.List;
import java.util.Set;

/** A parsed FXML file, with every {@code fx:id} that appears in it. */
public record Document(List<Import> imports, Tag root, Set<String> ids) {
  /** An {@code <?import ...?>} instruction. */
  public record Import(String name, Position at) {}
}
