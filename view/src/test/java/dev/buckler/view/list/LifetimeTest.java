package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import de.sandec.jmemorybuddy.JMemoryBuddy;
import dev.buckler.view.Binder;
import dev.buckler.view.Fx;
import dev.buckler.view.Mounted;
import dev.buckler.view.View;
import dev.buckler.view.Views;
import dev.buckler.view.template.Selector;
import dev.buckler.viewmodel.collection.LiveLists;
import dev.buckler.viewmodel.convert.Converters;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;

/** Threads, garbage collection and closing. */
class LifetimeTest extends ListFixture {
  private final ListView<Integer> list = new ListView<>();
  private final Directory<Integer> model = Directory.of(List.of());

  @Test
  void listChangedFromAnotherThreadReachesTheControlOnTheUiThreadInOrder() {
    show(model, list, bind -> bind.items(list, vm -> vm.items));
    List<Integer> arrived = new ArrayList<>();
    Fx.run(
        () ->
            list.getItems()
                .addListener(
                    (ListChangeListener<Integer>)
                        change -> {
                          assertThat(Platform.isFxApplicationThread()).isTrue();
                          while (change.next()) {
                            arrived.addAll(change.getAddedSubList());
                          }
                        }));
    IntStream.range(0, 20_000).forEach(model.items::add);
    Fx.await(() -> arrived.size() == 20_000);
    assertThat(arrived).isEqualTo(model.items);
  }

  @Test
  void floodOfChangesReachesABusyWindowAsOne() {
    show(model, list, bind -> bind.items(list, vm -> vm.items));
    var changes = new AtomicInteger();
    act(
        () -> {
          list.getItems().subscribe(changes::incrementAndGet);
          CompletableFuture.runAsync(
                  () -> {
                    IntStream.range(0, 200_000).forEach(model.items::add);
                    model.items.remove(0, 5);
                    model.items.set(1, -1);
                  })
              .join();
        });
    assertThat(changes).hasValue(1);
    assertThat(rows(list)).startsWith("5", "-1", "7");
  }

  @Test
  void changeOnTheUiThreadDoesNotOvertakeOneFromAnotherThread() {
    show(model, list, bind -> bind.items(list, vm -> vm.items));
    act(
        () -> {
          CompletableFuture.runAsync(() -> model.items.addAll(1, 2)).join();
          model.items.add(1, 3);
          assertThat(list.getItems()).containsExactly(1, 3, 2);
        });
    assertThat(rows(list)).containsExactly("1", "3", "2");
  }

  @Test
  void listThatAnEarlierListenerChangesAgainStillShowsAsItIs() {
    model.items.subscribe(
        () -> {
          if (model.items.size() == 3) {
            model.items.remove(0);
          }
        });
    show(model, list, bind -> bind.items(list, vm -> vm.items));
    act(() -> IntStream.range(0, 5).forEach(model.items::add));
    assertThat(rows(list)).containsExactly("3", "4");
  }

  private static Node everyControl(Binder<Directory<Person>> bind) {
    var people = new ListView<Person>();
    var tiles = new TileView<Person>();
    var picker = new ComboBox<Person>();
    var choice = new ChoiceBox<Person>();
    var table = new TableView<Person>();
    var tree = new TreeView<Person>();
    var tabs = new TabPane();
    var pane = new VBox();
    View<Person> cell = Selector.of(Person.class).whenever(p -> p.active, NAME).otherwise(NAME);
    bind.items(people, vm -> vm.items)
        .template(cell)
        .selectedItems(vm -> vm.items)
        .groups(p -> p, cell);
    bind.items(tiles, vm -> vm.items).template(cell);
    bind.items(picker, vm -> vm.items).template(cell).selected(vm -> vm.selected);
    bind.items(choice, vm -> vm.items).text(p -> "choice").selected(vm -> vm.selected);
    bind.items(table, vm -> vm.items)
        .column(new TableColumn<>(), Column.live(p -> p.age, Converters.integer()));
    bind.items(
            tree,
            vm -> vm.items,
            Branches.<Person>of(p -> p.reports).expandedWhen(p -> !p.reports.isEmpty()))
        .template(cell);
    bind.items(tabs, vm -> vm.items).template(cell);
    bind.items(pane, vm -> LiveLists.sorted(vm.items, Comparator.comparing(Person::toString)))
        .template(cell);
    return new HBox(people, tiles, picker, choice, table, tree, tabs, pane);
  }

  @Test
  void afterAForcedGarbageCollectionEveryListStillUpdates() {
    var shown = Directory.of(List.of(new Person("a", new Person("b"))));
    var holder = new StackPane();
    show(
        shown,
        holder,
        bind -> holder.getChildren().add(bind.include(LifetimeTest::everyControl, vm -> vm)));
    mounted = null;
    JMemoryBuddy.assertCollectable(new WeakReference<>(new Object()));
    act(() -> shown.items.add(new Person("c")));
    Node all = holder.getChildren().get(0);
    assertThat(List.of(".list-view", ".tile-view", ".table-view", ".tree-view"))
        .map(kind -> rows(all.lookup(kind)).size())
        .containsExactly(2, 2, 2, 3);
    assertThat(read(all.lookup("VBox"))).isEqualTo("a|c");
  }

  @Test
  void afterClosingNothingIsReachableFromASingletonsList() {
    ObservableList<Person> singleton =
        FXCollections.observableArrayList(new Person("a", new Person("b")));
    var holder = new StackPane();
    show(model, holder, bind -> {});
    JMemoryBuddy.memoryTest(
        check -> {
          var page = new Directory<>(singleton);
          page.selected.set(singleton.get(0));
          Mounted view =
              Fx.get(
                  () ->
                      Views.mount(
                          LifetimeTest::everyControl,
                          page,
                          (where, failure) -> failures.add(where),
                          locale));
          act(() -> holder.getChildren().add(view.node()));
          Fx.pulse();
          act(
              () -> {
                view.close();
                holder.getChildren().setAll(new Button());
              });
          Fx.pulse();
          check.assertCollectable(page);
          check.assertCollectable(view.node());
          check.setAsReferenced(singleton);
        });
  }
}
