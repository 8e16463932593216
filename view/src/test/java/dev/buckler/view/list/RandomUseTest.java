package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.view.Fx;
import dev.buckler.view.View;
import dev.buckler.view.template.Cells;
import dev.buckler.view.template.Selector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeView;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random changes, scrolls and selections, checked against a plain list and a plain set. */
class RandomUseTest extends ListFixture {
  private static final View<Person> CELL =
      Selector.of(Person.class)
          .whenever(person -> person.active, NAME)
          .otherwise(Cells.liveText(person -> person.name.concat("?")));

  enum Kind {
    LIST,
    TILES,
    TABLE,
    TREE
  }

  private record Subject(
      Control control, MultipleSelectionModel<?> selection, IntConsumer scrollTo) {}

  private final List<Person> plain = new ArrayList<>();
  private final Set<Person> selected = new HashSet<>();
  private Directory<Person> model;
  private int born;

  @Property(tries = 12, seed = "5", shrinking = ShrinkingMode.OFF)
  void eachVisibleCellMatchesAPlainList(@ForAll Kind kind, @ForAll long seed) {
    startToolkit();
    var random = new Random(seed);
    plain.clear();
    selected.clear();
    plain.addAll(Person.numbered(120));
    model = Directory.of(plain);
    try {
      Subject subject = showAs(kind);
      for (int step = 0; step < 30; step++) {
        act(
            () ->
                IntStream.rangeClosed(0, random.nextInt(3))
                    .forEach(unused -> change(random, subject)));
        check(subject.control);
      }
    } finally {
      closeWindows();
    }
  }

  private Subject showAs(Kind kind) {
    if (kind == Kind.TABLE) {
      var table = new TableView<Person>();
      var column = new TableColumn<Person, Person>();
      column.setPrefWidth(300);
      show(
          model,
          table,
          bind ->
              bind.items(table, vm -> vm.items)
                  .column(column, Column.template(CELL))
                  .selectedItems(vm -> vm.chosen));
      return new Subject(table, table.getSelectionModel(), table::scrollTo);
    } else if (kind == Kind.TREE) {
      var tree = new TreeView<Person>();
      show(
          model,
          tree,
          bind ->
              bind.items(tree, vm -> vm.items, p -> p.reports)
                  .template(CELL)
                  .selectedItems(vm -> vm.chosen));
      return new Subject(tree, tree.getSelectionModel(), tree::scrollTo);
    }
    var list = kind == Kind.TILES ? new TileView<Person>() : new ListView<Person>();
    show(
        model,
        list,
        bind -> bind.items(list, vm -> vm.items).template(CELL).selectedItems(vm -> vm.chosen));
    return new Subject(list, list.getSelectionModel(), list::scrollTo);
  }

  private void change(Random random, Subject subject) {
    int at = random.nextInt(Math.max(1, plain.size()));
    int end = Math.min(plain.size(), at + random.nextInt(30));
    long shuffle = random.nextLong();
    List<Person> fresh =
        Stream.generate(() -> new Person("n" + born++)).limit(1 + random.nextInt(30)).toList();
    switch (plain.isEmpty() ? 0 : random.nextInt(10)) {
      case 0 -> inBoth(list -> list.addAll(at, fresh));
      case 1 -> inBoth(list -> list.addAll(fresh));
      case 2 -> inBoth(list -> list.subList(at, end).clear());
      case 3 -> inBoth(list -> list.set(at, fresh.get(0)));
      case 4 ->
          inBoth(
              list ->
                  list.sort(
                      Comparator.comparing(
                          p -> new Random(shuffle ^ p.toString().hashCode()).nextLong())));
      case 5 -> plain.get(at).active.set(!plain.get(at).active.get());
      case 6 -> plain.get(at).name.set("r" + born++);
      case 7 -> subject.scrollTo.accept(at);
      case 8 -> {
        boolean adds = !selected.contains(plain.get(at));
        subject.selection.select(at);
        selected.removeIf(person -> adds && !plain.contains(person));
        selected.add(plain.get(at));
      }
      default -> {
        selected.clear();
        selected.addAll(plain.subList(at, end));
        selected.add(plain.get(0));
        model.chosen.setAll(selected);
      }
    }
  }

  private void inBoth(Consumer<List<Person>> change) {
    change.accept(plain);
    change.accept(model.items);
  }

  private void check(Control control) {
    List<IndexedCell<?>> cells = cells(control);
    Fx.run(
        () -> {
          assertThat(cells.isEmpty()).isEqualTo(plain.isEmpty());
          for (int i = 0; i < cells.size(); i++) {
            Person expected = plain.get(cells.get(0).getIndex() + i);
            assertThat(textOf(cells.get(i)))
                .isEqualTo(expected + (expected.active.get() ? "" : "?"));
            assertThat(cells.get(i).isSelected()).isEqualTo(selected.contains(expected));
          }
          assertThat(model.chosen).containsExactlyInAnyOrderElementsOf(selected);
        });
  }
}
