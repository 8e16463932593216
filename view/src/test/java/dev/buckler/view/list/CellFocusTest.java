package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.view.Fx;
import dev.buckler.view.View;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class CellFocusTest extends ListFixture {
  private static final View<Person> EDITOR =
      cell -> {
        var name = new TextField();
        cell.with(name).twoWay(TextField::textProperty, person -> person.name);
        return name;
      };

  private final Directory<Person> model = Directory.of(Person.numbered(200));

  private Node focused() {
    Fx.pulse();
    return Fx.get(() -> stage.getScene().getFocusOwner());
  }

  private void checkFocusStaysWithItsItem(Control control, Runnable scrollAway) {
    Fx.click(cells(control).get(2).lookup(".text-field"));
    var first = (TextField) focused();
    act(() -> first.positionCaret(1));
    act(() -> model.items.add(0, new Person("new")));
    var second = (TextField) focused();
    act(() -> second.replaceSelection("-"));
    assertThat(model.items.subList(2, 5)).map(Person::toString).containsExactly("p1", "p-2", "p3");

    act(scrollAway);
    assertThat(focused()).isNotInstanceOf(TextField.class);
  }

  @Test
  void typingInACellOfAListNeverGoesOnInAnotherItem() {
    var list = new ListView<Person>();
    show(model, list, bind -> bind.items(list, vm -> vm.items).template(EDITOR));
    checkFocusStaysWithItsItem(list, () -> list.scrollTo(100));
  }

  @Test
  void typingInACellOfATableNeverGoesOnInAnotherItem() {
    var table = new TableView<Person>();
    show(
        model,
        table,
        bind ->
            bind.items(table, vm -> vm.items)
                .column(new TableColumn<>("Name"), Column.template(EDITOR)));
    checkFocusStaysWithItsItem(table, () -> table.scrollTo(100));
  }

  @Test
  void focusStaysThroughChangesAboveTheViewportAndWithAnEditedCopy() {
    var list = new ListView<Person>();
    show(model, list, bind -> bind.items(list, vm -> vm.items).template(EDITOR));
    act(() -> list.scrollTo(100));
    Fx.click(cells(list).get(3).lookup(".text-field"));
    String name = ((TextField) focused()).getText();
    int row = cells(list).get(3).getIndex();
    act(() -> model.items.addAll(0, Person.numbered(50)));
    assertThat(((TextField) focused()).getText()).isEqualTo(name);
    act(() -> model.items.set(row + 50, new Person("copy")));
    assertThat(((TextField) focused()).getText()).isEqualTo("copy");
  }

  @Test
  void undoInAReusedCellNeverBringsBackThePreviousItemsText() {
    var list = new ListView<Person>();
    show(model, list, bind -> bind.items(list, vm -> vm.items).template(EDITOR));
    var name = (TextField) cells(list).get(0).getGraphic();
    act(() -> name.replaceText(0, 2, "same"));
    act(() -> model.items.set(0, new Person("same")));
    assertThat(cells(list).get(0).getGraphic()).isSameAs(name);
    act(name::undo);
    assertThat(model.items.get(0)).hasToString("same");
  }
}
