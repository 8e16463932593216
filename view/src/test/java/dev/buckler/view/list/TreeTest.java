package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.view.Fx;
import java.util.ArrayList;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TreeTest extends ListFixture {
  private final Person cy = new Person("Cy");
  private final Person bo = new Person("Bo", cy);
  private final Person ada = new Person("Ada", bo, new Person("Al"));
  private final Person zoe = new Person("Zoe");
  private final Directory<Person> model = Directory.of(List.of(ada, zoe));
  private final TreeView<Person> tree = new TreeView<>();

  private void showTree(Branches<Person> branches) {
    show(
        model,
        tree,
        bind ->
            bind.items(tree, vm -> vm.items, branches)
                .template(NAME)
                .selected(vm -> vm.selected)
                .onSelect(vm -> vm.note));
  }

  private void expand(int row, boolean expanded) {
    act(() -> tree.getTreeItem(row).setExpanded(expanded));
  }

  private boolean hasArrow(int row) {
    Node arrow = ((TreeCell<?>) cells(tree).get(row)).getDisclosureNode();
    return arrow != null && arrow.isVisible() && arrow.getScene() != null;
  }

  @Test
  void childrenAreLoadedOnExpansion() {
    List<Person> asked = new ArrayList<>();
    showTree(
        Branches.<Person>of(
                person -> {
                  asked.add(person);
                  return person.reports;
                })
            .leafWhen(person -> person == zoe));
    assertThat(asked).isEmpty();
    assertThat(List.of(hasArrow(0), hasArrow(1))).containsExactly(true, false);
    Fx.click(cells(tree).get(0));
    Fx.press(KeyCode.RIGHT);
    assertThat(rows(tree)).containsExactly("Ada", "Bo", "Al", "Zoe");
    assertThat(asked).containsExactly(ada);
  }

  @Test
  void treeFollowsChangesAtEveryLevelAndKeepsWhatIsExpanded() {
    showTree(person -> person.reports);
    expand(0, true);
    expand(1, true);
    Fx.click(cells(tree).get(2));
    act(() -> bo.reports.add(0, new Person("Di")));
    act(() -> FXCollections.reverse(ada.reports));
    act(() -> FXCollections.reverse(model.items));
    assertThat(rows(tree)).containsExactly("Zoe", "Ada", "Al", "Bo", "Di", "Cy");
    assertThat(selectedRows(tree)).containsExactly("Cy");
    assertThat(model.ran).containsExactly(cy);
  }

  @Test
  void changesInsideAClosedBranchShowWhenItOpens() {
    showTree(Branches.<Person>of(person -> person.reports).expandedWhen(person -> true));
    assertThat(rows(tree)).containsExactly("Ada", "Bo", "Cy", "Al", "Zoe");
    expand(0, false);
    act(() -> bo.reports.add(new Person("Di")));
    expand(0, true);
    assertThat(rows(tree)).containsExactly("Ada", "Bo", "Cy", "Di", "Al", "Zoe");
  }

  @Test
  void openingAndClosingABranchAboveIsNoNewSelection() {
    showTree(person -> person.reports);
    Fx.click(cells(tree).get(1));
    for (boolean expanded : new boolean[] {true, false, true, false}) {
      expand(0, expanded);
      assertThat(selectedRows(tree)).containsExactly("Zoe");
    }
    assertThat(model.ran).containsExactly(zoe);
  }

  @Test
  void itemThatTheModelSelectsIsRevealed() {
    model.items.addAll(0, Person.numbered(200));
    model.selected.set(cy);
    showTree(person -> person.reports);
    assertThat(selectedRows(tree)).containsExactly("Cy");
    expand(200, false);
    act(() -> model.selected.set(model.items.get(0)));
    model.ran.clear();
    act(() -> model.selected.set(cy));
    assertThat(selectedRows(tree)).containsExactly("Cy");
    assertThat(model.ran).isEmpty();
  }

  @Test
  void searchForAnItemThatIsNowhereEndsInATreeThatDoesNot() {
    model.selected.set(cy);
    showTree(person -> List.of(new Person("left"), new Person("right")));
    assertThat(rows(tree)).containsExactly("Ada", "Zoe");
  }

  @Test
  void selectedItemInABranchThatIsNotLoadedShowsOnceThatOpens() {
    model.selected.set(bo);
    showTree(Branches.<Person>of(person -> person.reports).leafWhen(person -> false));
    assertThat(rows(tree)).containsExactly("Ada", "Zoe");
    expand(0, true);
    assertThat(selectedRows(tree)).containsExactly("Bo");
    assertThat(model.ran).isEmpty();
  }

  @Test
  void closingTheBranchOfTheSelectedItemSelectsTheBranch() {
    model.selected.set(cy);
    showTree(Branches.<Person>of(person -> person.reports).expandedWhen(person -> true));
    Fx.click(((TreeCell<?>) cells(tree).get(0)).getDisclosureNode());
    assertThat(selectedRows(tree)).containsExactly("Ada");
    assertThat(model.ran).containsExactly(ada);
  }

  @Test
  void slowChildrenMayArriveFromAnotherThread() {
    showTree(Branches.<Person>of(person -> person.reports).leafWhen(person -> false));
    expand(1, true);
    zoe.reports.add(new Person("Yu"));
    Fx.pulse();
    assertThat(rows(tree)).containsExactly("Ada", "Zoe", "Yu");
  }

  @Test
  void leafThatGainsAChildGetsAnArrow() {
    showTree(person -> person.reports);
    assertThat(hasArrow(1)).isFalse();
    act(() -> zoe.reports.add(new Person("Yu")));
    assertThat(hasArrow(1)).isTrue();
    expand(1, true);
    assertThat(rows(tree)).endsWith("Zoe", "Yu");
    act(zoe.reports::clear);
    assertThat(hasArrow(1)).isFalse();
  }

  @Test
  void childrenFunctionThatThrowsIsReportedOnce() {
    showTree(
        person -> {
          throw new IllegalStateException("no children");
        });
    assertThat(rows(tree)).containsExactly("Ada", "Zoe");
    assertThat(takeFailures()).containsExactly("TreeView in a view of ListFixture: no children");
  }

  @Test
  void treeTableSortsEachLevelAndEdits() {
    var table = new TreeTableView<Person>();
    var name = new TreeTableColumn<Person, Person>("Name");
    name.setPrefWidth(200);
    model.selected.set(cy);
    show(
        model,
        table,
        bind ->
            bind.items(
                    table,
                    vm -> vm.items,
                    Branches.<Person>of(person -> person.reports).expandedWhen(person -> true))
                .column(name, Column.editable(person -> person.name))
                .selected(vm -> vm.selected));
    act(() -> table.getSortOrder().add(name));
    assertThat(rows(table)).containsExactly("Ada", "Al", "Bo", "Cy", "Zoe");
    assertThat(selectedRows(table)).containsExactly("Cy");
    assertThat(ada.reports).startsWith(bo);
    act(table::requestFocus);
    Fx.press(KeyCode.F2);
    Fx.type((TextField) table.lookup(".cell-editor"), "Cyd");
    Fx.press(KeyCode.ENTER);
    assertThat(cy.name.get()).isEqualTo("Cyd");
  }
}
