package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.view.Fx;
import dev.buckler.viewmodel.collection.KeyedList;
import dev.buckler.viewmodel.collection.LiveLists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for the selection of every control with rows. */
class SelectionTest extends ListFixture {
  enum Kind {
    LIST,
    TILES,
    TABLE,
    TREE,
    TREE_TABLE
  }

  record Entry(int id, String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final Directory<String> model = Directory.of(List.of("c", "a", "d", "b"));
  private Control control;

  private <T> void show(Kind kind, Directory<T> shown, Consumer<Rows<Directory<T>, T, ?>> more) {
    var list = kind == Kind.TILES ? new TileView<T>() : new ListView<T>();
    var table = new TableView<T>();
    var tree = new TreeView<T>();
    var treeTable = new TreeTableView<T>();
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    treeTable.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    control =
        switch (kind) {
          case LIST, TILES -> list;
          case TABLE -> table;
          case TREE -> tree;
          case TREE_TABLE -> treeTable;
        };
    Column<T> text = Column.of(item -> item);
    show(
        shown,
        control,
        bind ->
            more.accept(
                switch (kind) {
                  case LIST, TILES -> bind.items(list, vm -> vm.items);
                  case TABLE ->
                      bind.items(table, vm -> vm.items).column(new TableColumn<>("Text"), text);
                  case TREE -> bind.items(tree, vm -> vm.items, item -> List.of());
                  case TREE_TABLE ->
                      bind.items(treeTable, vm -> vm.items, item -> List.of())
                          .column(new TreeTableColumn<>("Text"), text);
                }));
  }

  @ParameterizedTest
  @EnumSource
  void selectionWorksInBothDirections(Kind kind) {
    model.selected.set("d");
    show(kind, model, rows -> rows.selected(vm -> vm.selected));
    assertThat(selectedRows(control)).containsExactly("d");
    Fx.click(cells(control).get(1));
    assertThat(model.selected.get()).isEqualTo("a");
    act(() -> model.selected.set(null));
    assertThat(selectedRows(control)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void selectionFollowsTheItemThroughSortingFilteringAndInsertion(Kind kind) {
    var hidden = new SimpleStringProperty();
    var shown =
        new Directory<>(
            LiveLists.filtered(model.items, hidden, (item, text) -> !item.equals(text)));
    show(
        kind,
        shown,
        rows -> {
          rows.selected(vm -> vm.selected);
          rows.onSelect(vm -> vm.note);
        });
    Fx.click(cells(control).get(3));
    List<Runnable> changes =
        List.of(
            () -> FXCollections.sort(model.items),
            () -> model.items.add(0, "first"),
            () -> hidden.set("a"),
            () -> model.items.setAll("x", "y", "b"));
    for (Runnable change : changes) {
      act(change);
      assertThat(selectedRows(control)).containsExactly("b");
    }
    act(() -> hidden.set("b"));
    assertThat(selectedRows(control)).isEmpty();
    act(() -> hidden.set(null));
    assertThat(selectedRows(control)).containsExactly("b");
    assertThat(shown.selected.get()).isEqualTo("b");
    assertThat(shown.ran).containsExactly("b");
  }

  @ParameterizedTest
  @EnumSource
  void oneUserActionRunsItsCommandOnce(Kind kind) {
    show(
        kind,
        model,
        rows -> {
          rows.selectedItems(vm -> vm.chosen);
          rows.onMultiSelect(vm -> vm.note);
        });
    Fx.click(cells(control).get(2));
    clickWith(KeyCode.SHIFT, cells(control).get(0));
    clickWith(KeyCode.CONTROL, cells(control).get(1));
    assertThat(model.ran).containsExactly(List.of("d"), List.of("c", "a", "d"), List.of("c", "d"));
    assertThat(model.chosen).containsExactly("c", "d");
    act(() -> model.chosen.setAll("b", "a"));
    assertThat(selectedRows(control)).containsExactly("a", "b");
    act(() -> FXCollections.sort(model.items));
    assertThat(selectedRows(control)).containsExactly("a", "b");
    assertThat(model.ran).hasSize(3);
  }

  @ParameterizedTest
  @EnumSource
  void bindingNeverChangesTheModel(Kind kind) {
    model.selected.set("absent");
    model.chosen.setAll("absent", "b", "c");
    show(
        kind,
        model,
        rows -> {
          rows.selected(vm -> vm.selected);
          rows.selectedItems(vm -> vm.chosen);
          rows.onSelect(vm -> vm.note);
        });
    assertThat(selectedRows(control)).containsExactly("c", "b");
    act(model.items::clear);
    act(mounted::close);
    assertThat(model.selected.get()).isEqualTo("absent");
    assertThat(model.chosen).containsExactly("absent", "b", "c");
    assertThat(model.ran).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void keyboardAloneSelectsAndActivates(Kind kind) {
    model.selected.set("c");
    show(
        kind,
        model,
        rows -> {
          rows.selected(vm -> vm.selected);
          rows.onActivate(vm -> vm.note);
        });
    act(control::requestFocus);
    act(() -> model.items.add(0, "first"));
    Fx.press(kind == Kind.TILES ? KeyCode.RIGHT : KeyCode.DOWN);
    Fx.press(KeyCode.ENTER);
    assertThat(model.selected.get()).isEqualTo("a");
    assertThat(model.ran).containsExactly("a");
  }

  @ParameterizedTest
  @EnumSource
  void doubleClickActivatesAnItemAndNotTheEmptySpace(Kind kind) {
    show(kind, model, rows -> rows.onActivate(vm -> vm.note));
    doubleClick(cells(control).get(1));
    doubleClick(control.lookup(".clipped-container"));
    assertThat(model.ran).containsExactly("a");
  }

  @ParameterizedTest
  @EnumSource
  void refreshingByKeyKeepsSelectionAndScrollPosition(Kind kind) {
    var entries = new KeyedList<Entry>(Entry::id);
    entries.refresh(IntStream.range(0, 900).mapToObj(id -> new Entry(id, "old" + id)).toList());
    var shown = new Directory<>(entries);
    show(kind, shown, rows -> rows.selected(vm -> vm.selected));
    act(() -> shown.selected.set(entries.get(500)));
    assertThat(selectedRows(control)).containsExactly("old500");
    double y = cells(control).get(rows(control).indexOf("old500")).getLayoutY();
    act(
        () ->
            entries.refresh(
                IntStream.range(-300, 800).mapToObj(id -> new Entry(id, "new" + id)).toList()));
    assertThat(cells(control).get(rows(control).indexOf("new500")).getLayoutY())
        .isCloseTo(y, Offset.offset(1.0));
    assertThat(selectedRows(control)).containsExactly("new500");
    assertThat(shown.selected.get()).isEqualTo(new Entry(500, "new500"));
  }

  @ParameterizedTest
  @EnumSource
  void emptyViewShowsWhileThereAreNoItems(Kind kind) {
    show(kind, model, rows -> rows.empty(bind -> new Label("Nobody")));
    assertThat(read(control)).doesNotContain("Nobody");
    act(model.items::clear);
    assertThat(read(control)).contains("Nobody");
  }

  @ParameterizedTest
  @EnumSource
  void nearingTheEndAsksForMoreOnceForEachStateOfTheList(Kind kind) {
    var shown = Directory.of(Person.numbered(300));
    show(
        kind,
        shown,
        rows -> {
          rows.selected(vm -> vm.selected);
          rows.onNearEnd(vm -> vm.more);
        });
    assertThat(shown.ran).isEmpty();
    act(() -> shown.selected.set(shown.items.get(285)));
    act(() -> shown.selected.set(shown.items.get(299)));
    Fx.await(() -> shown.ran.size() == 1);
    act(() -> shown.items.addAll(Person.numbered(300)));
    act(() -> shown.allowed.set(false));
    act(() -> shown.selected.set(shown.items.get(599)));
    assertThat(shown.ran).hasSize(1);
    act(() -> shown.allowed.set(true));
    assertThat(shown.ran).hasSize(2);
  }

  @ParameterizedTest
  @EnumSource
  void contextMenuRunsACommandWithTheItemThatItOpenedOn(Kind kind) {
    var entry = new MenuItem();
    show(
        kind,
        model,
        rows ->
            rows.contextMenu(
                menu ->
                    menu.add(entry, vm -> vm.note)
                        .once(MenuItem::textProperty, item -> "Open " + item)));
    requestMenu(cells(control).get(2), false);
    assertThat(entry.getText()).isEqualTo("Open d");
    Fx.press(KeyCode.DOWN);
    Fx.press(KeyCode.ENTER);
    assertThat(model.ran).containsExactly("d");
    Fx.click(cells(control).get(1));
    requestMenu(control, true);
    assertThat(entry.getText()).isEqualTo("Open a");
    act(mounted::close);
    assertThat(entry.getParentPopup().isShowing()).isFalse();
  }

  private static void requestMenu(Node target, boolean byKey) {
    act(
        () ->
            target.fireEvent(
                new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 900, 600, byKey, null)));
  }

  @ParameterizedTest
  @EnumSource
  void itemThatTheModelSelectsIsScrolledIntoSightOnlyIfItIsNot(Kind kind) {
    var shown = Directory.of(Person.numbered(500));
    shown.selected.set(shown.items.get(300));
    show(kind, shown, rows -> rows.selected(vm -> vm.selected));
    List<String> before = rows(control);
    assertThat(selectedRows(control)).containsExactly("p300");
    act(() -> shown.selected.set(shown.items.get(301)));
    assertThat(rows(control)).isEqualTo(before);
  }

  @ParameterizedTest
  @EnumSource
  void searchThatDropsEverythingInSightStartsFromTheTop(Kind kind) {
    var shown = Directory.of(Person.numbered(5_000));
    show(kind, shown, rows -> rows.selected(vm -> vm.selected));
    act(() -> shown.selected.set(shown.items.get(4_000)));
    act(() -> shown.items.setAll(Person.numbered(2_000)));
    assertThat(rows(control)).startsWith("p0");
  }

  @Test
  void itemWhoseHashCodeChangesStaysSelected() {
    List<String> mutable = new ArrayList<>(List.of("a"));
    var shown = Directory.of(List.of(List.of("z"), mutable));
    show(Kind.LIST, shown, rows -> rows.selectedItems(vm -> vm.chosen));
    Fx.click(cells(control).get(1));
    act(() -> mutable.add("b"));
    act(() -> FXCollections.reverse(shown.items));
    assertThat(selectedRows(control)).containsExactly("[a, b]");
  }

  @Test
  void oneOfTwoEqualItemsStaysSelected() {
    var twins = Directory.of(List.of("a", "a", "a"));
    show(Kind.LIST, twins, rows -> rows.selected(vm -> vm.selected));
    Fx.click(cells(control).get(1));
    act(() -> twins.items.add(0, "b"));
    assertThat(((ListView<?>) control).getSelectionModel().getSelectedIndices()).containsExactly(2);
  }

  @Test
  void selectionThatTheModelCorrectsShowsCorrected() {
    model.selected.subscribe(item -> model.selected.set("d".equals(item) ? "b" : item));
    show(Kind.LIST, model, rows -> rows.selected(vm -> vm.selected));
    Fx.click(cells(control).get(2));
    assertThat(selectedRows(control)).containsExactly("b");
  }

  @Test
  void commandMayChangeTheListThatItWasSelectedFrom() {
    model.selected.subscribe(item -> model.items.remove(item));
    show(Kind.LIST, model, rows -> rows.selected(vm -> vm.selected));
    Fx.click(cells(control).get(1));
    assertThat(rows(control)).containsExactly("c", "d", "b");
    assertThat(selectedRows(control)).isEmpty();
  }
}
