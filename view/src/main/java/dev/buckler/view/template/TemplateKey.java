package dev.buckler.view.template;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.Binder;
import dev.buckler.view.View;
import dev.buckler.view.internal.template.Indirect;
import javafx.scene.Node;

/**
 * Stands for a template that {@link Templates} define elsewhere. A key is a view, so it goes
 * wherever one does. Keys are compared by identity: keep each in a constant.
 *
 * @param <T> the template's model
 */
public final class TemplateKey<T> implements View<T> {
  private final String name;

  /** Creates a key. The {@code name} is for error messages. */
  public TemplateKey(String name) {
    this.name = requireNonNull(name, "name");
  }

  /**
   * Builds a pane that holds the nearest definition. A missing one is reported when it is shown.
   */
  @Override
  public Node build(Binder<T> bind) {
    return Indirect.inPane(this, bind);
  }

  @Override
  public String toString() {
    return name;
  }
}
