package dev.buckler.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.sandec.jmemorybuddy.JMemoryBuddy;
import dev.buckler.viewmodel.convert.Converters;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;

class MountTest extends MountFixture {
  private final Model model = Fx.get(Model::new);
  private final Label label = new Label();

  @Test
  void everyBindingStillUpdatesAfterAGarbageCollection() {
    var field = new TextField();
    var button = new Button();
    Node root =
        mount(
                model,
                bind -> {
                  bind.with(label).oneWay(Label::textProperty, vm -> vm.name.concat("!"));
                  bind.with(field)
                      .twoWay(
                          TextField::textProperty,
                          vm -> vm.age.asObject(),
                          Converters.integer().asInteger());
                  bind.with(button).click(vm -> vm.save).shown(vm -> vm.age.greaterThan(5));
                  return new VBox(label, field, button);
                })
            .node();
    JMemoryBuddy.assertCollectable(new WeakReference<>(new Object()));
    Fx.run(
        () -> {
          model.name.set("Bo");
          model.active.set(false);
          field.setText("3");
        });
    assertThat(((Label) root.lookup(".label")).getText()).isEqualTo("Bo!");
    assertThat(button.isDisable()).isTrue();
    assertThat(button.isVisible()).isFalse();
  }

  @Test
  void closedViewIsNotReachableFromASingleton() {
    JMemoryBuddy.memoryTest(
        checker -> {
          var page = new Address("Oslo");
          Mounted view =
              mount(
                  page,
                  bind -> {
                    var field = new TextField();
                    bind.with(field)
                        .twoWay(TextField::textProperty, vm -> model.age, Converters.integer())
                        .oneWay(TextField::promptTextProperty, vm -> model.name.map(String::strip))
                        .styleClass("on", vm -> model.active)
                        .click(vm -> model.save);
                    return field;
                  });
          Fx.run(() -> ((TextField) view.node()).setText("unreadable"));
          Fx.run(view::close);
          checker.assertCollectable(view.node());
          checker.assertCollectable(page);
        });
  }

  @Test
  void closingEndsBindingsAndBehavioursAndLeavesTheModelOpen() {
    var field = new TextField();
    var events = new ArrayList<String>();
    Behavior<Node> noting =
        node -> {
          events.add("attached");
          return () -> events.add("detached");
        };
    show(
        model,
        bind -> bind.with(field).twoWay(TextField::textProperty, vm -> vm.name).behavior(noting));
    Fx.run(mounted::close);
    Fx.run(() -> field.setText("typed"));
    assertThat(model.name.get()).isEqualTo("Ada");
    Fx.run(() -> model.name.set("Bo"));
    assertThat(field.getText()).isEqualTo("typed");
    assertThat(events).containsExactly("attached", "detached");
    assertThat(model.save.canRun().get()).isTrue();
  }

  @Test
  void includedViewShowsItsPartOfTheModel() {
    model.address.set(new Address("Oslo"));
    View<Address> part =
        bind -> {
          bind.with(label).oneWay(Label::textProperty, address -> address.city);
          return label;
        };
    Mounted whole = mount(model, bind -> new VBox(bind.include(part, vm -> vm.address.get())));
    Fx.run(whole::close);
    Fx.run(() -> model.address.get().city.set("Rome"));
    assertThat(label.getText()).isEqualTo("Oslo");
  }

  @Test
  void deferredBindingsWaitUntilAskedFor() {
    var start = new AtomicReference<Runnable>();
    show(
        model,
        bind -> {
          start.set(bind.defer());
          bind.with(label).oneWay(Label::textProperty, vm -> vm.name);
        });
    assertThat(label.getText()).isEmpty();
    Fx.run(start.get());
    assertThat(label.getText()).isEqualTo("Ada");
  }

  @Test
  void viewThatFailsToBuildUndoesWhatItDid() {
    var undone = new AtomicBoolean();
    assertThatThrownBy(
            () ->
                mount(
                    model,
                    bind -> {
                      bind.onClose(() -> undone.set(true));
                      return null;
                    }))
        .hasMessage("a view of MountTest built null instead of a node");
    assertThat(undone).isTrue();
  }

  @Test
  void mountingOffTheUiThreadIsRefused() {
    assertThatThrownBy(() -> Views.mount(bind -> label, model))
        .hasMessageStartingWith("Mount a view on the JavaFX application thread");
  }
}
