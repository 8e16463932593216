package dev.buckler.behaviour;

import dev.buckler.view.Binder;
import dev.buckler.view.View;
import dev.buckler.view.page.PageHost;
import dev.buckler.viewmodel.convert.Converters;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.layout.VBox;

/** Shows a probe. Its controls have ids such as {@code A-act}. */
class ProbeView implements View<Probe<?>> {
  @Override
  public Node build(Binder<Probe<?>> bind) {
    var title = new Label();
    var input = new TextField();
    var act = new Button("Act");
    var enter = new Button("Enter");
    var list = new ListView<Integer>();
    list.getItems().setAll(IntStream.range(0, 200).boxed().toList());
    list.setPrefHeight(100);
    enter.setDefaultButton(true);
    bind.with(title).oneWay(Label::textProperty, Probe::title, Converters.phrase());
    bind.with(input)
        .once(Node::idProperty, vm -> vm.name + "-input")
        .twoWay(TextField::textProperty, vm -> vm.input);
    bind.with(act).once(Node::idProperty, vm -> vm.name + "-act").click(vm -> vm.act);
    bind.with(enter).once(Node::idProperty, vm -> vm.name + "-enter").click(vm -> vm.enter);
    bind.with(list).once(Node::idProperty, vm -> vm.name + "-list");
    bind.shortcut(new KeyCodeCombination(KeyCode.F5), vm -> vm.shortcut);
    bind.forEachModel(
        vm -> {
          vm.step("bind");
          return () -> vm.step("unbind");
        });
    Node nested = bind.include(new PageHost(), vm -> vm.nested.get());
    var box = new VBox(8, title, input, act, enter, list, nested);
    box.setPadding(new Insets(12));
    return box;
  }
}
