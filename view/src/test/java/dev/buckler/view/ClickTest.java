package dev.buckler.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;

class ClickTest extends MountFixture {
  private final Model model = Fx.get(Model::new);
  private final Button button = new Button("Go");

  @Test
  void buttonsMenuItemsAndPlainNodesRunCommands() {
    var item = new MenuItem();
    var shape = new Rectangle(40, 40);
    show(
        model,
        bind -> {
          bind.with(button).click(vm -> vm.save);
          bind.with(item).click(vm -> vm.greet, vm -> "menu");
          bind.with(shape).click(vm -> vm.greet, vm -> vm.name.get());
        },
        button,
        shape);
    Fx.click(button);
    Fx.run(item::fire);
    Fx.run(() -> model.name.set("Bo"));
    Fx.click(shape);
    Fx.run(shape::requestFocus);
    Fx.press(KeyCode.ENTER);
    assertThat(model.ran).containsExactly(41, "menu", "Bo", "Bo");
  }

  @Test
  void disabledStateFollowsTheCommandWithNoManualRefresh() {
    var item = new MenuItem();
    show(model, bind -> List.of(button, item).forEach(c -> bind.with(c).click(vm -> vm.save)));
    Fx.run(() -> model.active.set(false));
    assertThat(button.isDisable() && item.isDisable()).isTrue();
    Fx.run(() -> model.active.set(true));
    assertThat(button.isDisable() || item.isDisable()).isFalse();
  }

  @Test
  void buttonGetsItsFocusBackWhenItsCommandHasFinished() {
    show(model, bind -> bind.with(button).click(vm -> vm.load), button);
    Fx.click(button);
    Fx.await(() -> button.isDisable() && button.getScene().getFocusOwner() != button);
    model.answer.complete(null);
    Fx.await(() -> !button.isDisable());
    assertThat(button.getScene().getFocusOwner()).isSameAs(button);
  }

  @Test
  void shortcutWorksOnlyWhileItsViewIsShowingAndOpen() {
    var field = new TextField();
    show(model, bind -> bind.shortcut(KeyCombination.valueOf("Ctrl+S"), vm -> vm.save), field);
    Fx.press(KeyCode.CONTROL, KeyCode.S);
    assertThat(model.ran).hasSize(1);
    Fx.run(() -> mounted.node().setVisible(false));
    Fx.press(KeyCode.CONTROL, KeyCode.S);
    Fx.run(() -> mounted.node().setVisible(true));
    Fx.run(mounted::close);
    Fx.press(KeyCode.CONTROL, KeyCode.S);
    assertThat(model.ran).hasSize(1);
  }

  @Test
  void commandSeesWhatIsStillTypedInASpinner() {
    var spinner = new Spinner<Integer>(0, 100, 0);
    spinner.setEditable(true);
    show(
        model,
        bind -> {
          bind.with(spinner)
              .twoWay(s -> s.getValueFactory().valueProperty(), vm -> vm.age.asObject());
          bind.shortcut(KeyCombination.valueOf("Ctrl+S"), vm -> vm.save);
        },
        spinner);
    Fx.type(spinner.getEditor(), "57");
    Fx.press(KeyCode.CONTROL, KeyCode.S);
    assertThat(model.ran).containsExactly(57);
  }

  @Test
  void commandSeesWhatIsStillTypedInACell() {
    var list = new ListView<>(FXCollections.observableArrayList("old"));
    list.setEditable(true);
    list.setCellFactory(TextFieldListCell.forListView());
    var item = new MenuItem();
    show(model, bind -> bind.with(item).click(vm -> vm.greet, vm -> list.getItems().get(0)), list);
    Fx.run(() -> list.edit(0));
    Fx.pulse();
    Fx.type((TextField) list.lookup(".text-field"), "new");
    Fx.run(item::fire);
    assertThat(model.ran).containsExactly("new");
  }

  @Test
  void clickOnSomethingThatCannotBeClickedIsRefused() {
    assertThatThrownBy(() -> show(model, bind -> bind.with(new Tab()).click(vm -> vm.save)))
        .hasMessage("click needs a Node, and Tab is none");
  }
}
